import type { Ward } from "@ihtc/ward";
import { DualAscent } from "./dual-ascent.ts";
import { type CaredStay, Offers } from "./offers.ts";
import { NOBODY, PaidTeam } from "./paid-team.ts";

const HIRED = 0;
const BARRED = Number.POSITIVE_INFINITY;

/**
 * The cheapest nurses for a person who has a room alone, when workload has prices. That is a small
 * facility-location problem, with nurses for facilities and shifts for clients. Branch and bound solves it.
 */
export class TeamSearch {
  private readonly offers: Offers;
  private readonly ascent: DualAscent;
  private readonly team: PaidTeam;
  /** Per nurse, the fee that is still to pay in this branch: the whole, `HIRED` or `BARRED`. */
  private readonly fees: Float64Array;
  private readonly bestNurseOf: Int32Array;
  private bestCost = 0;
  private nodesLeft = 0;

  constructor(ward: Ward) {
    this.offers = new Offers(ward);
    this.ascent = new DualAscent(this.offers, ward.nurses);
    this.team = new PaidTeam(this.offers, this.ascent);
    this.fees = new Float64Array(ward.nurses);
    this.bestNurseOf = new Int32Array(ward.shifts + 1);
  }

  /** No team costs less in skill, continuity and prices. If the nodes suffice, some team costs just this. */
  leastCost(stay: CaredStay, prices: Float64Array, nodes: number): number {
    this.offers.collect(stay, prices);
    this.fees.fill(this.offers.fee);
    this.bestCost = Number.POSITIVE_INFINITY;
    this.nodesLeft = nodes;
    return this.explore(0);
  }

  /** The nurse for each shift of the stay, in the best team found. The next search overwrites it. */
  bestNurses(stay: CaredStay, prices: Float64Array, nodes: number): Int32Array {
    this.leastCost(stay, prices, nodes);
    return this.bestNurseOf.subarray(0, this.offers.shifts);
  }

  /** Returns a cost that is at most that of the best team so far, and of every team in this branch. */
  private explore(feesPaid: number): number {
    const { fees, team } = this;
    const { fee } = this.offers;
    const bound = feesPaid + this.ascent.bound(fees);
    if (bound < this.bestCost) this.keepIfBest(team.pick());
    if (bound >= this.bestCost) return this.bestCost;
    const nurse = --this.nodesLeft > 0 ? team.mostDoubtful() : NOBODY;
    if (nurse === NOBODY || fees[nurse] !== fee) return bound;

    const hopeless = this.barHopeless(bound);
    fees[nurse] = HIRED;
    const withNurse = this.explore(feesPaid + fee);
    fees[nurse] = BARRED;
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

  /** A team costs at least the bound plus any member's slack. Bars those with whom it cannot be the best. */
  private barHopeless(bound: number): number[] {
    const { fees } = this;
    const hopeless = [];
    for (let nurse = 0; nurse < fees.length; nurse++) {
      if (fees[nurse] !== this.offers.fee || bound + this.ascent.slack[nurse] < this.bestCost) continue;
      fees[nurse] = BARRED;
      hopeless.push(nurse);
    }
    return hopeless;
  }
}
