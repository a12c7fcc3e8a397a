import type { Ward } from "@ihtc/ward";
import { plainFloor } from "./nursing/nursing-floor.ts";
import { Pricing } from "./pricing.ts";
import { AdmissionModel } from "./relaxation/admission-model.ts";
import { loadHighs } from "./relaxation/highs.ts";
import { IntegerProgram } from "./relaxation/integer-program.ts";
import { LinearRelaxation } from "./relaxation/linear-relaxation.ts";
import { type ProofEnd, runIntegerRounds } from "./stages/integer-rounds.ts";
import { runLinearRounds } from "./stages/linear-rounds.ts";
import { boundPatientsAlone } from "./stages/patients-alone.ts";

/**
 * HiGHS works in floating point, so a value is lowered by both before it is rounded up, as costs are whole.
 * The margin is for a small value that is the difference of large sums.
 */
const TOLERANCE = 1e-6;
const MARGIN = 0.01;

/**
 * Tells of ever higher lower bounds on the cost, the quickest first. No stage looks at the clock, so once
 * this returns, more time would have brought nothing.
 */
export async function proveBounds(ward: Ward, onProven: (bound: number) => void): Promise<ProofEnd> {
  let proven = 0;
  function onBound(value: number): void {
    const whole = Math.ceil(value - TOLERANCE * Math.abs(value) - MARGIN);
    if (!Number.isFinite(whole) || whole <= proven) return;
    proven = whole;
    onProven(proven);
  }

  const plain = plainFloor(ward);
  onBound(boundPatientsAlone(ward, plain));

  const highs = await loadHighs();
  const model = new AdmissionModel(ward);
  const pricing = new Pricing(ward, model, plain);
  const relaxation = new LinearRelaxation(highs, model.linear);
  const floor = runLinearRounds(relaxation, pricing, onBound);
  relaxation.dispose();
  return runIntegerRounds(new IntegerProgram(highs, model.linear), pricing, floor, onBound);
}
