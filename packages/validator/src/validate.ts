import { InputError, sum } from "@ihtc/basics";
import type { Instance, SoftConstraintName, Solution } from "@ihtc/model";
import { checkReferences } from "./check-references.ts";
import {
  bySoftConstraint,
  type ConstraintName,
  type Finding,
  hardConstraints,
  softConstraints,
} from "./constraints.ts";
import { arrange, type Schedule } from "./schedule.ts";

export interface Validation {
  readonly feasible: boolean;
  /** The sum of the hard constraints' counts. */
  readonly violations: number;
  /** The sum of `costs`. */
  readonly cost: number;
  /** Unweighted, for every constraint. */
  readonly counts: Readonly<Record<ConstraintName, number>>;
  /** Weighted, for the soft constraints. */
  readonly costs: Readonly<Record<SoftConstraintName, number>>;
  /** By constraint, hard ones first. */
  readonly findings: readonly Finding[];
  /** Empty unless a room-shift is listed more than once. That is no violation, but unfit for a submission. */
  readonly warnings: readonly string[];
}

/** Scores a solution from scratch, as the official validator does. */
export function validate(instance: Instance, solution: Solution): Validation {
  checkReferences(instance, solution);
  const schedule = arrange(instance, solution);
  const findings: Finding[] = [];
  const counts = {} as Record<ConstraintName, number>;
  for (const { name, check } of [...hardConstraints, ...softConstraints]) {
    counts[name] = 0;
    for (const breach of check(schedule)) {
      findings.push({ constraint: name, ...breach });
      counts[name] += breach.amount;
    }
  }

  const costs = bySoftConstraint(({ name, weight }) => instance.weights[weight] * counts[name]);
  const violations = sum(hardConstraints.map(({ name }) => counts[name]));
  const cost = sum(Object.values(costs));
  if (cost > Number.MAX_SAFE_INTEGER)
    throw new InputError("the cost is over the limit of 2^53, and cannot be given exactly");
  return {
    feasible: violations === 0,
    violations,
    cost,
    counts,
    costs,
    findings,
    warnings: repeatWarnings(schedule),
  };
}

function repeatWarnings({ instance, roomDayList }: Schedule): string[] {
  const repeats = roomDayList.flatMap(({ room, day, shifts }) =>
    shifts.filter(({ listings }) => listings.length > 1).map((roomShift) => ({ room, day, ...roomShift })),
  );
  if (repeats.length === 0) return [];
  const [{ room, day, shift, listings }] = repeats;
  const nurses = [...new Set(listings)].map((nurse) => instance.nurses[nurse].id).join(", ");
  const others = repeats.length > 1 ? ` (and ${repeats.length - 1} more like it)` : "";
  return [
    `room ${room} is listed ${listings.length} times on day ${day} (${instance.shiftTypes[shift]}), by ${nurses}${others}; ` +
      "each listing carries the workload, and the last one counts for skill and continuity",
  ];
}
