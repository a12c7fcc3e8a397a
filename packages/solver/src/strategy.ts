import type { Params } from "./params.ts";
import { linear, type Span, stretchOf } from "./search/leg.ts";
import { careStage, staffingStage, wardStage } from "./stages.ts";
import { emptyPlan, isBetter, type Plan, type Score } from "./state/plan.ts";
import type { Ward } from "./state/ward.ts";
import type { Team } from "./threads/team.ts";

export interface Mission {
  readonly ward: Ward;
  readonly params: Params;
  /** About how many moves each thread will make. It comes from the budget, never from the clock. */
  readonly effort: number;
  readonly start: { readonly plan: Plan; readonly score: Score } | null;
}

const SKETCH_MOVES_PER_PATIENT = 600;
/** Of the effort. */
const LONGEST_SKETCH = 0.06;
const SKETCH_DEADLINE = 0.4;
const STAFFING_SHARE = 0.015;

/** The whole search, from the first sketch to the last polish. The team keeps the best solution. */
export async function search(team: Team, mission: Mission): Promise<void> {
  const { ward, params, effort, start } = mission;
  await sketch(team, mission);

  const walkers = params["team.walkers"];
  const resumes = start !== null && !(team.best && isBetter(team.best, start.score));
  const wardShare = resumes ? 0 : params["ward.share"];
  const rest: Span = [team.budgetUsed(), 1];
  const staffingBegins = linear(rest, wardShare);
  const careBegins = linear([staffingBegins, 1], STAFFING_SHARE);
  const care = careStage(ward, params, (effort * (1 - wardShare)) / walkers);
  const rules = {
    meetings: params["team.meetings"],
    replace: params["team.replace"],
    revert: params["team.revert"],
  };

  let plans: readonly Plan[] = Array(team.threads * walkers).fill(resumes ? start.plan : emptyPlan(ward));
  if (wardShare > 0) {
    const stage = wardStage(ward, params, (effort * wardShare) / walkers);
    const pack = params["ward.packFrom"];
    const packBegins = linear([rest[0], staffingBegins], pack);
    plans = await team.cool(plans, {
      ...rules,
      meetings: Math.ceil(rules.meetings * pack),
      stage: stretchOf(stage, [0, pack]),
      budget: [rest[0], packBegins],
    });
    plans = await team.cool(plans, {
      ...rules,
      meetings: Math.ceil(rules.meetings * (1 - pack)),
      stage: { ...stretchOf(stage, [pack, 1]), detail: { nurses: false, theaters: true } },
      budget: [packBegins, staffingBegins],
    });
    plans = await team.cool(plans, {
      meetings: 1,
      replace: 0,
      revert: 0,
      stage: staffingStage(care),
      budget: [staffingBegins, careBegins],
    });
  }
  await team.cool(plans, {
    ...rules,
    revert: params["care.revert"],
    replace: params["care.replace"],
    stage: care,
    budget: [careBegins, 1],
  });
}

/** A quick first schedule, so that an interrupted run has something to show. Tries harder until it is feasible. */
async function sketch(team: Team, { ward, params, effort }: Mission): Promise<void> {
  const rules = { meetings: 1, replace: 0, revert: 1, budget: [0, SKETCH_DEADLINE] } as const;
  const longest = LONGEST_SKETCH * effort;
  let moves = Math.min(longest, SKETCH_MOVES_PER_PATIENT * (ward.persons + 20));
  let plans: readonly Plan[] = Array(team.threads).fill(emptyPlan(ward));
  for (; moves <= longest && team.best?.violations !== 0; moves *= 2) {
    const stage = { ...wardStage(ward, params, moves), detail: { nurses: false, theaters: false } };
    plans = await team.cool(plans, { ...rules, moves, stage: { ...stage, violationRate: [1e-5, 1e-5] } });
    const care = { ...careStage(ward, params, moves), violationRate: [1e-5, 1e-5] } as const;
    await team.cool(plans, { ...rules, moves: moves / 2, stage: care });
  }
}
