import { createHash } from "node:crypto";
import type { ZipFile } from "@ihtc/formats/zip";

/** The SHA-256 of a file that is whole, or comes in chunks. */
export function hashContent(content: ZipFile["content"]): string {
  const hash = createHash("sha256");
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  for (const chunk of isWhole ? [content] : content) hash.update(chunk);
  return hash.digest("hex");
}
