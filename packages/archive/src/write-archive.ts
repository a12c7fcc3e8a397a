import { InputError, type Warn } from "@ihtc/basics";
import { chunksOf, writeFileAtomic } from "@ihtc/disk";
import { type ZipFile, zipChunks } from "@ihtc/formats/zip";
import { formatSolution, parseSolution } from "@ihtc/model";
import {
  chooseSweeps,
  copySweeps,
  countAllRuns,
  loadSolutionFile,
  readStore,
  replaceSolution,
  type Store,
  scoredRuns,
  sweepNames,
} from "@ihtc/store";
import { missingCodeNotes } from "./check-code.ts";
import { dataFiles, tableFiles } from "./contents.ts";
import { hashContent } from "./hash-content.ts";
import { instanceLoader } from "./instance-loader.ts";
import { type Manifest, TOP_FILES } from "./layout.ts";
import { checkArchiveSize } from "./limits.ts";
import { removeKeys, removeNames } from "./privacy.ts";
import { readmeText } from "./readme.ts";
import { withDatabasePath } from "./scratch.ts";

interface ArchiveOptions {
  readonly db: string;
  /** All of them, if none is named. */
  readonly sweeps?: readonly string[];
  /** Keeps the names of hosts and folders, and the error texts of runs. */
  readonly keepNames?: boolean;
  /** The version of ihtc. */
  readonly version: string;
  readonly onWarning: Warn;
}

const CHUNK_BYTES = 2 ** 20;

/** Writes the zip, and returns how many runs it has. The same database gives the same bytes. */
export function writeArchive(path: string, options: ArchiveOptions): Promise<number> {
  const { keepNames, onWarning } = options;
  return withDatabasePath((copyPath) => {
    readStore(options.db, (db) => {
      const sweeps = chooseSweeps(db, options.sweeps);
      copySweeps(db, sweeps, copyPath, (copy) => {
        removeKeys(copy, onWarning);
        if (!keepNames) removeNames(copy, sweeps, onWarning);
        putInOfficialFormat(copy);
      });
    });
    return readStore(copyPath, (db) => {
      writeFileAtomic(path, withinLimit(zipChunks(withHashes(archiveFiles(db, copyPath, options))), path));
      return countAllRuns(db).runs;
    });
  });
}

function* archiveFiles(
  db: Store,
  dbPath: string,
  { version, onWarning }: ArchiveOptions,
): Generator<ZipFile> {
  const table = tableFiles(db);
  const notes = [...table.notes, ...missingCodeNotes(db)];
  for (const note of notes) onWarning(note);
  const manifest: Manifest = { format: 1, ihtc: version };
  const readme = readmeText({ version, sweeps: sweepNames(db), runs: countAllRuns(db).runs, notes });
  yield { path: TOP_FILES.readme, content: readme };
  yield { path: TOP_FILES.manifest, content: `${JSON.stringify(manifest)}\n` };
  yield* table.files;
  yield { path: TOP_FILES.database, content: { [Symbol.iterator]: () => chunksOf(dbPath, CHUNK_BYTES) } };
  yield* dataFiles(db);
}

/** Adds the list that `sha256sum -c` reads. */
function* withHashes(files: Iterable<ZipFile>): Generator<ZipFile> {
  const lines: string[] = [];
  for (const file of files) {
    lines.push(`${hashContent(file.content)}  ${file.path}\n`);
    yield file;
  }
  yield { path: TOP_FILES.hashes, content: lines.join("") };
}

function* withinLimit(chunks: Iterable<Uint8Array>, path: string): Generator<Uint8Array> {
  let bytes = 0;
  for (const chunk of chunks) {
    bytes += chunk.length;
    checkArchiveSize(bytes, path);
    yield chunk;
  }
}

/** A solver may have written its solution in a looser format, or with keys of its own. */
function putInOfficialFormat(db: Store): void {
  const instanceOf = instanceLoader(db);
  for (const { run_id, instance_sha256 } of [...scoredRuns(db)]) {
    try {
      const instance = instanceOf(instance_sha256);
      const written = loadSolutionFile(db, run_id) ?? "";
      const official = formatSolution(instance, parseSolution(written, "", instance));
      if (official !== written.toString()) replaceSolution(db, run_id, official);
    } catch (error) {
      // A solution that cannot be read goes in as it is, and `verify` names it.
      if (!(error instanceof InputError)) throw error;
    }
  }
}
