import { expect, onTestFinished, vi } from "vitest";
import type { SweepOptions } from "../coordinator/options.ts";
import { runSweep, type SweepOutcome } from "../coordinator/run-sweep.ts";
import { readSweep } from "../plan/read-sweep.ts";
import type { Project } from "./ward.ts";

/** Polls until `probe` stops throwing. The time-out is only there to catch a hang. */
export function eventually<T>(probe: () => T): Promise<T> {
  return vi.waitFor(probe, { timeout: 60_000, interval: 50 });
}

export interface Coordinating {
  readonly endpoint: string;
  readonly warnings: string[];
  readonly outcome: Promise<SweepOutcome>;
  readonly stop: () => Promise<SweepOutcome>;
}

/** Starts a coordinator with no workers of its own, and with leases that outlast any test. */
export async function coordinate(
  { spec, db }: Project,
  options: Partial<SweepOptions> = {},
): Promise<Coordinating> {
  const warnings: string[] = [];
  const stopping = new AbortController();
  let outcome!: Promise<SweepOutcome>;
  const endpoint = await new Promise<string>((resolve, reject) => {
    outcome = runSweep(readSweep(spec), {
      ...{ db, workers: 0, leaseSeconds: 600, signal: stopping.signal },
      onWarning: (message) => warnings.push(message),
      onNotice: (message) => {
        const found = /ihtc worker (\S+)/.exec(message);
        if (found) resolve(found[1]);
      },
      ...options,
    });
    outcome.catch(reject);
  });
  const stop = (): Promise<SweepOutcome> => {
    stopping.abort();
    return outcome;
  };
  onTestFinished(async () => void (await stop()));
  return { endpoint, warnings, outcome, stop };
}

export function expectOneResultPerRun({ select }: Project, runs: number): void {
  const rows = select(`SELECT status, verified,
      (SELECT count(*) FROM attempts WHERE attempts.run_id = runs.run_id AND ending = 'finished') AS results,
      (SELECT count(*) FROM attempts WHERE attempts.run_id = runs.run_id AND ending IS NULL) AS open
    FROM runs`);
  expect(rows).toEqual(Array(runs).fill({ status: "done", verified: 1, results: 1, open: 0 }));
}

/** How each attempt ended, run by run. */
export function endings({ select }: Project): unknown[] {
  return select("SELECT ending FROM attempts ORDER BY run_id, attempt").map(({ ending }) => ending);
}
