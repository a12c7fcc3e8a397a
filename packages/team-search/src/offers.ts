/** The most that one stay can have of each. */
export interface Capacity {
  readonly nurses: number;
  readonly shifts: number;
  readonly offers: number;
}

/**
 * What each nurse on duty costs in each shift of one stay, apart from the fee. The offers for shift `i` run
 * from `start[i]` up to `start[i + 1]`, cheapest first. One object is filled again for every stay.
 */
export class Offers {
  shifts = 0;
  readonly start: Int32Array;
  readonly nurse: Int32Array;
  readonly cost: Float64Array;

  /** `fee` is what it costs to meet one more nurse. */
  constructor(
    capacity: Capacity,
    readonly fee: number,
  ) {
    this.start = new Int32Array(capacity.shifts + 1);
    this.nurse = new Int32Array(capacity.offers);
    this.cost = new Float64Array(capacity.offers);
  }

  clear(): void {
    this.shifts = 0;
  }

  nextShift(): void {
    this.shifts++;
    this.start[this.shifts] = this.start[this.shifts - 1];
  }

  /** Keeps only offers less than a fee above the shift's cheapest: that one can replace any other at no loss. */
  add(newNurse: number, newCost: number): void {
    const { start, nurse, cost, fee, shifts } = this;
    const first = start[shifts - 1];
    if (start[shifts] > first && newCost >= cost[first] + fee) return;
    let at = start[shifts]++;
    for (; at > first && cost[at - 1] > newCost; at--) {
      cost[at] = cost[at - 1];
      nurse[at] = nurse[at - 1];
    }
    cost[at] = newCost;
    nurse[at] = newNurse;
    while (start[shifts] > first + 1 && cost[start[shifts] - 1] >= cost[first] + fee) start[shifts]--;
  }
}
