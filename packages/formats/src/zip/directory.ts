// fflate's own reader hides checksums and passwords, and does not stop at the size that an entry claims.

/** An entry as the zip's central directory describes it. */
export interface PackedEntry {
  readonly rawName: Uint8Array;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly unpackedSize: number;
  readonly data: Uint8Array;
}

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, zip64: 0x07064b50 };
const SEE_ZIP64 = 0xffffffff;

/** Throws if the zip is damaged. No file within our limits needs the upper half of a 64-bit number. */
export function* readZipDirectory(bytes: Uint8Array): Generator<PackedEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== SIGNATURES.end) end--;
  const end64 = end >= 20 && long(end - 20) === SIGNATURES.zip64 && long(end - 12);
  let [left, at] = end64 ? [long(end64 + 32), long(end64 + 48)] : [short(end + 10), long(end + 16)];

  for (; left > 0; left--) {
    if (long(at) !== SIGNATURES.entry) throw new Error("the directory is damaged");
    const extras = at + 46 + short(at + 28);
    const [unpackedSize, size, header] = withZip64([long(at + 24), long(at + 20), long(at + 42)], extras);
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield {
      rawName: bytes.subarray(at + 46, extras),
      encrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      checksum: long(at + 16),
      unpackedSize,
      data: bytes.subarray(start, start + size),
    };
    at = extras + short(at + 30) + short(at + 32);
  }

  /** The extra field with the id 1 holds, in order, the numbers that have the mark in their usual place. */
  function withZip64(numbers: number[], extras: number): number[] {
    if (!numbers.includes(SEE_ZIP64)) return numbers;
    let field = extras;
    while (short(field) !== 1) field += 4 + short(field + 2);
    let taken = 0;
    return numbers.map((number) => (number === SEE_ZIP64 ? long(field + 4 + 8 * taken++) : number));
  }
}
