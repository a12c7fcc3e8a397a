import { DualAscent } from "./dual-ascent.ts";
import { type Capacity, Offers } from "./offers.ts";
import { NOBODY, PaidTeam } from "./paid-team.ts";

export interface Team {
  /** One for each shift. The next search overwrites them. */
  readonly nurses: Int32Array;
  readonly cost: number;
  /** No team costs less. It equals `cost` unless the nodes ran out. */
  readonly bound: number;
}

const HIRED = 0;
const EXCLUDED = Number.POSITIVE_INFINITY;

/**
 * The cheapest nurses for one stay: each shift needs one, and each different one costs a fee. That is a small
 * facility-location problem, with nurses for facilities and shifts for clients. Branch and bound solves it.
 */
export class TeamSearch {
  /** To be filled before each run. Every shift needs an offer. */
  readonly offers: Offers;
  private readonly ascent: DualAscent;
  private readonly team: PaidTeam;
  /** Per nurse, the fee that is still to pay in this branch: the whole, `HIRED` or `EXCLUDED`. */
  private readonly fees: Float64Array;
  private readonly bestNurseOf: Int32Array;
  private met: readonly number[] = [];
  private bestCost = 0;
  private nodesLeft = 0;

  constructor(capacity: Capacity, fee: number) {
    this.offers = new Offers(capacity, fee);
    this.ascent = new DualAscent(this.offers, capacity.nurses);
    this.team = new PaidTeam(this.offers, this.ascent);
    this.fees = new Float64Array(capacity.nurses);
    this.bestNurseOf = new Int32Array(capacity.shifts + 1);
  }

  /** Looks at about so many nodes at most. Nurses who are `met` already cost no fee. */
  run(nodes: number, met: readonly number[] = []): Team {
    this.fees.fill(this.offers.fee);
    for (const nurse of met) this.fees[nurse] = HIRED;
    this.met = met;
    this.bestCost = Number.POSITIVE_INFINITY;
    this.nodesLeft = nodes;
    const bound = this.explore(0);
    return { nurses: this.bestNurseOf.subarray(0, this.offers.shifts), cost: this.bestCost, bound };
  }

  /** Returns a cost that is at most that of the best team so far, and of every team in this branch. */
  private explore(feesPaid: number): number {
    const { fees, team } = this;
    const { fee } = this.offers;
    const bound = feesPaid + this.ascent.bound(fees);
    if (bound < this.bestCost) this.keepIfBest(team.pick(this.met));
    if (bound >= this.bestCost) return this.bestCost;
    const nurse = --this.nodesLeft > 0 ? team.mostDoubtful() : NOBODY;
    if (nurse === NOBODY || fees[nurse] !== fee) return bound;

    const hopeless = this.excludeHopeless(bound);
    fees[nurse] = HIRED;
    const withNurse = this.explore(feesPaid + fee);
    fees[nurse] = EXCLUDED;
    const withoutNurse = this.explore(feesPaid);
    fees[nurse] = fee;
    for (const other of hopeless) fees[other] = fee;
    return Math.min(this.bestCost, Math.max(bound, Math.min(withNurse, withoutNurse)));
  }

  private keepIfBest(cost: number): void {
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.bestNurseOf.set(this.team.nurseOf);
  }

  /** A team costs at least the bound plus any member's slack. Excludes those with whom it cannot be the best. */
  private excludeHopeless(bound: number): number[] {
    const { fees } = this;
    const hopeless = [];
    for (let nurse = 0; nurse < fees.length; nurse++) {
      if (fees[nurse] !== this.offers.fee || bound + this.ascent.slack[nurse] < this.bestCost) continue;
      fees[nurse] = EXCLUDED;
      hopeless.push(nurse);
    }
    return hopeless;
  }
}
