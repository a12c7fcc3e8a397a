// fflate's own reader hides checksums and passwords, and does not stop at the size that an entry claims.

/** The bytes of a zip: in memory, or in a file that is read piece by piece. */
export interface ByteSource {
  readonly length: number;
  subarray(start: number, end: number): Uint8Array;
}

/** An entry as the zip's central directory describes it. */
export interface PackedEntry {
  readonly rawName: Uint8Array;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly unpackedSize: number;
  /** Where its packed data is. */
  readonly start: number;
  readonly end: number;
}

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, zip64: 0x07064b50 };
const SEE_ZIP64 = 0xffffffff;
/** The last record has 22 bytes and a comment, and may follow 20 bytes that point to its Zip64 form. */
const TAIL_BYTES = 20 + 22 + 0xffff;

/** Throws if the zip is damaged. No file within our limits needs the upper half of a 64-bit number. */
export function* readZipDirectory(zip: ByteSource): Generator<PackedEntry> {
  for (let [left, at] = findDirectory(zip); left > 0; left--) {
    const { short, long } = recordAt(zip, at, 46);
    if (long(0) !== SIGNATURES.entry) throw new Error("the directory is damaged");
    const extras = at + 46 + short(28);
    const [unpackedSize, size, header] = withZip64([long(24), long(20), long(42)], zip, extras, short(30));
    const local = recordAt(zip, header, 30);
    const start = header + 30 + local.short(26) + local.short(28);
    const rawName = zip.subarray(at + 46, extras);
    const encrypted = (short(8) & 1) === 1;
    yield {
      rawName,
      encrypted,
      method: short(10),
      checksum: long(16),
      unpackedSize,
      start,
      end: start + size,
    };
    at = extras + short(30) + short(32);
  }
}

function findDirectory(zip: ByteSource): [entries: number, start: number] {
  const length = Math.min(zip.length, TAIL_BYTES);
  const { short, long } = recordAt(zip, zip.length - length, length);
  let end = length - 22;
  while (long(end) !== SIGNATURES.end) end--;
  if (end < 20 || long(end - 20) !== SIGNATURES.zip64) return [short(end + 10), long(end + 16)];
  const zip64 = recordAt(zip, long(end - 12), 56);
  return [zip64.long(32), zip64.long(48)];
}

/** The extra field with the id 1 holds, in order, the numbers that have the mark in their usual place. */
function withZip64(numbers: number[], zip: ByteSource, extras: number, length: number): number[] {
  if (!numbers.includes(SEE_ZIP64)) return numbers;
  const { short, long } = recordAt(zip, extras, length);
  let field = 0;
  while (short(field) !== 1) field += 4 + short(field + 2);
  let taken = 0;
  return numbers.map((number) => (number === SEE_ZIP64 ? long(field + 4 + 8 * taken++) : number));
}

function recordAt(
  zip: ByteSource,
  start: number,
  length: number,
): Record<"short" | "long", (at: number) => number> {
  const bytes = zip.subarray(start, start + length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return { short: (at) => view.getUint16(at, true), long: (at) => view.getUint32(at, true) };
}
