import type { DualAscent } from "./dual-ascent.ts";
import type { Offers } from "./offers.ts";

export const NOBODY = -1;

/** A good team for a stay, picked among the nurses whose fees a dual ascent has paid. No proof rests on it. */
export class PaidTeam {
  /** Per shift of the stay. */
  readonly nurseOf: Int32Array;
  private readonly isMember: Uint8Array;
  private readonly tally: Float64Array;

  constructor(
    private readonly offers: Offers,
    private readonly ascent: DualAscent,
  ) {
    this.nurseOf = new Int32Array(offers.start.length);
    this.isMember = new Uint8Array(ascent.slack.length);
    this.tally = new Float64Array(ascent.slack.length);
  }

  /** Picks the team for the latest ascent, and returns its cost. Those `met` cost no fee. */
  pick(met: readonly number[]): number {
    this.isMember.fill(0);
    this.hireEssential();
    for (let i = 0; i < this.offers.shifts; i++) this.isMember[this.favorite(i)] = 1;
    return this.assignShifts(met);
  }

  /**
   * The team costs more than the bound where a shift pays toward two members. This is the member who
   * collects most from such shifts, or `NOBODY`.
   */
  mostDoubtful(): number {
    const { isMember, tally } = this;
    const { shifts, start, nurse, cost } = this.offers;
    const { payment } = this.ascent;
    let doubtful = NOBODY;
    tally.fill(0);
    for (let i = 0; i < shifts; i++) {
      let members = 0;
      for (let k = start[i]; k < start[i + 1] && cost[k] < payment[i]; k++) members += isMember[nurse[k]];
      if (members < 2) continue;
      for (let k = start[i]; k < start[i + 1] && cost[k] < payment[i]; k++) {
        if (!isMember[nurse[k]]) continue;
        tally[nurse[k]] += payment[i] - cost[k];
        if (doubtful === NOBODY || tally[nurse[k]] > tally[doubtful]) doubtful = nurse[k];
      }
    }
    return doubtful;
  }

  /** Hires each paid nurse who is the only one that some shift can afford, and tallies who can serve most. */
  private hireEssential(): void {
    const { shifts, start, nurse, cost } = this.offers;
    const { payment, slack } = this.ascent;
    this.tally.fill(0);
    for (let i = 0; i < shifts; i++) {
      let paid = 0;
      let last = NOBODY;
      for (let k = start[i]; k < start[i + 1] && cost[k] <= payment[i]; k++) {
        if (slack[nurse[k]] > 0) continue;
        last = nurse[k];
        this.tally[last]++;
        paid++;
      }
      if (paid === 1) this.isMember[last] = 1;
    }
  }

  /** Among those whom a shift can afford: a member, or else the paid nurse who can serve most shifts. */
  private favorite(i: number): number {
    const { start, nurse, cost } = this.offers;
    let favorite = nurse[start[i]];
    for (let k = start[i]; k < start[i + 1] && cost[k] <= this.ascent.payment[i]; k++) {
      if (this.isMember[nurse[k]]) return nurse[k];
      if (this.tally[nurse[k]] > this.tally[favorite]) favorite = nurse[k];
    }
    return favorite;
  }

  private assignShifts(met: readonly number[]): number {
    const { shifts, start, nurse, cost, fee } = this.offers;
    const served = this.tally.fill(0);
    for (const known of met) served[known] = 1;
    let total = 0;
    for (let i = 0; i < shifts; i++) {
      let k = start[i];
      while (!this.isMember[nurse[k]]) k++;
      this.nurseOf[i] = nurse[k];
      total += cost[k] + (served[nurse[k]]++ === 0 ? fee : 0);
    }
    return total;
  }
}
