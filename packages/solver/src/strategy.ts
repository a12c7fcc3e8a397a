import type { Params } from "./params.ts";
import { linear, type Span, type Stage } from "./search/leg.ts";
import { Stages, strict } from "./stages.ts";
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

/** Shares of what is left after the ward's stages. */
const STAFF_SHARE = 0.015;
const QUENCH_SHARE = 0.07;

const SKETCH_MOVES_PER_PERSON = 600;
/** Of the effort, for one try; and of the budget, for all. */
const LONGEST_SKETCH = 0.06;
const SKETCH_DEADLINE = 0.4;

/** One plan makes good use of about this many moves per person squared. Beyond that, more plans do better. */
const MOVES_PER_PLAN = 6000;
const MOST_PLANS = 32;
const PLANS_TO_REHEAT = 6;
const REHEAT_SHARE = 0.45;
const EFFORT_OF_A_MINUTE = 3e8;

/** The whole search, from the first sketch to the quench. The team keeps the best solution. */
export async function search(team: Team, mission: Mission): Promise<void> {
  const { ward, params, effort, start } = mission;
  const stages = new Stages(ward, params);
  await sketch(team, stages, mission);

  const perThread = params["team.plans"] || plansPerThread(mission);
  const meetings = Math.ceil(params["team.meetings"] * Math.sqrt(Math.max(1, effort / EFFORT_OF_A_MINUTE)));
  // A start that a mere sketch beats has nothing to offer.
  const resumes = start !== null && !(team.best && isBetter(team.best, start.score));
  let plans: readonly Plan[] = Array(team.threads * perThread).fill(resumes ? start.plan : emptyPlan(ward));

  const rest: Span = [team.budgetUsed(), 1];
  let done = 0;
  async function run(share: number, stageFor: (moves: number) => Stage, meetingCount: number): Promise<void> {
    if (share === 0) return;
    const budget: Span = [linear(rest, done), linear(rest, done + share)];
    done += share;
    const stage = stageFor((effort * share) / perThread);
    plans = await team.cool(plans, {
      stage,
      budget,
      meetings: meetingCount,
      replace: params["team.replace"],
    });
  }

  const reheatShare = perThread >= PLANS_TO_REHEAT && params["care.reheat"] > 0 ? REHEAT_SHARE : 0;
  const wardShare = resumes ? 0 : params["ward.share"] * (1 - reheatShare);
  const reshuffleShare = wardShare * params["reshuffle.share"];
  await run(wardShare - reshuffleShare, (moves) => stages.admit(moves), meetings);
  if (reshuffleShare > 0) {
    const { day, prices } = plans[0];
    const waiting = day.filter((each) => each === ward.out).length;
    const cheap = prices?.map((price) => price * params["reshuffle.priceCut"]) ?? null;
    plans = plans.map((plan) => ({ ...plan, prices: cheap }));
    await run(reshuffleShare, (moves) => stages.reshuffle(moves, waiting), meetings);
    plans = plans.map((plan) => ({ ...plan, prices }));
  }

  const careShare = 1 - wardShare - reheatShare;
  const staffShare = resumes ? 0 : careShare * STAFF_SHARE;
  const quenchShare = careShare * QUENCH_SHARE;
  await run(staffShare, (moves) => stages.staff(moves), 1);
  await run(careShare - staffShare - quenchShare, (moves) => stages.care(moves), meetings);
  await run(quenchShare, (moves) => stages.quench(moves), 3);

  await run(reheatShare * (1 - QUENCH_SHARE), (moves) => stages.reheat(moves), meetings);
  await run(reheatShare * QUENCH_SHARE, (moves) => stages.quench(moves), 3);
}

function plansPerThread({ ward, effort }: Mission): number {
  const affordable = Math.round(effort / (MOVES_PER_PLAN * (ward.persons + 10) ** 2));
  return Math.max(1, Math.min(MOST_PLANS, affordable));
}

/** A quick first schedule, so that an interrupted run has something to show. Tries harder until it is feasible. */
async function sketch(team: Team, stages: Stages, { ward, effort }: Mission): Promise<void> {
  const course = { meetings: 1, replace: 0, budget: [0, SKETCH_DEADLINE] } as const;
  const longest = LONGEST_SKETCH * effort;
  let moves = Math.min(longest, SKETCH_MOVES_PER_PERSON * (ward.persons + 20));
  let plans: readonly Plan[] = Array(team.threads).fill(emptyPlan(ward));
  for (; moves <= longest && team.best?.violations !== 0; moves *= 2) {
    plans = await team.cool(plans, { ...course, moves, stage: strict(stages.admit(moves)) });
    await team.cool(plans, { ...course, moves: moves / 2, stage: strict(stages.care(moves)) });
  }
}
