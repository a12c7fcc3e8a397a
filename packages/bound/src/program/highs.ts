import type { Highs, ModelData } from "highs";
import type { LinearModel, LinearSum, Row } from "./linear-model.ts";

export interface IntegerProgram {
  readonly model: LinearModel;
  /** To the model's objective. */
  readonly added?: LinearSum;
  /** Columns that are 1 in a solution to start from. HiGHS works out the others. */
  readonly start?: readonly number[];
}

/** The optimal solution, or what else HiGHS came to. */
type Outcome = Float64Array | "infeasible" | "failed";

/** Solves to optimality, and tells of each lower bound on the way. */
export type IntegerSolver = (program: IntegerProgram, onBound: (value: number) => void) => Outcome;

let loaded: Highs | undefined;

/** HiGHS is loaded on first use, since most commands never need it. */
export async function loadIntegerSolver(): Promise<IntegerSolver> {
  const { default: loader } = await import("highs");
  // The package's types describe its CommonJS build, in which the loader sits one level deeper.
  loaded ??= await (loader as unknown as () => Promise<Highs>)();
  const highs = loaded;
  const { callbackType, modelStatus } = highs.constants;
  return (program, onBound) =>
    highs.withModel(modelData(program), (model) => {
      const { start } = program;
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_heuristic_effort: 0.01 });
      if (start?.length) model.setSolution({ indices: start, values: start.map(() => 1) });
      model.run({ [callbackType.mipInterrupt]: ({ data }) => void onBound(data.mip_dual_bound ?? 0) });
      const status = model.getModelStatus();
      if (status === modelStatus.empty)
        return program.model.rows.every(holdsAtZero) ? new Float64Array() : "infeasible";
      if (status !== modelStatus.optimal) return status === modelStatus.infeasible ? "infeasible" : "failed";
      onBound(model.getObjectiveValue());
      return model.getSolution().colValue;
    });
}

/** HiGHS does not look at the rows of a model with no column. */
function holdsAtZero({ sense, limit }: Row): boolean {
  return sense === "=" ? limit === 0 : limit >= 0;
}

function modelData({ model, added }: IntegerProgram): ModelData {
  const { columns, rows } = model;
  const objective = model.objectiveWith(added);
  const starts = [0];
  for (const row of rows) starts.push(starts[starts.length - 1] + row.columns.length);
  const size = { numCols: columns.length, numRows: rows.length };
  return {
    ...size,
    offset: objective.constant,
    colCost: objective.coefficients,
    colLower: columns.map(() => 0),
    colUpper: columns.map(({ isBinary }) => (isBinary ? 1 : Number.POSITIVE_INFINITY)),
    integrality: Int32Array.from(columns, ({ isBinary }) => +isBinary),
    rowLower: rows.map(({ sense, limit }) => (sense === "=" ? limit : Number.NEGATIVE_INFINITY)),
    rowUpper: rows.map(({ limit }) => limit),
    matrix: {
      ...size,
      format: "csr",
      starts,
      indices: rows.flatMap((row) => row.columns),
      values: rows.flatMap((row) => row.coefficients),
    },
  };
}
