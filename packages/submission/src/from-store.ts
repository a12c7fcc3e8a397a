import { type Budget, describeBudget, describeParams } from "@ihtc/analysis";
import type { Warn } from "@ihtc/files";
import { counted, distinct, groupBy, listed } from "@ihtc/files";
import type { InstanceFile } from "@ihtc/model";
import { chooseSweeps, IN_SWEEPS, loadSolutionFile, type Store, selectRows } from "@ihtc/store";
import type { Candidate, CandidateSource } from "./candidate.ts";

const MOST_SECONDS = 600;
const MOST_THREADS = 4;

interface FeasibleRun extends Budget {
  readonly run_id: number;
  readonly sweep: string;
  readonly config: string;
  readonly instance: string;
  readonly instance_sha256: string | null;
  readonly seed: number;
  readonly cost: number;
  readonly seconds: number;
  readonly verified: number;
  readonly command: string | null;
  readonly params: string | null;
  readonly cpu: string;
}

export interface StoreChoice {
  readonly sweeps?: readonly string[];
  /** Admit runs beyond the competition's time or threads. */
  readonly allowOverBudget?: boolean;
}

/** The feasible runs on these very files, whatever the sweeps called them. */
export function storedCandidates(
  db: Store,
  instances: readonly InstanceFile[],
  choice: StoreChoice,
  warn: Warn,
): CandidateSource {
  const feasible = selectRows<FeasibleRun>(
    db,
    `SELECT run_id, sweep, config, instance, instance_sha256, seed, cost, seconds, verified, cpu,
      runs.time_limit, runs.move_limit, runs.threads, command, params
    FROM runs JOIN configs USING (sweep, config) WHERE ${IN_SWEEPS} AND feasible ORDER BY cost, run_id`,
    chooseSweeps(db, choice.sweeps),
  );
  const hashes = new Set<string | null>(instances.map(({ sha256 }) => sha256));
  const names = new Set(instances.map(({ name }) => name));
  const runs = feasible.filter((run) => run.verified && hashes.has(run.instance_sha256));
  const namesakes = feasible.filter((run) => names.has(run.instance) && !hashes.has(run.instance_sha256));
  const report = (which: readonly FeasibleRun[], what: string): void => {
    const sweeps = listed(distinct(which.map(({ sweep }) => sweep)));
    if (which.length > 0) warn(`${counted(which.length, "run")} of ${sweeps} ${what}`);
  };
  report(
    namesakes.filter((run) => !run.verified),
    "left out: imported costs have no solutions",
  );
  report(
    namesakes.filter((run) => run.verified),
    "left out: the instance has the same name but is another file",
  );
  const limits = `beyond the competition's ${MOST_SECONDS} s or ${MOST_THREADS} threads`;
  report(
    runs.filter(isOverBudget),
    choice.allowOverBudget
      ? `admitted, though ${limits}`
      : `left out: ${limits}. --allow-over-budget admits such runs`,
  );

  const admitted = runs.filter((run) => choice.allowOverBudget || !isOverBudget(run));
  const byHash = groupBy(admitted, (run) => run.instance_sha256);
  return ({ sha256 }) => (byHash.get(sha256) ?? []).map((run) => toCandidate(db, run));
}

function isOverBudget({ time_limit, seconds, threads }: FeasibleRun): boolean {
  return Math.max(time_limit ?? 0, seconds) > MOST_SECONDS || (threads ?? 1) > MOST_THREADS;
}

function toCandidate(db: Store, run: FeasibleRun): Candidate {
  const budget = describeBudget(run) + (isOverBudget(run) ? " (beyond the competition's limits)" : "");
  return {
    label: `run ${run.run_id} (${run.sweep}, ${run.config}, seed ${run.seed})`,
    read: () => loadSolutionFile(db, run.run_id) ?? new Uint8Array(),
    run: {
      cost: run.cost,
      recipe: [
        `config ${run.config}`,
        ...describeParams(run.params),
        `seed ${run.seed}`,
        budget,
        run.cpu,
      ].join(", "),
      byOurSolver: run.command === null,
    },
  };
}
