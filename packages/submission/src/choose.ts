import { counted, InputError, type Warn } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { formatSolution, type Instance, parseSolution, type Solution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import type { Candidate } from "./candidate.ts";
import type { ListedInstance } from "./instances.ts";

/** A solution that has just been validated, in the strict official format. */
export interface Entry {
  readonly cost: number;
  readonly json: string;
  readonly from: Candidate;
}

/** The cheapest feasible candidate that lists no room-shift twice, or null. Each one that is rejected is reported. */
export function chooseEntry(
  { file, instance }: ListedInstance,
  candidates: readonly Candidate[],
  warn: Warn,
): Entry | null {
  let best: Entry | null = null;
  for (const candidate of candidates) {
    if (best && candidate.run && candidate.run.cost >= best.cost) break;
    try {
      const bytes = candidate.read();
      // Solutions are often kept in one folder with their instances.
      if (sha256(bytes) === file.sha256) continue;
      const entry = check(instance, parseSolution(bytes, candidate.label, instance), candidate);
      if (!best || entry.cost < best.cost) best = entry;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warn(`left out ${error.message}`);
    }
  }
  return best;
}

function check(instance: Instance, solution: Solution, from: Candidate): Entry {
  const { feasible, violations, cost, warnings } = validate(instance, solution);
  if (warnings.length > 0) throw new InputError(`${from.label}: ${warnings[0]}`);
  if (!feasible) throw new InputError(`${from.label}: infeasible, with ${counted(violations, "violation")}`);
  return { cost, json: formatSolution(instance, solution), from };
}
