import type { Pricing } from "../pricing.ts";
import type { IntegerProgram } from "../relaxation/integer-program.ts";
import { type LinearSum, sumAt } from "../relaxation/linear-model.ts";

export type ProofEnd = "solved" | "infeasible" | "failed";

const REFITS = 4;
const FIRST_PACES = [0.3, 0.2];
const LAST_PACE = 0.1;
/** Below 1, so that the last optimum rounds up to at least what the plain floor alone would prove. */
const WORTHWHILE = 0.5;

/**
 * Solves the admissions in whole numbers, charging for nursing the highest of some floors. After each
 * optimum it adds the floors that would charge more for it: the plain one, and one fitted to it.
 */
export function runIntegerRounds(
  program: IntegerProgram,
  pricing: Pricing,
  firstFloor: LinearSum,
  onBound: (value: number) => void,
): ProofEnd {
  const floors = [firstFloor];
  for (let round = 0; ; round++) {
    const optimum = program.solve(floors, onBound);
    // Floors rule nothing out, so infeasibility after an optimum would be a numerical slip.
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
