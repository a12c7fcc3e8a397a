import { parse } from "node:path";
import { configMerger, hasResults, SAME_SOLVER } from "./merge-configs.ts";
import { mergeTunings } from "./merge-tunings.ts";
import type { MergeSides, Rows, WholeRow } from "./rows.ts";

/** By their id, our row for each of their configs, instances and workers. One in conflict has none. */
export type Counterparts = Readonly<
  Record<"configs" | "instances" | "workers", ReadonlyMap<WholeRow[string], WholeRow>>
>;

/** Finds or adds all that the runs of one of their sweeps refer to. */
export function mergePlan(sides: MergeSides, sweep: WholeRow): Counterparts {
  const own = mergeSweep(sides, sweep);
  const mergeAll = (
    table: string,
    merge: (row: WholeRow) => WholeRow | undefined,
  ): Map<WholeRow[string], WholeRow> => {
    const rows = own ? sides.theirs.all(table, { sweep_id: sweep.id }) : [];
    const pairs = rows.map((row) => [row.id, merge({ ...row, sweep_id: own?.id ?? null })] as const);
    return new Map(pairs.filter((pair): pair is [WholeRow[string], WholeRow] => pair[1] !== undefined));
  };
  return {
    configs: mergeAll("config", configMerger(sides, { ours: own?.id ?? null, theirs: sweep.id })),
    instances: mergeAll("instance", (instance) => mergeInstance(sides, instance)),
    workers: mergeAll("worker", (worker) => mergeWorker(sides, worker)),
  };
}

function mergeSweep(sides: MergeSides, sweep: WholeRow): WholeRow | undefined {
  const { ours, theirs, conflict } = sides;
  const own = ours.one("sweep", { name: sweep.name });
  if (!own) return ours.copy(theirs, "sweep", sweep);
  if (own.imported !== sweep.imported)
    return void conflict("one side's costs are imported, and the other's were run");
  const difference = mergeTunings(sides, own, sweep);
  if (difference) return void conflict(difference);
  if (shareOnlyAName(sides, own, sweep)) {
    return void conflict(
      `it is ${own.source} here and ${sweep.source} there, which have no name and no config in common`,
    );
  }

  if (own.solver_build !== sweep.solver_build && hasSolverResults(theirs, sweep)) {
    if (!hasSolverResults(ours, own)) ours.update("sweep", own.id, { solver_build: sweep.solver_build });
    else if (!sides.sameSolver) {
      return void conflict(
        `its results are of solver build ${own.solver_build} here, and of ${sweep.solver_build} there. ${SAME_SOLVER}`,
      );
    }
  }
  ours.copyDetails(theirs, "sweep", sweep.id, own.id);
  ours.update("sweep", own.id, { note: joinNotes(own.note, sweep.note) });
  return own;
}

/** A note is left out only if the other has it as whole lines: "checked" is not part of "not checked". */
function joinNotes(own: WholeRow[string], theirs: WholeRow[string]): WholeRow[string] {
  const contains = (whole: WholeRow[string], part: WholeRow[string]): boolean =>
    `\n${whole}\n`.includes(`\n${part}\n`);
  if (own === null || theirs === null) return own ?? theirs;
  if (contains(own, theirs)) return own;
  return contains(theirs, own) ? theirs : `${own}\n${theirs}`;
}

/** Two studies that share a name only because their files do, as a/sweep.yaml and b/sweep.yaml. */
function shareOnlyAName({ ours, theirs }: MergeSides, own: WholeRow, sweep: WholeRow): boolean {
  const isUnnamed = ({ name, source, spec }: WholeRow): boolean =>
    spec !== null && JSON.parse(String(spec)).name === undefined && parse(String(source)).name === name;
  if (own.source === sweep.source || !isUnnamed(own) || !isUnnamed(sweep)) return false;
  const families = new Set(ours.all("config", { sweep_id: own.id }).map(({ family }) => family));
  return !theirs.all("config", { sweep_id: sweep.id }).some(({ family }) => families.has(family));
}

function hasSolverResults(rows: Rows, sweep: WholeRow): boolean {
  return rows
    .all("config", { sweep_id: sweep.id })
    .some((config) => !config.command && hasResults(rows, config));
}

function mergeInstance({ ours, theirs, conflict }: MergeSides, instance: WholeRow): WholeRow | undefined {
  const own = ours.one("instance", { sweep_id: instance.sweep_id, name: instance.name });
  if (!own) return ours.copy(theirs, "instance", instance);
  const hasCommands = () => ours.all("config", { sweep_id: own.sweep_id }).some(({ command }) => command);
  // Their configs are here by now. A command may read the keys that ihtc ignores.
  const keysDiffer = own.ignored_hash !== instance.ignored_hash && hasCommands();
  if (own.content_hash === instance.content_hash && !keysDiffer) return own;
  return void conflict(`"${instance.name}" is another instance here than there`);
}

function mergeWorker({ ours, theirs }: MergeSides, worker: WholeRow): WholeRow {
  const own = ours.one("worker", { sweep_id: worker.sweep_id, uid: worker.uid });
  return own ?? ours.copy(theirs, "worker", { ...worker, connected: 0 });
}
