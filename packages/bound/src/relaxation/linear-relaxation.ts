import type { Highs, Model } from "highs";
import { setObjective } from "./highs.ts";
import type { LinearModel, LinearSum } from "./linear-model.ts";

interface FractionalOptimum {
  readonly value: number;
  readonly solution: Float64Array;
  /** Per column, how far its cost must fall before it enters the solution. */
  readonly reducedCosts: Float64Array;
}

/** A model without whole numbers. Each solve starts from where the last one ended. */
export class LinearRelaxation {
  private readonly program: Model;

  constructor(
    private readonly highs: Highs,
    private readonly model: LinearModel,
  ) {
    this.program = highs.createModel({ ...model.toHighs(), integrality: undefined });
    this.program.options.set({ output_flag: false });
  }

  /** Minimises the model's objective plus a sum. Undefined if HiGHS finds no optimum. */
  solve(added: LinearSum): FractionalOptimum | undefined {
    const { program } = this;
    setObjective(program, this.model.objectiveWith(added));
    program.run();
    if (program.getModelStatus() !== this.highs.constants.modelStatus.optimal) return undefined;
    const { colValue, colDual } = program.getSolution();
    return { value: program.getObjectiveValue(), solution: colValue, reducedCosts: colDual };
  }

  dispose(): void {
    this.program.dispose();
  }
}
