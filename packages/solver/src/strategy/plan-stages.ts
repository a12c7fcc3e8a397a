import type { Ward } from "@ihtc/ward";
import type { SolverParams } from "../params/params.ts";
import { type Cooling, linear } from "../search/epoch.ts";
import {
  type Budget,
  expectedMoves,
  isBrief,
  isBriefRunGuided,
  plansPerThread,
  scaledForBriefRun,
  scaledForShortRun,
  shortnessOf,
} from "./budget.ts";
import {
  coolingsBeforeNurses,
  exactCoolings,
  guidedCoolings,
  reshuffle,
  strict,
  whenFull,
} from "./coolings.ts";
import { type Findings, NO_FINDINGS } from "./rules.ts";
import { StageList, type Step } from "./stage-list.ts";

/** The first try's moves per person; the longest try, and the end of the last one, as shares of the budget. */
const SKETCH = { movesPerPerson: 600, longest: 0.06, deadline: 0.4 };
const REPAIR = { movesPerPerson: 100, longest: 0.05, deadline: 0.3 };
/** With so many people, a sketch's nurse moves take too long for the first schedule to wait for them. */
const HUGE_WARD = 1000;

/** Of the time with rooms but no nurses. */
const HOUSE_SHARE = 0.12;
/** The share of the nurses' time that goes to the rooms instead: per share of crowded days, and at most. */
const FOR_CROWDED_DAYS = { factor: 0.8, most: 0.55 };
/** In the guided stages: the same, from no full day to all; what `pool.share` is multiplied by; and House's share. */
const GUIDED = { fromNurses: [0.1, 0.65], pool: 0.8, house: 0.06 } as const;
/** Of the time with nurses. */
const QUENCH_SHARE = 0.07;
/** With time for so many plans on each thread, this share goes to a second and hotter care stage. */
const REHEAT = { plans: 6, share: 0.45 };
/** Of a replan, for the care stage at the beginning, and again at the end. */
const POLISH_SHARE = 0.12;

/**
 * The whole search as a list. A rule may change the findings, and the list is then planned again.
 * A finding changes only the steps after the rule that makes it.
 */
export function planStages(ward: Ward, params: SolverParams, budget: Budget, findings = NO_FINDINGS): Step[] {
  const list = new StageList(ward, { ...params, ...scaledParams(ward, params, budget, findings) }, budget);
  if (ward.replanning) addReplan(list, findings);
  else if (findings.start === "none" && isBrief(ward, budget)) addBriefSearch(list);
  else addWholeSearch(list, findings);
  return list.steps;
}

/** The parameters that the stages use with other values than were given. */
export function scaledParams(
  ward: Ward,
  params: SolverParams,
  budget: Budget,
  { start }: Findings,
): Partial<SolverParams> {
  if (ward.replanning) return {};
  return start === "none" && isBrief(ward, budget)
    ? scaledForBriefRun(ward, params, budget)
    : scaledForShortRun(ward, params, budget);
}

/** Three stages, from a greedy plan. */
function addBriefSearch(list: StageList): void {
  const { ward, params, budget } = list;
  const isGuided = isBriefRunGuided(ward, params, budget);
  const { briefAdmit, briefFit } = (isGuided ? guidedCoolings : coolingsBeforeNurses)(ward, params);
  if (budget.secondsPerReport) list.addRules("offerGreedyPlan");
  list.addRules("startGreedy", "forecastFromBest");
  if (isGuided) list.addRules("relaxWard", "startGreedy");
  list.add("admit", briefAdmit, params["ward.share"] * params["pool.share"]);
  list.add("fit", briefFit, params["ward.share"] * (1 - params["pool.share"]));
  list.addExact("care", exactCoolings(ward, params).briefCare, list.left);
  list.addRules("offerGreedyPlan");
}

function addWholeSearch(list: StageList, findings: Findings): void {
  const { ward, params, budget } = list;
  const { sketch, group } = coolingsBeforeNurses(ward, params);
  const carePlans = plansPerThread(ward, params, budget, "withNurses");
  const reheatShare = carePlans >= REHEAT.plans && params["care.reheat"] > 0 ? REHEAT.share : 0;

  // A quick first schedule, so that an interrupted run has one.
  list.addRules("startEmpty", "forecastFromBest");
  for (const moves of movesOfTries(list, SKETCH, findings)) {
    list.addTry("sketch", strict(sketch), moves, SKETCH.deadline);
    if (ward.persons >= HUGE_WARD) list.addRules("offerFirstPlan");
    const care = strict(exactCoolings(ward, params).care);
    list.addTry(
      "sketch care",
      { ...care, priceSpeed: care.priceSpeed / 2 },
      moves / 2,
      SKETCH.deadline,
      true,
    );
    list.addRules("retryIfInfeasible");
  }

  if (findings.start !== "none") list.addRules("useStartUnlessBeaten");
  if (findings.start !== "given") {
    list.addRules("startEmpty", "forecastFromBest");
    const isGuided = params["guide.used"] && params["ward.share"] * params["pool.share"] > 0;
    (isGuided ? addGuidedDaysAndRooms : addDaysAndRooms)(list, 1 - reheatShare, findings);
  }

  list.plansPerThread = carePlans;
  const careShare = list.left - reheatShare;
  const groupShare = findings.start === "given" ? 0 : careShare * params["care.groupShare"];
  list.add("group", group, groupShare);
  addWithQuench(list, "care", careShare - groupShare, findings.isFull);
  addWithQuench(list, "reheat", reheatShare, findings.isFull);
}

/**
 * Repairs the old plan and polishes it. That finds no long chain of changes, so days and rooms are then
 * planned again, while the price of changes keeps them near the old ones.
 */
function addReplan(list: StageList, findings: Findings): void {
  const { ward, params, budget } = list;
  for (const moves of movesOfTries(list, REPAIR, findings)) {
    list.addTry("repair", strict(exactCoolings(ward, params).care), moves, REPAIR.deadline);
    list.addRules("retryIfInfeasible");
  }
  list.addRules("continueFromBest");
  addWithQuench(list, "care", POLISH_SHARE);

  list.addRules("forecastFromBest");
  addDaysAndRooms(list, 1 - 2 * POLISH_SHARE, findings);
  list.plansPerThread = plansPerThread(ward, params, budget, "withNurses");
  // Where changing a nurse has a price, annealing would not find every old nurse again.
  if (ward.replanning?.prices.nurses !== 0) list.addRules("takeBestNurses");
  else
    list.add(
      "group",
      coolingsBeforeNurses(ward, params).group,
      params["care.groupShare"] * (list.left - POLISH_SHARE),
    );
  addWithQuench(list, "care", list.left - POLISH_SHARE);

  list.addRules("continueFromBest");
  list.plansPerThread = 1;
  addWithQuench(list, "care", list.left);
}

/** Each try has twice the moves of the one before. */
function movesOfTries({ ward, budget }: StageList, limits: typeof SKETCH, { tries }: Findings): number[] {
  const longest = limits.longest * expectedMoves(budget);
  const first = Math.min(longest, limits.movesPerPerson * (ward.persons + 20));
  return Array.from({ length: tries }, (_, earlier) => first * 2 ** earlier).filter(
    (moves) => moves <= longest,
  );
}

/** Days with the beds as one pool, then rooms. It takes its part of the `available` share of the budget. */
function addDaysAndRooms(list: StageList, available: number, { crowdedShare }: Findings): void {
  const { ward, params, budget } = list;
  const { sketch, admit, house, fit } = coolingsBeforeNurses(ward, params);
  const wardShare = available * params["ward.share"];
  const poolShare = wardShare * params["pool.share"];
  list.plansPerThread = plansPerThread(ward, params, budget, "beforeNurses");
  if (poolShare === 0) {
    addWithReshuffle(list, "days and rooms", sketch, wardShare);
    return;
  }
  addWithReshuffle(list, "admit", admit, poolShare);
  list.addRules("countCrowdedDays");
  const fromNurses = Math.min(FOR_CROWDED_DAYS.most, FOR_CROWDED_DAYS.factor * crowdedShare);
  const roomShare = wardShare - poolShare + fromNurses * (available - wardShare);
  list.add("house", house, roomShare * HOUSE_SHARE);
  addWithReshuffle(list, "fit", fit, roomShare * (1 - HOUSE_SHARE));
}

/** The same, guided by the relaxed ward. Only a long run gains from its reshuffles. */
function addGuidedDaysAndRooms(list: StageList, available: number, { crowdedShare }: Findings): void {
  const { ward, params, budget } = list;
  const { admit, house, fit } = guidedCoolings(ward, params);
  const [least, most] = GUIDED.fromNurses;
  const fromNurses = Math.min(most, least + most * crowdedShare * crowdedShare);
  const share = available * linear([params["ward.share"], 1], fromNurses);
  const poolShare = share * GUIDED.pool * params["pool.share"];
  const longness = 1 - shortnessOf(ward, budget);
  list.plansPerThread = plansPerThread(ward, params, budget, "beforeNurses");
  list.addRules("relaxWard");
  addWithReshuffle(list, "admit", admit, poolShare, longness);
  list.add("house", house, (share - poolShare) * GUIDED.house);
  addWithReshuffle(list, "fit", fit, (share - poolShare) * (1 - GUIDED.house), longness);
}

function addWithReshuffle(list: StageList, name: string, cooling: Cooling, share: number, factor = 1): void {
  const again = share * list.params["reshuffle.share"] * factor;
  list.add(name, cooling, share - again);
  list.addRules("correctForecast");
  if (again === 0) return;
  list.addRules("closeAdmissions");
  list.add("reshuffle", reshuffle(cooling, list.ward, list.params), again);
  list.addRules("reopenAdmissions");
}

function addWithQuench(list: StageList, name: "care" | "reheat", share: number, isFull = false): void {
  const coolings = exactCoolings(list.ward, list.params);
  const fitted = (cooling: Cooling): Cooling => (isFull ? whenFull(cooling, list.ward) : cooling);
  list.addExact(name, fitted(coolings[name]), share * (1 - QUENCH_SHARE));
  list.add("quench", fitted(coolings.quench), share * QUENCH_SHARE);
}
