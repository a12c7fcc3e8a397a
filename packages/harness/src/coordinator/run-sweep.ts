import { RandomSource } from "@ihtc/basics";
import { interruptedRuns, type Store, storedRuns } from "@ihtc/store";
import { storePlan } from "../plan/store-plan.ts";
import { countRuns, type Sweep } from "../plan/sweep.ts";
import { OpenSweep } from "./open-sweep.ts";
import type { SweepOptions } from "./options.ts";
import type { OpenRun } from "./state.ts";

/** The runs of the sweep file, those of earlier starts included. `left` is 0 unless the sweep was stopped. */
export interface SweepOutcome {
  readonly done: number;
  readonly failed: number;
  readonly left: number;
  /** The configs whose stored results are of other code than today's, if there are any. */
  readonly outdated?: readonly string[];
}

/** Does the runs of a sweep that the database has no result for. */
export async function runSweep(sweep: Sweep, options: SweepOptions): Promise<SweepOutcome> {
  const { onNotice, onWarning } = options;
  let done = 0;
  let outdated: readonly string[] = [];
  const open = new OpenSweep(sweep, options, (db, planOptions) => {
    const plan = storePlan(db, sweep, planOptions);
    done = plan.done;
    outdated = plan.solvers.outdated;
    const dropped = plan.unwanted.length;
    if (dropped > 0) onWarning?.(`Dropped ${dropped} unfinished runs that are not in the sweep file`);
    return {
      sweepId: plan.sweepId,
      instances: plan.sweep.instances,
      withoutOutputs: plan.solvers.withoutOutputs,
      runs: unfinishedRuns(db, plan.sweepId, plan.sweep),
    };
  });
  try {
    onNotice?.(
      `Sweep "${sweep.name}": ${countRuns(sweep)} runs, ${done} done already, ${open.unfinished} to do`,
    );
    for await (const ended of open.unfinished > 0 ? open.results(open.unfinished) : []) {
      done += ended.filter(({ status }) => status === "done").length;
      if (open.unfinished === 0) break;
    }
  } finally {
    await open.close();
  }
  return {
    done,
    failed: countRuns(sweep) - done - open.unfinished,
    left: open.unfinished,
    ...(outdated.length > 0 && { outdated }),
  };
}

/**
 * A shuffled order spreads any slow period over all configs. Interrupted runs go last,
 * which gives their workers time to come back with them.
 */
function unfinishedRuns(db: Store, sweepId: number, sweep: Sweep): OpenRun[] {
  const configs = new Map(sweep.configs.map((config) => [config.name, config]));
  const instances = new Map(sweep.instances.map((instance) => [instance.name, instance]));
  const seeds = new Set(sweep.seeds);
  const runs: OpenRun[] = [];
  for (const { id, seed, status, ...names } of storedRuns(db, sweepId)) {
    const config = configs.get(names.config);
    const instance = instances.get(names.instance);
    if (status === "done" || status === "failed" || !config || !instance || !seeds.has(seed)) continue;
    runs.push({ id, config, instance, seed, ticket: undefined });
  }
  const interrupted = interruptedRuns(db, sweepId);
  const shuffled = new RandomSource(Date.now()).order(runs.length).map((index) => runs[index]);
  return shuffled.sort((a, b) => Number(interrupted.has(a.id)) - Number(interrupted.has(b.id)));
}
