// The files of an archive that follow from its database. `verify` makes them again, and compares.

import { basename } from "node:path";
import { query } from "@ihtc/analysis";
import { withPlace } from "@ihtc/basics";
import { type Cell, formatTable, tableChunks } from "@ihtc/formats/print";
import type { ZipFile } from "@ihtc/formats/zip";
import {
  codeOfSweep,
  loadCode,
  loadCodeFile,
  loadInstanceFile,
  loadSolutionFile,
  loadSweepFile,
  rowsOfView,
  type Store,
  type StoredSweep,
  scoredRuns,
  storedInstances,
} from "@ihtc/store";
import { ArchivePaths } from "./layout.ts";
import { ownSweeps } from "./own-sweeps.ts";

const columns = (names: string): string[] => names.split(/\s+/);

/** `runsWithPaths` reads the first six by their position. */
const RUN_COLUMNS =
  columns(`run_id sweep config instance seed verified status ending feasible cost violations record gap
  seconds cpu_seconds peak_memory_mb time_limit move_limit threads over_budget cpu solver_build git_commit`);

const CONFIG_COLUMNS = columns(
  "config_id sweep config command params env time_limit move_limit threads git_commit",
);

export function* dataFiles(db: Store): Generator<ZipFile> {
  const paths = new ArchivePaths();
  const runs = () =>
    tableChunks({ columns: [...RUN_COLUMNS, "solution"], rows: runsWithPaths(db, paths) }, "csv");
  // The archive reads a content twice: for its hash, and to pack it.
  yield { path: "runs.csv", content: { [Symbol.iterator]: () => runs()[Symbol.iterator]() } };
  const configs = { columns: CONFIG_COLUMNS, rows: rowsOfView(db, "configs", CONFIG_COLUMNS) };
  yield { path: "configs.csv", content: formatTable(configs, "csv") };
  for (const sweep of ownSweeps(db)) yield* filesOfSweep(db, sweep, paths);
  for (const run of scoredRuns(db)) {
    const content = withPlace(`run ${run.run_id}`, () => loadSolutionFile(db, run.run_id));
    if (content) yield { path: paths.solution(run), content };
  }
}

/** The table of `ihtc query paper`, with its notes. Another version of ihtc may write it in another way. */
export function tableFiles(db: Store): { files: ZipFile[]; notes: readonly string[] } {
  const [csv, latex] = [query(db, "paper", {}, "csv"), query(db, "paper", {}, "latex")];
  const files = [
    { path: "table.csv", content: formatTable(csv, "csv") },
    { path: "table.tex", content: formatTable(latex, "latex") },
  ];
  return { files, notes: latex.notes ?? [] };
}

function* runsWithPaths(db: Store, paths: ArchivePaths): Generator<Cell[]> {
  for (const row of rowsOfView(db, "runs", RUN_COLUMNS)) {
    const [, sweep, config, instance, seed, verified] = row as [
      number,
      string,
      string,
      string,
      number,
      number,
    ];
    yield [...row, verified ? paths.solution({ sweep, config, instance, seed }) : null];
  }
}

function* filesOfSweep(db: Store, sweep: StoredSweep, paths: ArchivePaths): Generator<ZipFile> {
  // An earlier release kept only what the file says, as JSON, which is also YAML.
  const text = loadSweepFile(db, sweep.id) ?? `${JSON.stringify(JSON.parse(sweep.spec), null, 2)}\n`;
  yield { path: paths.child(paths.child("sweeps", sweep.name), basename(sweep.source)), content: text };
  for (const { name, sha256 } of storedInstances(db, sweep.id)) {
    const content = withPlace(`instance ${name}`, () => loadInstanceFile(db, sha256));
    if (content) yield { path: paths.instance(sweep.name, name), content };
  }
  const written = new Set<string>();
  for (const { family, code } of codeOfSweep(db, sweep.id)) {
    const { files } = withPlace(`config "${family}"`, () => loadCode(db, code));
    const folder = paths.child(paths.child("code", sweep.name), family, JSON.stringify(files));
    for (const file of written.has(folder) ? [] : files) {
      const { bytes } = withPlace(`config "${family}"`, () => loadCodeFile(db, file));
      yield { path: `${folder}/${file.path}`, content: bytes, executable: file.executable };
    }
    written.add(folder);
  }
}
