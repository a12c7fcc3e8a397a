// The exact model as a file for any MIP solver, and that solver's answer as a schedule.

import { formatCount, InputError, Source, show, withPlace } from "@ihtc/basics";
import { decodeText } from "@ihtc/formats";
import type { Instance, Solution } from "@ihtc/model";
import { flattenWard } from "@ihtc/ward";
import { estimateSize, exactModel } from "./exact/exact-model.ts";
import { DECISION, scheduleFrom } from "./exact/schedule-columns.ts";
import { readValues } from "./files/read-values.ts";
import { lpLines, mpsLines } from "./files/write-model.ts";

export interface ModelFile {
  readonly bytes: Uint8Array;
  readonly size: Readonly<Record<"variables" | "binaries" | "constraints" | "coefficients", number>>;
}

/** A model of this size takes over 2 GB to build, and 600 MB as an MPS file. */
const MOST_COEFFICIENTS = 8_000_000;
const LINES_PER_CHUNK = 10_000;
/** Ten times what solvers allow a whole number to be off by. */
const TOLERANCE = 1e-4;

export function formatModel(instance: Instance, format: "lp" | "mps"): ModelFile {
  const ward = flattenWard(instance);
  const { rooms, nursing } = estimateSize(ward);
  if (rooms + nursing > MOST_COEFFICIENTS) {
    const size = formatCount(Number((rooms + nursing).toPrecision(2)));
    throw new InputError(
      `the exact model is too large: it would have about ${size} coefficients, and the limit is ${formatCount(MOST_COEFFICIENTS)}. ` +
        "ihtc bound gives a lower bound for a ward of any size",
    );
  }
  const model = exactModel(ward);
  const size = {
    variables: model.columns.length,
    binaries: model.columns.filter(({ isBinary }) => isBinary).length,
    constraints: model.rows.length,
    coefficients: model.rows.reduce((count, { columns }) => count + columns.length, 0),
  };
  return { bytes: bytesOf(format === "lp" ? lpLines(model) : mpsLines(model)), size };
}

/** In chunks, since the whole may be longer than a string can be. */
function bytesOf(lines: Iterable<string>): Uint8Array {
  const chunks: Buffer[] = [];
  const pending: string[] = [];
  const flush = (): number => chunks.push(Buffer.from(pending.splice(0).join("")));
  for (const line of lines) if (pending.push(`${line}\n`) === LINES_PER_CHUNK) flush();
  flush();
  return Buffer.concat(chunks);
}

/** Reads the solution file of Gurobi, CPLEX, HiGHS or CBC. `label` names it in messages. */
export function parseModelSolution(
  content: Uint8Array | string,
  label: string,
  instance: Instance,
): Solution {
  const source = new Source(label);
  const values = readValues(decodeText(content, source), source).filter(([name]) => DECISION.test(name));
  if (values.length === 0 && instance.patients.length + instance.occupants.length > 0) {
    source.fail(
      'there is no value for a variable such as "admit_p0_d1_r0". The solver may have found no schedule, ' +
        "or this is no solution file of Gurobi, CPLEX, HiGHS or CBC for a model from ihtc model",
    );
  }
  const chosen = values.filter(([name, value]) => {
    const whole = [0, 1].find((bit) => value !== "" && Math.abs(Number(value) - bit) <= TOLERANCE);
    return (
      whole ??
      source.fail(
        `${name} is ${show(value)}, but must be 0 or 1; a solution of the linear relaxation is no schedule`,
      )
    );
  });
  return withPlace(label, () => scheduleFrom(instance, new Set(chosen.map(([name]) => name))));
}
