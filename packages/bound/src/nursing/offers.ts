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
      this.dropNeedless(i);
    }
  }

  private insert(i: number, nurse: number, cost: number): void {
    let at = this.start[i + 1]++;
    for (; at > this.start[i] && this.cost[at - 1] > cost; at--) {
      this.cost[at] = this.cost[at - 1];
      this.nurse[at] = this.nurse[at - 1];
    }
    this.cost[at] = cost;
    this.nurse[at] = nurse;
  }

  /** An offer that is a whole fee above the cheapest can always be traded for that one, at no loss. */
  private dropNeedless(i: number): void {
    const { start, cost } = this;
    const needless = cost[start[i]] + this.fee;
    while (start[i + 1] > start[i] + 1 && cost[start[i + 1] - 1] >= needless) start[i + 1]--;
  }
}
