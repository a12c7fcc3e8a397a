import { checkFileSize, fileLimits, formatBytes, formatCount, InputError, Source } from "@ihtc/basics";
import { Inflate, ZipPassThrough } from "fflate";
import { decodeUtf8 } from "../text/text.ts";
import { type ByteSource, type PackedEntry, readZipDirectory } from "./directory.ts";

export interface ZipEntry {
  /** As the archive spells it, with forward slashes. Never to be used as a path. */
  readonly name: string;
  /** Unpacks the entry, and checks its size and checksum. */
  read(): Uint8Array;
  /** As `read`, for an entry of any size. The checks come after the last chunk. */
  chunks(): Iterable<Uint8Array>;
  /** When it is unpacked. */
  readonly size: number;
}

const STORED = 0;
const DEFLATED = 8;
/** Deflate can expand a chunk a thousand times before its size is checked. */
const CHUNK_BYTES = 16 * 1024;

/** The upper half of code page 437, the format's own encoding of names, which TextDecoder cannot decode. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

export function listZip(
  zip: ByteSource,
  label: string,
  limits: Record<"zipEntries" | "unpackedBytes", number> = fileLimits,
): ZipEntry[] {
  const source = new Source(label);
  const entries: ZipEntry[] = [];
  let unpackedBytes = 0;
  orRefused(`${label}: the zip is damaged or incomplete; get it again`, () => {
    for (const entry of readZipDirectory(zip)) {
      const name = decodeName(entry.rawName).replaceAll("\\", "/");
      unpackedBytes += entry.unpackedSize;
      const chunks = () => unpack(zip, entry, `${label}: ${name}`);
      const read = () => join(chunks(), entry.unpackedSize, `${label}: ${name}`);
      if (entries.push({ name, read, chunks, size: entry.unpackedSize }) > limits.zipEntries) break;
    }
  });
  if (entries.length > limits.zipEntries)
    source.fail(`the zip has more entries than the limit of ${formatCount(limits.zipEntries)}`);
  if (unpackedBytes > limits.unpackedBytes)
    source.fail(`the zip unpacks to more than the limit of ${formatBytes(limits.unpackedBytes)}`);
  return entries;
}

/** Many programs write UTF-8 without setting the flag that says so. */
function decodeName(bytes: Uint8Array): string {
  return (
    decodeUtf8(bytes) ?? Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join("")
  );
}

function* unpack(zip: ByteSource, entry: PackedEntry, label: string): Generator<Uint8Array> {
  const { encrypted, method, checksum, unpackedSize, start, end } = entry;
  if (encrypted || (method !== STORED && method !== DEFLATED)) {
    throw new InputError(`${label}: the entry has a password or a rare compression; unpack the zip first`);
  }
  const damaged = `${label}: the entry is damaged; get the zip again`;
  const ready: Uint8Array[] = [];
  // fflate offers its checksum only as a part of writing an entry.
  const counter = new ZipPassThrough("");
  counter.ondata = (_, chunk) => ready.push(chunk);
  const stream = method === STORED ? counter : new Inflate((chunk) => counter.push(chunk));
  for (let at = start; at < Math.min(end, zip.length); at += CHUNK_BYTES) {
    orRefused(damaged, () => stream.push(zip.subarray(at, Math.min(end, at + CHUNK_BYTES))));
    if (counter.size > unpackedSize) throw new InputError(damaged);
    yield* ready.splice(0);
  }
  counter.push(new Uint8Array(), true);
  if (counter.size !== unpackedSize || counter.crc >>> 0 !== checksum) throw new InputError(damaged);
}

function join(chunks: Iterable<Uint8Array>, size: number, label: string): Uint8Array {
  checkFileSize(size, label);
  const content = new Uint8Array(size);
  let length = 0;
  for (const chunk of chunks) {
    content.set(chunk, length);
    length += chunk.length;
  }
  return content;
}

function orRefused<T>(message: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(message, { cause: error });
  }
}
