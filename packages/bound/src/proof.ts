import type { Instance, Solution } from "@ihtc/model";
import { flattenWard, possibleChoices, type Ward } from "@ihtc/ward";
import { estimateSize } from "./exact/exact-model.ts";
import { plainFloor } from "./nursing/nursing-floor.ts";
import { Pricing } from "./pricing.ts";
import { type IntegerProgram, loadIntegerSolver } from "./program/highs.ts";
import { AdmissionModel } from "./relaxation/admission-model.ts";
import { DayDecomposition } from "./relaxation/day-decomposition.ts";
import { exactProgram } from "./stages/exact-stage.ts";
import { type ProofEnd, runIntegerRounds } from "./stages/integer-rounds.ts";
import { boundPatientsAlone } from "./stages/patients-alone.ts";
import { runPriceRounds } from "./stages/price-rounds.ts";

export interface ProofTask {
  readonly instance: Instance;
  /** A feasible schedule, with its cost. */
  readonly known?: { readonly solution: Solution; readonly cost: number };
  /** The most coefficients for the model with rooms, and for the exact one. */
  readonly sizeLimits?: { readonly rooms: number; readonly exact: number };
}

/** HiGHS raises no bound in minutes on anything larger. */
const SIZE_LIMITS = { rooms: 150_000, exact: 500_000 };
/** A ward that is so many times too large does not come within the limits by ruling admissions out. */
const MOST_SHRINKING = 10;

/**
 * The work is in floating point, so a value is lowered by both before it is rounded up, as costs are whole.
 * The margin is for a small value that is the difference of large sums.
 */
const TOLERANCE = 1e-6;
const MARGIN = 0.01;

const roundUp = (value: number): number => Math.ceil(value - TOLERANCE * Math.abs(value) - MARGIN);

/**
 * Tells of ever higher lower bounds on the cost, from ever larger models: days, then rooms too, then everything.
 * No stage looks at the clock, so once this returns, more time would have brought nothing.
 */
export async function proveBounds(
  { instance, known, sizeLimits = SIZE_LIMITS }: ProofTask,
  onProven: (bound: number) => void,
): Promise<ProofEnd> {
  let proven = 0;
  function onBound(value: number): void {
    const whole = roundUp(value);
    if (!Number.isFinite(whole) || whole <= proven) return;
    proven = whole;
    onProven(proven);
  }

  const whole = flattenWard(instance);
  const plain = plainFloor(whole);
  onBound(boundPatientsAlone(whole, plain));

  const model = new AdmissionModel(whole);
  const pricing = new Pricing(whole, model, plain);
  const days = new DayDecomposition(whole, model);
  const priced = runPriceRounds(days, pricing, onBound);
  // The best schedule is no worse than the known one, so it has none of these admissions.
  const tooExpensive =
    known && estimateSize(whole).rooms <= MOST_SHRINKING * sizeLimits.rooms
      ? days.admissionsWhere(priced, (bound) => roundUp(bound) > known.cost)
      : [];
  model.ruleOut(tooExpensive);
  const ward = without(instance, tooExpensive);
  const size = estimateSize(ward);

  const solver = await loadIntegerSolver();
  const solve = (program: IntegerProgram) => solver(program, onBound);
  const floors = [priced.added];
  let end = runIntegerRounds(solve, model.linear, pricing, floors);
  if (end !== "solved" || size.rooms > sizeLimits.rooms) return end;
  end = runIntegerRounds(solve, model.withRooms(), pricing, floors);
  if (end !== "solved" || size.rooms + size.nursing > sizeLimits.exact) return end;
  const outcome = solve(exactProgram(ward, known?.solution));
  return typeof outcome === "string" ? outcome : "solved";
}

function without(instance: Instance, admissions: readonly { person: number; day: number }[]): Ward {
  const gone = new Set(admissions.map(({ person, day }) => person * instance.days + day));
  const choices = possibleChoices(instance).map((own, patient) => ({
    ...own,
    days: own.days.filter((day) => !gone.has(patient * instance.days + day)),
  }));
  return flattenWard(instance, choices);
}
