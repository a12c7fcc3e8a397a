import { byName, distinct, groupBy, placeholdersIn } from "@ihtc/basics";
import {
  type ConfigRow,
  chooseSweeps,
  configsOfSweeps,
  describeStopped,
  instancesOfSweeps,
  isBeingRun,
  readStatus,
  runsOfConfigs,
  type Store,
  sweepOrigins,
} from "@ihtc/store";
import { type Experiment, isFinished, type Run, type RunConfig } from "./experiment.ts";
import { narrowToFinalists } from "./finalists.ts";
import { type JoinedInstance, joinInstances, joiningNotes } from "./join-instances.ts";
import { noteOnRuns } from "./notes.ts";
import { processorUse } from "./processor-use.ts";
import { type RunSelection, selectConfigs, selectInstances } from "./selection.ts";
import { describeBudget, describeParams } from "./wording.ts";

interface LoadRequest extends RunSelection {
  /** The runs will be looked at after so many seconds. */
  readonly at?: number;
  /** One run may stand for all that ended alike, for a table that asks the database for its figures. */
  readonly groupAlike?: boolean;
}

/**
 * The selected runs, as they stand at one moment even while a sweep writes. Unless configs are selected,
 * or `wholeTunings` is set, a tuning is there with its finalists alone.
 */
export function loadExperiment(db: Store, selection: LoadRequest = {}, wholeTunings = false): Experiment {
  return db.transaction((): Experiment => {
    const { sweeps, configRows, instances, leftOut } = loadSelected(db, selection, wholeTunings);
    // Asked before the runs are read, which takes long enough for a coordinator to finish.
    const notRunning = new Set(sweeps.filter((sweep) => !isBeingRun(db, sweep)));
    const { runs, builds, excluded } = loadRuns(db, configRows, instances, selection);
    const sameName = groupBy(configRows, ({ config }) => config);
    const configs = configRows.map(
      (row, at): RunConfig => ({
        label: sameName.get(row.config)?.length === 1 ? row.config : `${row.sweep}/${row.config}`,
        name: row.config,
        sweep: row.sweep,
        verified: !row.imported,
        budget: row.imported ? null : budgetGiven(row),
        command: row.command ?? undefined,
        settings: describeSettings(row),
        builds: [...builds[at]].sort(byName),
      }),
    );
    const unfinished = distinct(
      runs.filter((run) => !isFinished(run)).map((run) => configs[run.config].sweep),
    );
    const notes = [
      ...leftOut,
      ...joiningNotes(instances),
      ...unfinished.filter((sweep) => notRunning.has(sweep)).flatMap((sweep) => stoppedNotes(db, sweep)),
      ...noteOnRuns(
        { configs, runs: excluded },
        Boolean,
        (which) => `Runs over budget are left out: ${which}.`,
      ),
    ];
    return {
      sweeps: sweepOrigins(db, sweeps),
      configs,
      instances: instances.map(({ rows: _, ...instance }) => instance),
      runs,
      excludesOverBudget: selection.excludeOverBudget,
      notes,
    };
  })();
}

/** A sweep that has none of the selected configs, or none of the selected instances, drops out whole. */
function loadSelected(
  db: Store,
  selection: RunSelection,
  wholeTunings: boolean,
): { sweeps: string[]; configRows: ConfigRow[]; instances: JoinedInstance[]; leftOut: readonly string[] } {
  const sweepsOf = (rows: readonly { sweep: string }[]): string[] => distinct(rows.map(({ sweep }) => sweep));
  const named = chooseSweeps(db, selection.sweeps);
  const allConfigs = configsOfSweeps(db, named);
  const finalists = narrowToFinalists(db, wholeTunings || selection.configs?.length ? [] : allConfigs);
  const configRows = selectConfigs(allConfigs.filter(finalists.keepsConfig), selection.configs);
  const withConfigs = selection.configs?.length ? sweepsOf(configRows) : named;
  const instances = selectInstances(
    joinInstances(instancesOfSweeps(db, withConfigs).filter(finalists.keepsInstance)),
    selection.instances,
  );
  const sweeps = selection.instances?.length ? sweepsOf(instances.flatMap(({ rows }) => rows)) : withConfigs;
  const remaining = configRows.filter(({ sweep }) => sweeps.includes(sweep));
  return { sweeps, configRows: remaining, instances, leftOut: finalists.notes };
}

function loadRuns(
  db: Store,
  configs: readonly ConfigRow[],
  instances: readonly JoinedInstance[],
  { excludeOverBudget, at, groupAlike }: LoadRequest,
): { runs: Run[]; excluded: Run[]; builds: Set<string>[] } {
  const runs: Run[] = [];
  const excluded: Run[] = [];
  const builds = configs.map(() => new Set<string>());
  const configAt = new Map(configs.map(({ config_id }, position) => [config_id, position]));
  const instanceAt = new Map(
    instances.flatMap(({ rows }, position) => rows.map((row) => [row.instance_id, position])),
  );
  const rows = runsOfConfigs(db, [...configAt.keys()], groupAlike);
  for (const [id, configId, instanceId, seed, outcome, cost, late, build, ...machine] of rows) {
    const [config, instance] = [configAt.get(configId), instanceAt.get(instanceId)];
    if (config === undefined || instance === undefined) continue;
    // At a moment, even a run with a budget in moves depends on its machine.
    const isTimed = !groupAlike && (configs[config].time_limit !== null || at != null);
    const run: Run = {
      id,
      config,
      instance,
      seed,
      outcome: shared(outcome),
      cost: outcome === "feasible" ? cost : null,
      overBudget: Boolean(late),
      conditions: isTimed && outcome !== "unfinished" ? conditionsOf(configs[config], ...machine) : undefined,
    };
    const isExcluded = run.overBudget && excludeOverBudget;
    (isExcluded ? excluded : runs).push(run);
    if (build !== null && !isExcluded) builds[config].add(build);
  }
  runs.sort((a, b) => a.config - b.config || a.instance - b.instance || a.seed - b.seed);
  return { runs, excluded, builds };
}

function conditionsOf(
  config: ConfigRow,
  cpu: string | null,
  speed: number | null,
  seconds: number | null,
  cpuSeconds: number | null,
): Run["conditions"] {
  const { processorShare, threadExcess } = processorUse(config, seconds, cpuSeconds);
  return cpu === null ? undefined : { cpu: shared(cpu), speed, processorShare, threadExcess };
}

const texts = new Map<string, string>();

/** SQLite gives every row its own copy of a text. One copy for all saves much memory in a large sweep. */
function shared<Text extends string>(text: Text): Text {
  if (!texts.has(text)) texts.set(text, text);
  return texts.get(text) as Text;
}

function stoppedNotes(db: Store, sweep: string): string[] {
  const [status] = readStatus(db, [sweep]);
  return status.state === "stopped" ? [describeStopped(status)] : [];
}

/** A command gets a limit in moves only through its placeholder. */
function budgetGiven(row: ConfigRow): string {
  const isNotPassed =
    row.move_limit !== null &&
    row.command !== null &&
    !placeholdersIn(JSON.parse(row.command)).includes("moves");
  return isNotPassed ? "no limit but its deadline" : describeBudget(row);
}

function describeSettings({ command, env, params }: ConfigRow): string {
  if (command) return [...describeParams(env), ...JSON.parse(command)].join(" ");
  return describeParams(params).join(", ") || "default parameters";
}
