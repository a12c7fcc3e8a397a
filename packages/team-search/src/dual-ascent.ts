import type { Offers } from "./offers.ts";

/** The payments rise together, in steps of this share of the fee, so that no shift uses up a nurse alone. */
const STEP = 1 / 4;

/**
 * Erlenkotter's lower bound for facility location. Each shift of a stay makes a payment. Whatever of it
 * exceeds a nurse's offer goes toward that nurse's fee, and no nurse may collect more than the fee.
 *
 * Take any team. A shift's payment is at most the offer of the nurse who serves it, plus what it gives to
 * that nurse. So the payments together are at most the team's cost, less the slack of each member.
 */
export class DualAscent {
  /** Per shift of the stay. */
  readonly payment: Float64Array;
  /** Per nurse, the part of the fee that is not collected. */
  readonly slack: Float64Array;
  private readonly rising: Int32Array;

  constructor(
    private readonly offers: Offers,
    nurses: number,
  ) {
    this.payment = new Float64Array(offers.start.length);
    this.rising = new Int32Array(offers.start.length);
    this.slack = new Float64Array(nurses);
  }

  /** The bound with these fees per nurse. An infinite fee excludes a nurse, and may leave no team at all. */
  bound(fees: Float64Array): number {
    const { offers, payment, rising } = this;
    this.slack.set(fees);
    for (let i = 0; i < offers.shifts; i++) {
      let k = offers.start[i];
      while (k < offers.start[i + 1] && fees[offers.nurse[k]] === Number.POSITIVE_INFINITY) k++;
      if (k === offers.start[i + 1]) return Number.POSITIVE_INFINITY;
      payment[i] = offers.cost[k];
      rising[i] = i;
    }
    for (let count = offers.shifts; count > 0; ) {
      let kept = 0;
      for (let r = 0; r < count; r++) if (this.raise(rising[r])) rising[kept++] = rising[r];
      count = kept;
    }
    let sum = 0;
    for (let i = 0; i < offers.shifts; i++) sum += payment[i];
    return sum;
  }

  /** Raises a shift's payment by a step, or as far as the slacks allow. Tells whether it may rise further. */
  private raise(i: number): boolean {
    const { slack, payment } = this;
    const { start, nurse, cost, fee } = this.offers;
    const old = payment[i];
    const wanted = old + STEP * fee;
    let raised = wanted;
    for (let k = start[i]; k < start[i + 1] && cost[k] < raised; k++) {
      const most = Math.max(cost[k], old) + slack[nurse[k]];
      if (most < raised) raised = most;
    }
    if (raised <= old) return false;
    for (let k = start[i]; k < start[i + 1] && cost[k] < raised; k++) {
      slack[nurse[k]] -= raised - Math.max(cost[k], old);
    }
    payment[i] = raised;
    return raised === wanted;
  }
}
