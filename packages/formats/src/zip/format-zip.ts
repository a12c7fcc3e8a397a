import { deflateSync, strToU8, Zip, ZipDeflate, ZipPassThrough, zipSync } from "fflate";

/** A zip holds local times, so this one is written the same in every time zone. */
const FIXED_DATE = new Date(2024, 0, 1);

/** The same files always give the same bytes. The keys are paths; one that ends in "/" is a folder. */
export function formatZip(files: ReadonlyMap<string, Uint8Array | string>): Uint8Array {
  const entries = Array.from(files, ([path, data]) => [path, toBytes(data)]);
  return zipSync(Object.fromEntries(entries), { mtime: FIXED_DATE });
}

export interface ZipFile {
  readonly path: string;
  /** A large file may come in chunks. */
  readonly content: Uint8Array | string | Iterable<Uint8Array | string>;
  readonly executable?: boolean;
}

const UNIX = 3;
const DEFLATED = 8;

/** As `formatZip`, for a zip of any size: it takes one file at a time, and gives the zip in chunks. */
export function* zipChunks(files: Iterable<ZipFile>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const { path, content, executable } of files) {
    const isWhole = typeof content === "string" || content instanceof Uint8Array;
    const entry = isWhole ? new WholeEntry(path) : new ZipDeflate(path);
    zip.add(
      Object.assign(entry, { mtime: FIXED_DATE, os: UNIX, attrs: (executable ? 0o100755 : 0o100644) << 16 }),
    );
    for (const chunk of isWhole ? [] : content) {
      entry.push(toBytes(chunk));
      yield* ready.splice(0);
    }
    entry.push(toBytes(isWhole ? content : ""), true);
    yield* ready.splice(0);
  }
  zip.end();
  yield* ready;
}

/** A zip keeps its entries to the end, and a `ZipDeflate` holds 200 kB of buffers. This entry holds none. */
class WholeEntry extends ZipPassThrough {
  override compression = DEFLATED;

  protected override process(content: Uint8Array): void {
    this.ondata(null, deflateSync(content), true);
  }
}

function toBytes(data: Uint8Array | string): Uint8Array {
  return typeof data === "string" ? strToU8(data) : data;
}
