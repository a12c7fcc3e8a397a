import { gunzipSync } from "node:zlib";
import type { z } from "zod";

export const PROTOCOL = "IHTC/3";

export const MAX_BODY_BYTES = 2 * 2 ** 20;
/** ZeroMQ drops the connection of a peer that announces a longer frame, before reading it. */
export const MAX_FRAME_BYTES = 16 * 2 ** 20;
export const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
const MAX_FILES = 2;

/** A message and the gzipped files that travel with it. */
export interface Envelope<Message> {
  readonly message: Message;
  readonly files?: readonly Buffer[];
}

/** Why some frames are no message. `protocol` is set when they are in another version of the protocol. */
export interface Unreadable {
  readonly problem: string;
  readonly protocol?: string;
}

export function encode({ message, files = [] }: Envelope<unknown>): (string | Buffer)[] {
  return [PROTOCOL, JSON.stringify(message), ...files];
}

export function decode<Message>(
  frames: Buffer[],
  schema: z.ZodType<Message>,
): Envelope<Message> | Unreadable {
  const [tag, body, ...files] = frames;
  const protocol = tag?.toString("latin1", 0, 16) ?? "";
  if (!/^IHTC\/\d{1,6}$/.test(protocol) || !body) return { problem: "it is not in the ihtc protocol" };
  if (body.length > MAX_BODY_BYTES) return { problem: `its body is over ${MAX_BODY_BYTES} bytes` };
  if (files.length > MAX_FILES) return { problem: "it has too many frames" };

  const parsed = schema.safeParse(jsonOrUndefined(body));
  // A refusal has the same form in every version, so that a worker can always learn why.
  const isRefusal = parsed.success && (parsed.data as { type: string }).type === "refused";
  if (protocol !== PROTOCOL && !isRefusal) return { problem: `it is in protocol ${protocol}`, protocol };
  return parsed.success ? { message: parsed.data, files } : { problem: "its body has the wrong shape" };
}

/** Undefined if the bytes are not gzip, or unpack to more than the limit. */
export function unpack(gzip: Buffer): Buffer | undefined {
  try {
    // The last four bytes claim the unpacked size. A buffer to match saves much garbage, and a lie does no harm.
    const chunkSize = Math.min(gzip.readUInt32LE(gzip.length - 4) + 512, MAX_BODY_BYTES);
    return gunzipSync(gzip, { chunkSize, maxOutputLength: MAX_UNPACKED_BYTES });
  } catch {
    return undefined;
  }
}

export function jsonOrUndefined(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}
