import type { Ward } from "@ihtc/ward";

/** A person who is admitted on a day. An occupant's day is 0. */
export interface CaredStay {
  readonly person: number;
  readonly day: number;
}

/**
 * What each nurse on duty asks for serving each shift of one stay: the cost of the skill that the nurse
 * lacks, plus the price of the workload. The offers for the stay's shift `i` run from `start[i]` up to
 * `start[i + 1]`, cheapest first. One object is filled again for every stay.
 */
export class Offers {
  /** Of the stay, within the horizon. */
  shifts = 0;
  /** What it costs to meet one more nurse: the weight of continuity. */
  readonly fee: number;
  readonly start: Int32Array;
  readonly nurse: Int32Array;
  readonly cost: Float64Array;

  constructor(private readonly ward: Ward) {
    this.fee = ward.weights.continuity;
    this.start = new Int32Array(ward.shifts + 1);
    this.nurse = new Int32Array(ward.onDuty.items.length);
    this.cost = new Float64Array(ward.onDuty.items.length);
  }

  /** `prices` are per duty, for a unit of workload. */
  collect({ person, day }: CaredStay, prices: Float64Array): void {
    const { ward, start } = this;
    const { onDuty } = ward;
    this.shifts = Math.min(ward.stay[person], ward.days - day) * ward.shiftsPerDay;
    for (let i = 0; i < this.shifts; i++) {
      const shift = day * ward.shiftsPerDay + i;
      const required = ward.skillRequired[ward.careStart[person] + i];
      const load = ward.workload[ward.careStart[person] + i];
      start[i + 1] = start[i];
      for (let k = onDuty.start[shift]; k < onDuty.start[shift + 1]; k++) {
        const nurse = onDuty.items[k];
        const shortfall = Math.max(0, required - ward.skill[nurse]);
        this.insert(i, nurse, ward.weights.skill * shortfall + load * prices[shift * ward.nurses + nurse]);
      }
    }
  }

  /** Keeps only offers less than a fee above the cheapest: any other can be traded for that one at no loss. */
  private insert(i: number, newNurse: number, newCost: number): void {
    const { start, nurse, cost, fee } = this;
    const first = start[i];
    if (start[i + 1] > first && newCost >= cost[first] + fee) return;
    let at = start[i + 1]++;
    for (; at > first && cost[at - 1] > newCost; at--) {
      cost[at] = cost[at - 1];
      nurse[at] = nurse[at - 1];
    }
    cost[at] = newCost;
    nurse[at] = newNurse;
    while (start[i + 1] > first + 1 && cost[start[i + 1] - 1] >= cost[first] + fee) start[i + 1]--;
  }
}
