import { groupBy } from "@ihtc/files";
import type { Row, Rows } from "./rows.ts";

export interface MergeSides {
  readonly ours: Rows;
  readonly theirs: Rows;
  /** Hears of two unlike things under one name. */
  readonly conflict: (text: string) => void;
}

/** By their id, our row for each of their configs, instances and workers. One in conflict has none. */
export type Counterparts = Readonly<
  Record<"configs" | "instances" | "workers", ReadonlyMap<Row[string], Row>>
>;

/** The columns in which two configs of one name must agree, by the names that users know. */
const SETTINGS = {
  command: "command",
  params: "params",
  time_limit: "timeLimit",
  move_limit: "moves",
  threads: "threads",
} as const;

/** Finds or adds all that the runs of one of their sweeps refer to. */
export function mergePlan(sides: MergeSides, sweep: Row): Counterparts {
  const own = mergeSweep(sides, sweep);
  const mergeAll = (table: string, merge: (row: Row) => Row | undefined): Map<Row[string], Row> => {
    const rows = own ? sides.theirs.all(table, { sweep_id: sweep.id }) : [];
    const pairs = rows.map((row) => [row.id, merge({ ...row, sweep_id: own?.id ?? null })] as const);
    return new Map(pairs.filter((pair): pair is [Row[string], Row] => pair[1] !== undefined));
  };
  const twins = own ? twinConfigs(sides, own, sweep) : new Map<string, Row[]>();
  return {
    configs: mergeAll("config", (config) => mergeConfig(sides, config, twins)),
    instances: mergeAll("instance", (instance) => mergeInstance(sides, instance)),
    workers: mergeAll("worker", (worker) => {
      const { sweep_id, uid } = worker;
      return sides.ours.one("worker", { sweep_id, uid }) ?? add(sides, "worker", { ...worker, connected: 0 });
    }),
  };
}

function add({ ours }: MergeSides, table: string, row: Row): Row {
  return { ...row, id: ours.insert(table, row) };
}

function mergeSweep(sides: MergeSides, sweep: Row): Row | undefined {
  const { ours, theirs, conflict } = sides;
  const own = ours.one("sweep", { name: sweep.name });
  if (!own) return add(sides, "sweep", sweep);
  if (own.imported !== sweep.imported)
    return void conflict("one side's costs are imported, and the other's were run");

  if (own.solver_build !== sweep.solver_build && hasSolverResults(theirs, sweep)) {
    if (hasSolverResults(ours, own)) {
      return void conflict(
        `its results are of solver build ${own.solver_build} here, and of ${sweep.solver_build} there`,
      );
    }
    ours.update("sweep", own.id, { solver_build: sweep.solver_build });
  }
  if (sweep.note !== null && !String(own.note ?? "").includes(String(sweep.note))) {
    ours.update("sweep", own.id, { note: own.note === null ? sweep.note : `${own.note}\n${sweep.note}` });
  }
  return own;
}

function hasSolverResults(rows: Rows, sweep: Row): boolean {
  return rows
    .all("config", { sweep_id: sweep.id })
    .some((config) => !config.command && hasResults(rows, config));
}

function hasResults(rows: Rows, config: Row): boolean {
  return rows.one("run", { config_id: config.id, status: "done" }) !== undefined;
}

/** Our configs whose names they lack, by their settings: a wider grid has other names for the same points. */
function twinConfigs({ ours, theirs }: MergeSides, own: Row, sweep: Row): Map<string, Row[]> {
  const names = new Set(theirs.all("config", { sweep_id: sweep.id }).map(({ name }) => name));
  const unmatched = ours.all("config", { sweep_id: own.id }).filter(({ name }) => !names.has(name));
  return groupBy(unmatched, settingsOf);
}

function settingsOf(config: Row): string {
  return JSON.stringify([config.family, ...Object.keys(SETTINGS).map((column) => inOrder(config[column]))]);
}

/** JSON objects that differ only in the order of their keys become equal. */
function inOrder(value: Row[string]): string {
  const isObject = typeof value === "string" && value.startsWith("{");
  return isObject ? JSON.stringify(Object.entries(JSON.parse(value)).sort()) : String(value);
}

function mergeConfig(sides: MergeSides, config: Row, twins: Map<string, Row[]>): Row | undefined {
  const { ours, theirs, conflict } = sides;
  const { sweep_id, name } = config;
  const own = ours.one("config", { sweep_id, name }) ?? twins.get(settingsOf(config))?.shift();
  if (!own) return add(sides, "config", config);

  const differs = (column: string): boolean => inOrder(own[column]) !== inOrder(config[column]);
  const changes: string[] = Object.entries(SETTINGS).flatMap(([column, key]) => (differs(column) ? key : []));
  if (config.program !== null && differs("program") && hasResults(theirs, config)) {
    if (!hasResults(ours, own)) ours.update("config", own.id, { program: config.program });
    else if (own.program !== null) changes.push("the files of its command");
  }
  if (changes.length === 0) return own;
  return void conflict(`the config "${name}" differs in ${changes.join(", ")}`);
}

function mergeInstance(sides: MergeSides, instance: Row): Row | undefined {
  const { ours, theirs, conflict } = sides;
  const { sweep_id, name, sha256 } = instance;
  const own = ours.one("instance", { sweep_id, name });
  if (own && own.content_hash !== instance.content_hash) {
    return void conflict(`"${name}" is another instance here than there`);
  }
  if (own) return own;
  if (!ours.one("instance_file", { sha256 })) {
    for (const file of theirs.all("instance_file", { sha256 })) ours.insert("instance_file", file);
  }
  return add(sides, "instance", instance);
}
