import type { Pricing } from "../pricing.ts";
import type { IntegerProgram, IntegerSolver } from "../program/highs.ts";
import { type LinearModel, type LinearSum, sumAt } from "../program/linear-model.ts";

export type ProofEnd = "solved" | "infeasible" | "failed";

const REFITS = 4;
const FIRST_PACES = [0.3, 0.2];
const LAST_PACE = 0.1;
/** Below 1, so that the last optimum rounds up to at least what the plain floor alone would prove. */
const WORTHWHILE = 0.5;

/**
 * Solves a relaxation in whole numbers, charging for nursing the highest of some floors. After each
 * optimum it adds to them those that would charge more for it: the plain one, and one fitted to it.
 */
export function runIntegerRounds(
  solve: (program: IntegerProgram) => ReturnType<IntegerSolver>,
  model: LinearModel,
  pricing: Pricing,
  floors: LinearSum[],
): ProofEnd {
  for (let round = 0; ; round++) {
    const optimum = solve(withHighestOf(model, floors));
    // Floors rule nothing out, so infeasibility after an optimum would be a numerical error.
    if (typeof optimum === "string") return round === 0 ? optimum : "failed";

    const candidates = [pricing.plainCost];
    if (round < REFITS) {
      for (const pace of FIRST_PACES) pricing.fit(optimum, pace);
      candidates.push(pricing.nursingCost(pricing.fit(optimum, LAST_PACE)));
    }
    const charged = Math.max(...floors.map((floor) => sumAt(floor, optimum)));
    const higher = candidates.filter((floor) => sumAt(floor, optimum) > charged + WORTHWHILE);
    if (higher.length === 0) return "solved";
    floors.push(...higher);
  }
}

/** The objective has the first floor, and a column that is at least what each other one exceeds it by. */
function withHighestOf(model: LinearModel, [first, ...others]: readonly LinearSum[]): IntegerProgram {
  const program = model.copy();
  const excess = program.nonNegative("excess", 1);
  for (const { constant, coefficients } of others) {
    const terms = Array.from(
      coefficients,
      (value, column) => [column, value - first.coefficients[column]] as const,
    );
    program.atMost("Floor", [...terms, [excess, -1]], first.constant - constant);
  }
  return { model: program, added: first };
}
