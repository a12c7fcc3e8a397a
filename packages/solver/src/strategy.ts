import type { Params } from "./params.ts";
import { linear, type Span, type Stage } from "./search/leg.ts";
import { admissionWorth } from "./state/ledger.ts";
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

const SKETCH_MOVES_PER_PATIENT = 4000;
const LONGEST_SKETCH = 0.08;
const STAFFING_SHARE = 0.02;

/** The whole search, from the first sketch to the last polish. The team keeps the best solution. */
export async function search(team: Team, mission: Mission): Promise<void> {
  const { ward, params, effort, start } = mission;
  const copies = (plan: Plan, perThread: number): Plan[] => Array(team.threads * perThread).fill(plan);

  // A quick first schedule, so that an interrupted run has something to show.
  const sketch = Math.min(LONGEST_SKETCH, (SKETCH_MOVES_PER_PATIENT * (ward.patients + 1)) / effort);
  await coolTwice(team, mission, copies(emptyPlan(ward), 1), [0, sketch], 0.7, 2);

  const walkers = params["team.walkers"];
  const meetings = params["team.meetings"];
  if (start && !(team.best && isBetter(team.best, start.score))) {
    await coolTwice(team, mission, copies(start.plan, walkers), [sketch, 1], 0, meetings);
  } else {
    await coolTwice(
      team,
      mission,
      copies(emptyPlan(ward), walkers),
      [sketch, 1],
      params["ward.share"],
      meetings,
    );
  }
}

async function coolTwice(
  team: Team,
  { ward, params }: Mission,
  plans: readonly Plan[],
  budget: Span,
  wardShare: number,
  meetings: number,
): Promise<void> {
  const replace = params["team.replace"];
  const staffingBegins = linear(budget, wardShare);
  const careBegins = linear([staffingBegins, budget[1]], STAFFING_SHARE);
  const care = careStage(ward, params);
  const staffing: Stage = {
    ...care,
    movesPatients: false,
    temperature: [care.temperature[0], care.temperature[0]],
  };

  let current = plans;
  if (wardShare > 0) {
    const stage = wardStage(ward, params);
    current = await team.cool(current, { stage, budget: [budget[0], staffingBegins], meetings, replace });
    current = await team.cool(current, {
      stage: staffing,
      budget: [staffingBegins, careBegins],
      meetings: 1,
      replace: 0,
    });
  }
  await team.cool(current, { stage: care, budget: [careBegins, budget[1]], meetings, replace });
}

/** Days and rooms, against an estimate of the nursing cost. */
function wardStage(ward: Ward, params: Params): Stage {
  const from = params["ward.startTemperature"] * admissionWorth(ward);
  const to = params["ward.endTemperature"] * Math.max(1, ward.weights.delay);
  return {
    detail: { nurses: false, theaters: false },
    movesPatients: true,
    temperature: [from, Math.min(from, to)],
    violationRate: [params["ward.startViolations"], params["ward.endViolations"]],
  };
}

/** Everything at once, at the exact cost. */
function careStage({ weights }: Ward, params: Params): Stage {
  const unit = Math.max(1, weights.continuity);
  return {
    detail: { nurses: true, theaters: true },
    movesPatients: true,
    temperature: [
      params["care.startTemperature"] * unit + params["care.startOffset"],
      params["care.endTemperature"] * unit,
    ],
    violationRate: [params["care.startViolations"], params["care.endViolations"]],
  };
}
