import { crc32, inflateRawSync } from "node:zlib";
import { checkFileSize } from "../disk/read-file.ts";
import { InputError } from "../input-error.ts";
import { fileLimits, formatBytes, formatCount } from "../limits.ts";

// Zips are opened with zlib itself, because it stops at a given output size whatever the headers claim.

export interface ZipEntry {
  /** As the archive spells it, with forward slashes. Never to be used as a path. */
  readonly name: string;
  /** Unpacks the entry, and checks its size and checksum. */
  read(): Uint8Array;
}

const END_SIGNATURE = Buffer.from("PK\x05\x06", "latin1");
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_HEADER_BYTES = 46;
const LOCAL_HEADER_BYTES = 30;
const ENCRYPTED_FLAG = 1;
const STORED = 0;
const DEFLATED = 8;
const SIZE_IS_IN_ZIP64_FIELD = 0xffffffff;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

export function listZip(bytes: Uint8Array, label: string): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const damaged = new InputError(`${label}: the zip is damaged or incomplete; get it again`);
  const end = zip.lastIndexOf(END_SIGNATURE);
  if (end < 0 || end + 22 > zip.length) throw damaged;
  const count = zip.readUInt16LE(end + 10);
  if (count > fileLimits.zipEntries) {
    throw new InputError(
      `${label}: the zip has more entries than the limit of ${formatCount(fileLimits.zipEntries)}`,
    );
  }

  const entries: ZipEntry[] = [];
  let unpackedBytes = 0;
  let at = zip.readUInt32LE(end + 16);
  while (entries.length < count) {
    if (at + ENTRY_HEADER_BYTES > end || zip.readUInt32LE(at) !== ENTRY_SIGNATURE) throw damaged;
    const header = zip.subarray(at, at + ENTRY_HEADER_BYTES);
    const nameEnd = at + ENTRY_HEADER_BYTES + header.readUInt16LE(28);
    const name = zip.toString("utf8", at + ENTRY_HEADER_BYTES, nameEnd).replaceAll("\\", "/");
    const size = header.readUInt32LE(24);
    unpackedBytes += size;
    if (unpackedBytes > fileLimits.unpackedBytes) {
      const cause = size === SIZE_IS_IN_ZIP64_FIELD ? "is in the Zip64 format, or unpacks" : "unpacks";
      throw new InputError(
        `${label}: the zip ${cause} to more than the limit of ${formatBytes(fileLimits.unpackedBytes)}`,
      );
    }
    entries.push({ name, read: () => unpack(zip, header, `${label}: ${name}`) });
    at = nameEnd + header.readUInt16LE(30) + header.readUInt16LE(32);
  }
  return entries;
}

function unpack(zip: Buffer, header: Buffer, label: string): Uint8Array {
  const method = header.readUInt16LE(10);
  if (header.readUInt16LE(8) & ENCRYPTED_FLAG || (method !== STORED && method !== DEFLATED)) {
    throw new InputError(`${label}: the entry has a password or a rare compression; unpack the zip first`);
  }
  const size = header.readUInt32LE(24);
  checkFileSize(size, label);
  const damaged = `${label}: the entry is damaged; get the zip again`;
  let content: Buffer;
  try {
    const local = header.readUInt32LE(42);
    const start = local + LOCAL_HEADER_BYTES + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const packed = zip.subarray(start, start + header.readUInt32LE(20));
    const room = size + 64;
    content = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: room, chunkSize: room });
  } catch (error) {
    throw new InputError(damaged, { cause: error });
  }
  if (content.length !== size || crc32(content) !== header.readUInt32LE(16)) throw new InputError(damaged);
  return content;
}
