import { isUtf8 } from "node:buffer";
import { checkFileSize, fileLimits, formatBytes, formatCount, InputError } from "@ihtc/basics";
import AdmZip from "adm-zip";

export interface ZipEntry {
  /** As the archive spells it, with forward slashes. Never to be used as a path. */
  readonly name: string;
  /** Unpacks the entry, and checks its size and checksum. */
  read(): Uint8Array;
}

const STORED = 0;
const DEFLATED = 8;

/** The upper half of code page 437, the format's own encoding of names, which Node cannot decode. */
const CP437 =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

export function listZip(bytes: Uint8Array, label: string): ZipEntry[] {
  const damaged = `${label}: the zip is damaged or incomplete; get it again`;
  const zip = orRefused(damaged, () => open(bytes));
  if (zip.getEntryCount() > fileLimits.zipEntries) {
    throw new InputError(
      `${label}: the zip has more entries than the limit of ${formatCount(fileLimits.zipEntries)}`,
    );
  }
  const entries = orRefused(damaged, () => zip.getEntries());
  if (entries.reduce((total, { header }) => total + header.size, 0) > fileLimits.unpackedBytes) {
    throw new InputError(
      `${label}: the zip unpacks to more than the limit of ${formatBytes(fileLimits.unpackedBytes)}`,
    );
  }
  return entries.map((entry) => {
    const name = decodeName(entry.rawEntryName).replaceAll("\\", "/");
    return { name, read: () => unpack(entry, `${label}: ${name}`) };
  });
}

/** The library is given numbers for names: it would index every folder of every path, without a limit. */
function open(bytes: Uint8Array): AdmZip {
  let names = 0;
  const decoder = { encode: (name: string) => Buffer.from(name), decode: () => String(names++) };
  return new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), { noSort: true, decoder });
}

/** Many programs write UTF-8 without setting the flag that says so. */
function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join("");
}

/** The library stops at the size that the entry claims. */
function unpack(entry: AdmZip.IZipEntry, label: string): Uint8Array {
  const { encrypted, method, size } = entry.header;
  if (encrypted || (method !== STORED && method !== DEFLATED)) {
    throw new InputError(`${label}: the entry has a password or a rare compression; unpack the zip first`);
  }
  checkFileSize(size, label);
  const damaged = `${label}: the entry is damaged; get the zip again`;
  const content = orRefused(damaged, () => entry.getData());
  if (content.length !== size) throw new InputError(damaged);
  return content;
}

function orRefused<T>(message: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(message, { cause: error });
  }
}
