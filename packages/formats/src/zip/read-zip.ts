import { checkFileSize, fileLimits, formatBytes, formatCount, InputError, Source } from "@ihtc/basics";
import { Inflate, ZipPassThrough } from "fflate";
import { decodeUtf8 } from "../text/text.ts";
import { type PackedEntry, readZipDirectory } from "./directory.ts";

export interface ZipEntry {
  /** As the archive spells it, with forward slashes. Never to be used as a path. */
  readonly name: string;
  /** Unpacks the entry, and checks its size and checksum. */
  read(): Uint8Array;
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

export function listZip(bytes: Uint8Array, label: string): ZipEntry[] {
  const source = new Source(label);
  const entries: ZipEntry[] = [];
  let unpackedBytes = 0;
  orRefused(`${label}: the zip is damaged or incomplete; get it again`, () => {
    for (const entry of readZipDirectory(bytes)) {
      const name = decodeName(entry.rawName).replaceAll("\\", "/");
      unpackedBytes += entry.unpackedSize;
      if (entries.push({ name, read: () => unpack(entry, `${label}: ${name}`) }) > fileLimits.zipEntries)
        break;
    }
  });
  if (entries.length > fileLimits.zipEntries)
    source.fail(`the zip has more entries than the limit of ${formatCount(fileLimits.zipEntries)}`);
  if (unpackedBytes > fileLimits.unpackedBytes)
    source.fail(`the zip unpacks to more than the limit of ${formatBytes(fileLimits.unpackedBytes)}`);
  return entries;
}

/** Many programs write UTF-8 without setting the flag that says so. */
function decodeName(bytes: Uint8Array): string {
  return (
    decodeUtf8(bytes) ?? Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join("")
  );
}

function unpack({ encrypted, method, checksum, unpackedSize, data }: PackedEntry, label: string): Uint8Array {
  if (encrypted || (method !== STORED && method !== DEFLATED)) {
    throw new InputError(`${label}: the entry has a password or a rare compression; unpack the zip first`);
  }
  checkFileSize(unpackedSize, label);
  const damaged = `${label}: the entry is damaged; get the zip again`;
  const content = method === STORED ? data : orRefused(damaged, () => inflate(data, unpackedSize));
  if (content.length !== unpackedSize || crc32(content) !== checksum) throw new InputError(damaged);
  return content;
}

/** Throws as soon as the content is larger than `size`. */
function inflate(data: Uint8Array, size: number): Uint8Array {
  const content = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    content.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < data.length; at += CHUNK_BYTES) stream.push(data.subarray(at, at + CHUNK_BYTES));
  return content.subarray(0, length);
}

/** fflate offers its checksum only as a part of writing an entry. */
function crc32(content: Uint8Array): number {
  const entry = new ZipPassThrough("");
  entry.ondata = () => {};
  entry.push(content, true);
  return entry.crc >>> 0;
}

function orRefused<T>(message: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(message, { cause: error });
  }
}
