/** The entry of the bound's thread. It posts each better bound, so that it can be ended at any moment. */
import { parentPort, workerData } from "node:worker_threads";
import type { Instance } from "@ihtc/model";
import { flattenWard, leastCareCost } from "@ihtc/ward";
import type { BoundUpdate } from "./bound.ts";
import { admissionModel } from "./relaxation/admission-model.ts";
import { fewestNurses } from "./relaxation/fewest-nurses.ts";
import { loadHighs } from "./relaxation/highs.ts";

/** HiGHS works in floating point: its bound is lowered by this share before it is rounded up. */
const TOLERANCE = 1e-6;

let proven = 0;

function post(update: BoundUpdate): void {
  parentPort?.postMessage(update);
}

function prove(value: number | undefined): void {
  if (value === undefined || !Number.isFinite(value)) return;
  const whole = Math.ceil(value - TOLERANCE * (1 + Math.abs(value)));
  if (whole <= proven) return;
  proven = whole;
  post({ bound: proven });
}

const ward = flattenWard(workerData as Instance);
const { model, simpleBound } = admissionModel(ward, leastCareCost(ward, fewestNurses));
prove(simpleBound);

const highs = await loadHighs();
const { callbackType, modelStatus } = highs.constants;
const program = model.toHighs();

// Without whole numbers first: on a large instance, that may be all there is time for.
highs.withModel({ ...program, integrality: undefined }, (lp) => {
  lp.options.set({ output_flag: false });
  lp.run();
  if (lp.getModelStatus() === modelStatus.optimal) prove(lp.getObjectiveValue());
});

highs.withModel(program, (mip) => {
  mip.options.set({ output_flag: false, mip_rel_gap: 0, mip_heuristic_effort: 0.01 });
  mip.run({ [callbackType.mipInterrupt]: ({ data }) => void prove(data.mip_dual_bound) });
  const status = mip.getModelStatus();
  if (status === modelStatus.optimal) prove(mip.getObjectiveValue());
  if (status === modelStatus.infeasible) post({ infeasible: true });
  else if (status === modelStatus.optimal) post({ solved: true });
});
