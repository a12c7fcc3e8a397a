import { sum } from "@ihtc/basics";
import type { Ward } from "@ihtc/ward";
import type { DayChoice } from "../exact/days.ts";
import type { LinearSum } from "../program/linear-model.ts";
import type { AdmissionModel } from "./admission-model.ts";
import { type CheapestDay, createCheapestDay } from "./cheapest-day.ts";

/** The weight of the latest violation in the running means of a row's violations, and of their squares. */
const DIRECTION_WEIGHT = 0.15;
const SQUARE_WEIGHT = 0.02;
/** Keeps a row that is hardly ever broken from taking full steps. */
const LEAST_SQUARE = 0.01;

/** How the multipliers move: so many steps, which shrink from the first size to the last. */
interface Steps {
  readonly count: number;
  readonly first: number;
  readonly last: number;
}

export interface DayBound {
  readonly value: number;
  /** The nursing cost and the multipliers that gave it. */
  readonly added: LinearSum;
  readonly multipliers: Float64Array;
  /** Per column, its mean over the steps. This comes near a fractional solution of the model. */
  readonly shares: Float64Array;
}

/**
 * The admission model with a multiplier in place of each linking row (Lagrangian relaxation). The days are then
 * independent, and each is solved in whole numbers. Any multipliers give a bound. Subgradient steps seek the
 * best, each row's scaled by its own usual violation, as in Adam.
 */
export class DayDecomposition {
  private readonly multipliers: Float64Array;
  private readonly days: readonly CheapestDay[];
  private readonly direction: Float64Array;
  private readonly meanSquare: Float64Array;
  /** Per column, at the latest multipliers. */
  private readonly costs: Float64Array;
  private readonly choice: Float64Array;

  constructor(
    ward: Ward,
    private readonly model: AdmissionModel,
  ) {
    const [rows, columns] = [model.linkingRows.length, model.linear.columns.length];
    this.days = model.surgeryDays.map((day) => createCheapestDay(ward, day));
    this.multipliers = new Float64Array(rows);
    this.direction = new Float64Array(rows);
    this.meanSquare = new Float64Array(rows);
    this.costs = new Float64Array(columns);
    this.choice = new Float64Array(columns);
  }

  get meanMultiplier(): number {
    return this.multipliers.reduce((mean, one, _, { length }) => mean + Math.abs(one) / length, 0);
  }

  /** Goes on from the present multipliers, for the model's objective plus a sum. Tells of each better bound. */
  improve(added: LinearSum, { count, first, last }: Steps, onBound: (value: number) => void): DayBound {
    const { multipliers, choice } = this;
    const objective = this.model.linear.objectiveWith(added);
    const shares = new Float64Array(choice.length);
    let best = { value: Number.NEGATIVE_INFINITY, multipliers };
    for (let step = 0; step < count; step++) {
      this.move(objective, first * (last / first) ** (step / count));
      const constant = this.price(objective, multipliers);
      const value = constant + sum(this.chooseDays());
      if (value > best.value) {
        best = { value, multipliers: multipliers.slice() };
        onBound(value);
      }
      for (let column = 0; column < shares.length; column++) shares[column] += choice[column] / count;
    }
    return { ...best, added, shares };
  }

  /** The admissions for which the bound would be too high, if the schedule had to have them. */
  admissionsWhere(
    { value, added, multipliers }: DayBound,
    isTooHigh: (bound: number) => boolean,
  ): DayChoice[] {
    const { costs, choice } = this;
    this.price(this.model.linear.objectiveWith(added), multipliers);
    return this.chooseDays().flatMap((least, day) =>
      this.model.surgeryDays[day].lists
        .flatMap(({ choices }) => choices)
        .filter(({ column }) => {
          // With a reward, the day's least cost is at most that of any choice with this admission, less the reward.
          const cost = costs[column];
          const reward = Math.abs(cost) + Math.abs(least) + Math.abs(value);
          costs[column] -= reward;
          const forced = this.days[day](costs, choice) + reward;
          costs[column] = cost;
          return isTooHigh(value - least + forced);
        }),
    );
  }

  /** Sets `costs`, and returns the constant that goes with them. */
  private price(objective: LinearSum, multipliers: Float64Array): number {
    const { costs } = this;
    let { constant } = objective;
    costs.set(objective.coefficients);
    this.model.linkingRows.forEach(({ columns, coefficients, limit }, row) => {
      const multiplier = multipliers[row];
      if (multiplier === 0) return;
      constant -= multiplier * limit;
      for (let i = 0; i < columns.length; i++) costs[columns[i]] += multiplier * coefficients[i];
    });
    return constant;
  }

  /** Sets `choice`, and returns each day's cost. All other columns stay 0, since none costs less than nothing. */
  private chooseDays(): number[] {
    this.choice.fill(0);
    return this.days.map((cheapestDay) => cheapestDay(this.costs, this.choice));
  }

  private move(objective: LinearSum, stepSize: number): void {
    const { multipliers, direction, meanSquare, choice } = this;
    this.model.linkingRows.forEach(({ columns, coefficients, limit, sense, excess }, row) => {
      let violation = -limit;
      for (let i = 0; i < columns.length; i++) violation += coefficients[i] * choice[columns[i]];
      direction[row] += DIRECTION_WEIGHT * (violation - direction[row]);
      meanSquare[row] += SQUARE_WEIGHT * (violation ** 2 - meanSquare[row]);
      const moved =
        multipliers[row] + (stepSize * direction[row]) / Math.sqrt(meanSquare[row] + LEAST_SQUARE);
      const highest = excess === undefined ? Number.POSITIVE_INFINITY : objective.coefficients[excess];
      multipliers[row] = Math.min(highest, sense === "=" ? moved : Math.max(0, moved));
    });
  }
}
