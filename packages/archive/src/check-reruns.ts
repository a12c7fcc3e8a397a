import { counted, InputError } from "@ihtc/basics";
import { type RerunOptions, rerun } from "@ihtc/harness/rerun";
import {
  configsOfSweeps,
  describeRun,
  findRun,
  type ListedRun,
  type Store,
  sampleRuns,
  sweepNames,
} from "@ihtc/store";
import type { AuditFindings } from "./findings.ts";

export interface Repeat {
  readonly run_id: number;
  readonly cost: number | null;
  /** Whether it gave the stored solution. */
  readonly same: boolean;
}

export type RepeatOptions = Pick<
  RerunOptions,
  "allowCommands" | "ihtcCommand" | "signal" | "ignoreFolder"
> & {
  readonly onNotice?: (message: string) => void;
};

/** Repeats a random sample of the runs. Our solver must give the same solution. A command need not. */
export async function checkReruns(
  db: Store,
  count: number,
  options: RepeatOptions,
  findings: AuditFindings,
): Promise<Repeat[]> {
  const { allowCommands = false, signal, onNotice } = options;
  const sample = sampleRuns(db, count, allowCommands).map((id) => findRun(db, id) as ListedRun);
  if (!allowCommands && configsOfSweeps(db, sweepNames(db)).some(({ command }) => command)) {
    findings.unchecked.push(
      "No run of a command was repeated. If you trust its code, pass --allow-commands.",
    );
  } else if (sample.length < count) {
    findings.unchecked.push(`Only ${counted(sample.length, "run")} can be repeated.`);
  }
  const repeats: Repeat[] = [];
  for (const run of sample) {
    onNotice?.(`Repeating ${describeRun(run)}`);
    try {
      const { cost, same, error, isRepeatable } = await rerun(db, run.run_id, options);
      if (signal?.aborted) break;
      repeats.push({ run_id: run.run_id, cost, same });
      if (same) continue;
      const outcome =
        cost === null ? `no solution (${error?.split("\n")[0]})` : `another solution, of cost ${cost}`;
      const text = `${describeRun(run)}: it costs ${run.cost}, but a repeat gave ${outcome}`;
      if (isRepeatable) findings.faults.push(text);
      else
        findings.unchecked.push(`${text}. Only the same build of ihtc's own solver is sure to repeat a run.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      findings.unchecked.push(`${describeRun(run)} could not be repeated. ${error.message}`);
    }
  }
  return repeats;
}
