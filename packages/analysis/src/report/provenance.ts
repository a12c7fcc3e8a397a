import { basename } from "node:path";
import { counted } from "@ihtc/files";
import type { Failure, Machine, SweepFacts } from "@ihtc/report";
import type { Store } from "@ihtc/store";
import { IN_SWEEPS, selectRows } from "@ihtc/store";
import type { Config, Experiment } from "../experiment.ts";
import { describeParams } from "../wording.ts";

const FAILURES_SHOWN = 200;
const ERROR_CHARACTERS_SHOWN = 400;

export function sweepFacts(db: Store, sweeps: readonly string[]): SweepFacts[] {
  return selectRows<Omit<SweepFacts, "imported"> & { imported: number }>(
    db,
    `SELECT sweep AS name, imported, source, replace(substr(created_at, 1, 16), 'T', ' ') AS created, solver_build AS solverBuild
    FROM sweeps WHERE ${IN_SWEEPS} ORDER BY sweep_id`,
    sweeps,
    // A report is for sharing, and the author's folders are nobody's business.
  ).map((row) => ({ ...row, imported: row.imported === 1, source: basename(row.source) }));
}

export function machines(db: Store, sweeps: readonly string[]): Machine[] {
  return selectRows<Machine>(
    db,
    `SELECT cpu, node, count(DISTINCT host) AS hosts, count(*) AS runs
    FROM runs WHERE ${IN_SWEEPS} AND verified GROUP BY cpu, node ORDER BY runs DESC`,
    sweeps,
  );
}

export function settingsOf(db: Store, { sweep, name }: Config): string {
  const row = db
    .prepare<[string, string], { params: string | null; command: string | null }>(
      "SELECT params, command FROM configs WHERE sweep = ? AND config = ?",
    )
    .get(sweep, name);
  if (row?.command) return JSON.parse(row.command).join(" ");
  return describeParams(row?.params ?? null).join(", ") || "default parameters";
}

/** Failed runs come before infeasible ones, since they are the ones that need looking into. */
export function failures(
  db: Store,
  { configs, instances, runs }: Experiment,
): { failures: Failure[]; failureCount: number } {
  const bad = (["failed", "infeasible"] as const).flatMap((outcome) =>
    runs.filter((run) => run.outcome === outcome),
  );
  const details = db.prepare<
    [number],
    { ending: string | null; error: string | null; violations: number | null }
  >("SELECT ending, error, violations FROM runs WHERE run_id = ?");
  const shown = bad.slice(0, FAILURES_SHOWN).map(({ id, config, instance, seed, outcome }): Failure => {
    const { ending, error, violations } = details.get(id) ?? {};
    const run = { config: configs[config].label, instance: instances[instance].label, seed };
    if (outcome === "infeasible")
      return { ...run, outcome, detail: violations ? counted(violations, "violation") : "" };
    return { ...run, outcome: ending ?? outcome, detail: shorten(error?.trim() ?? "") };
  });
  return { failures: shown, failureCount: bad.length };
}

/** The cause is at the start of some error output and at the end of other. */
function shorten(error: string): string {
  const half = ERROR_CHARACTERS_SHOWN / 2;
  return error.length > ERROR_CHARACTERS_SHOWN ? `${error.slice(0, half)} … ${error.slice(-half)}` : error;
}
