import type { Ward } from "@ihtc/ward";
import { type NursingFloor, pricedFloor } from "./nursing/nursing-floor.ts";
import { type CaredStay, createStayNurses, type StayNurses } from "./nursing/stay-nurses.ts";
import { type StayShare, WorkloadPrices } from "./nursing/workload-prices.ts";
import type { LinearSum } from "./program/linear-model.ts";
import type { AdmissionModel } from "./relaxation/admission-model.ts";

/** The nodes of one team search: for a stay's cost, and for a step of the prices. */
const MOST_NODES = 500;
const FITTING_NODES = 10;
/** On a large ward, the nodes are fewer, so that costing every stay looks at no more offers than this. */
const MOST_OFFERS = 3e8;
/** An admission is unlikely if its share in a fractional solution is below this. */
const UNLIKELY = 1e-4;

/** Fits the prices of workload to solutions of the admission model, and gives its nursing costs at them. */
export class Pricing {
  readonly plainCost: LinearSum;
  /** Of one column, at the plain floor. At least 1. */
  readonly highestCost: number;
  private readonly stayNurses: StayNurses;
  private readonly workloadPrices: WorkloadPrices;
  private readonly nodes: number;

  constructor(
    private readonly ward: Ward,
    private readonly model: AdmissionModel,
    private readonly plain: NursingFloor,
  ) {
    const offersPerDay = ward.onDuty.items.length / ward.days;
    const stays = [...model.admissions, ...model.occupants];
    const days = stays.reduce(
      (sum, { person, day }) => sum + Math.min(ward.stay[person], ward.days - day),
      0,
    );
    this.nodes = Math.min(MOST_NODES, Math.ceil(MOST_OFFERS / (days * offersPerDay)));
    this.plainCost = model.nursingCost(plain);
    this.highestCost = model.linear
      .objectiveWith(this.plainCost)
      .coefficients.reduce((a, b) => Math.max(a, b), 1);
    this.stayNurses = createStayNurses(ward);
    this.workloadPrices = new WorkloadPrices(ward, this.stayNurses, Math.min(FITTING_NODES, this.nodes));
  }

  /** Moves the prices toward the best for a solution, which may be fractional, at a pace up to 1. */
  fit(solution: Float64Array, pace: number): Float64Array {
    const { admissions, occupants } = this.model;
    const stays = [
      ...admissions.map((admission): StayShare => [admission, solution[admission.column]]),
      ...occupants.map((stay): StayShare => [stay, 1]),
    ];
    return this.workloadPrices.fit(
      stays.filter(([, share]) => share >= UNLIKELY),
      pace,
    );
  }

  /** Given a fractional solution, it saves time with a weaker floor for the admissions that are unlikely in it. */
  nursingCost(prices: Float64Array, shares?: Float64Array): LinearSum {
    const { ward, model, stayNurses, plain } = this;
    const unlikely = new Set<CaredStay>(
      shares && model.admissions.filter(({ column }) => shares[column] < UNLIKELY),
    );
    // Both are lower bounds, as prices are never negative. The plain one helps where the nodes run out.
    const stayCost = (stay: CaredStay): number =>
      Math.max(plain.stayCost(stay), stayNurses(stay, prices, unlikely.has(stay) ? 1 : this.nodes).bound);
    return model.nursingCost(pricedFloor(ward, prices, stayCost));
  }
}
