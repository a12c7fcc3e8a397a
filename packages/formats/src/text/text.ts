import { checkFileSize, type Source } from "@ihtc/basics";
import { decodeCodePage } from "./code-page.ts";

/** The first bytes of files that people pass by mistake. */
const OTHER_FORMATS: readonly (readonly [signature: string, advice: string])[] = [
  ["PK\x03\x04", "a zip or an Office document, not a text file; unpack it, or save it as plain text"],
  ["\x1f\x8b", "compressed with gzip; unpack it first"],
  ["\xd0\xcf\x11\xe0", "an old Office document; save it as plain text, CSV or xlsx"],
  ["{\\rtf", "in Rich Text Format; save it as plain text"],
  ["%PDF-", "a PDF, not a text file"],
  ["SQLite format 3", "a database, not a text file"],
];

/** The text of a file however it was saved, with no byte-order mark and with "\n" for every line end. */
export function decodeText(content: Uint8Array | string, source: Source): string {
  checkFileSize(content.length, source.label);
  const decoded = typeof content === "string" ? content : decodeBytes(content, source);
  const text = withUnixLineEnds(withoutMarks(decoded));
  if (text.trim() === "") source.fail("the file is empty");
  if (text.includes("\0")) source.fail("the file is not text: it holds zero bytes");
  return text;
}

/** Undefined if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeBytes(bytes: Uint8Array, source: Source): string {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  for (const [signature, advice] of OTHER_FORMATS) {
    if (start.startsWith(signature)) source.fail(`the file is ${advice}`);
  }
  const encoding = wideEncoding(bytes);
  if (!encoding) return decodeUtf8(bytes) ?? decodeCodePage(bytes, source);
  if (source.consequence) source.warn("encoding", () => `the file is in ${encoding.slice(0, 6)}, not UTF-8`);
  return encoding.startsWith("UTF-16")
    ? new TextDecoder(encoding).decode(bytes)
    : decodeUtf32(bytes, encoding);
}

/** Without a byte-order mark, the zero bytes of ASCII characters give the encoding away. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (/^(fffe0000|(?!00)..000000)/.test(start)) return "UTF-32LE";
  if (/^(0000feff|000000(?!00)..)/.test(start)) return "UTF-32BE";
  if (start.startsWith("fffe")) return "UTF-16LE";
  if (start.startsWith("feff")) return "UTF-16BE";
  const sample = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  for (const [at, byte] of sample.entries()) if (byte === 0) zeros[at % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 4) return undefined;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

function decodeUtf32(bytes: Uint8Array, encoding: string): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = new Uint32Array(bytes.length >> 2)
    .map((_, at) => view.getUint32(4 * at, encoding === "UTF-32LE"))
    .map((code) => (code <= 0x10ffff ? code : 0xfffd));
  let text = "";
  for (let at = 0; at < codes.length; at += 4096)
    text += String.fromCodePoint(...codes.subarray(at, at + 4096));
  return text;
}

/** Drops byte-order marks at the start, and padding and DOS's end-of-file mark at the end. */
function withoutMarks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  return text.slice(0, end).replace(/^\ufeff+/, "");
}

/** Works on bytes, because a replace() of millions of line ends takes hundreds of megabytes. */
function withUnixLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  const [CR, LF] = [13, 10];
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CR) bytes[length++] = bytes[at];
    else if (bytes[at + 1] !== LF) bytes[length++] = LF;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}
