import type { Highs, Model } from "highs";
import { setObjective } from "./highs.ts";
import type { LinearModel, LinearSum } from "./linear-model.ts";

/** A model with its whole numbers. */
export class IntegerProgram {
  constructor(
    private readonly highs: Highs,
    private readonly model: LinearModel,
  ) {}

  /**
   * Minimises the model's objective plus the highest of the sums, and tells of each lower bound on the way.
   * Returns the optimal solution, or what else HiGHS came to.
   */
  solve(
    [first, ...others]: readonly LinearSum[],
    onBound: (value: number) => void,
  ): Float64Array | "infeasible" | "failed" {
    const { highs, model } = this;
    const { callbackType, modelStatus } = highs.constants;
    return highs.withModel(model.toHighs(), (program) => {
      program.options.set({ output_flag: false, mip_rel_gap: 0, mip_heuristic_effort: 0.01 });
      setObjective(program, model.objectiveWith(first));
      if (others.length > 0) chargeExcess(program, first, others);
      program.run({ [callbackType.mipInterrupt]: ({ data }) => void onBound(data.mip_dual_bound ?? 0) });
      if (program.getModelStatus() === modelStatus.infeasible) return "infeasible";
      if (program.getModelStatus() !== modelStatus.optimal) return "failed";
      onBound(program.getObjectiveValue());
      return program.getSolution().colValue;
    });
  }
}

/** Adds a column to the objective that is at least what each of the other sums exceeds the first by. */
function chargeExcess(program: Model, first: LinearSum, others: readonly LinearSum[]): void {
  program.addCol(1, 0, Number.POSITIVE_INFINITY, { indices: [], values: [] });
  for (const { constant, coefficients } of others) {
    const row = [...coefficients.map((coefficient, column) => first.coefficients[column] - coefficient), 1];
    const indices = [...row.keys()].filter((column) => row[column] !== 0);
    const values = indices.map((column) => row[column]);
    program.addRow(constant - first.constant, Number.POSITIVE_INFINITY, { indices, values });
  }
}
