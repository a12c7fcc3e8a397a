import type { MoveContext } from "../move-context/move-context.ts";
import type { Mix } from "../moves/index.ts";
import type { SolverParams } from "../params/params.ts";
import { TOO_EXPENSIVE } from "../state/objective.ts";
import type { Plan, PlanScore } from "../state/plan.ts";
import { type Batch, createBatches, type MoveCount } from "./batches.ts";

/** The values of a stage's settings that hold for one round. */
export interface RoundSettings {
  readonly temperature: number;
  readonly rescueTemperature: number;
  readonly violationRate: number;
  readonly feasibleRate: number | undefined;
  /** By what share of itself a violated limit's price rises per patient move. */
  readonly priceSpeed: number;
}

const MOVES_PER_PATIENT = 8;
const SMALLEST_ROUND = 300;
const FASTEST_PRICE_RISE = 0.25;
/** How quickly all prices move together, as a share of the speed of a single one. */
const COMMON_SPEED = 0.8;
/** Patients count as frozen once fewer of their moves than this change anything. */
const FROZEN_BELOW = 0.0005;
/** Even frozen patients get this share of their moves. */
const LEAST_EFFORT = 0.1;
/** The weight of the past in the running mean of that share. */
const MEMORY = 0.98;

/** The hot loop: rounds of nurse moves, a look at the prices, and patient moves. */
export function createAnnealer(context: MoveContext, params: SolverParams, moveLimit: number) {
  const { ward, scoring, objective, stays, pool, nursing, random, relocation, pick } = context;
  const { totals } = objective;
  const roundSize = Math.max(SMALLEST_ROUND, MOVES_PER_PATIENT * ward.patients);
  const batches = createBatches(context, params, roundSize);
  const best = { day: stays.day.slice(), room: stays.room.slice(), nurseOf: nursing.nurseOf.slice() };
  const bestGenders = pool.genders.slice();
  const bestScore = { violations: 0, cost: 0 };

  let movesMade = 0;
  /** Of the recent patient moves, the share that changed the energy. */
  let changeRate = 1;
  let patientCredit = 0;

  function keepIfBest(): void {
    if (totals.violations > bestScore.violations) return;
    if (totals.violations === bestScore.violations && totals.cost >= bestScore.cost) return;
    bestScore.violations = totals.violations;
    bestScore.cost = totals.cost;
    best.day.set(stays.day);
    best.room.set(stays.room);
    if (scoring.hasRoomGenders) bestGenders.set(pool.genders);
    if (scoring.isExact) best.nurseOf.set(nursing.nurseOf);
  }

  /** Returns how many of the moves changed the energy. */
  function run(batch: Batch, settings: RoundSettings): number {
    const needsRescue = objective.isStuck() && (bestScore.violations > 0 || bestScore.cost === TOO_EXPENSIVE);
    const temperature = Math.max(settings.temperature, needsRescue ? settings.rescueTemperature : 0);
    const tries = Math.min(batch.size, moveLimit - movesMade);
    const { attempt } = batch;
    let accepted = 0;
    let changes = 0;
    let energy = objective.energy();
    for (let i = 0; i < tries; i++) {
      if (!attempt(random.allowance(temperature))) continue;
      accepted++;
      changes += +(objective.energy() !== energy);
      energy = objective.energy();
      keepIfBest();
    }
    batch.tried += tries;
    batch.accepted += accepted;
    movesMade += tries;
    return changes;
  }

  function movePatients(settings: RoundSettings): void {
    const rise = Math.min(FASTEST_PRICE_RISE, settings.priceSpeed * roundSize);
    const { feasibleRate } = settings;
    const lack = feasibleRate === undefined ? 0 : feasibleRate - +(totals.violations === 0);
    const common = 1 + COMMON_SPEED * rise * lack;
    objective.adaptPrices(common * (1 + rise), common * (1 - rise * settings.violationRate));
    relocation.refresh();
    pick.refresh();
    let changes = 0;
    for (const batch of batches.patients) changes += run(batch, settings);
    changeRate = MEMORY * changeRate + ((1 - MEMORY) * changes) / roundSize;
  }

  return {
    /** Forgets the best plan. From now on, only plans with at most this many violations are kept. */
    begin(mix: Mix, mostViolations: number): void {
      batches.resize(mix);
      bestScore.violations = mostViolations;
      bestScore.cost = TOO_EXPENSIVE;
      keepIfBest();
    },
    /** Stops early only at the thread's `moveLimit`. */
    round(settings: RoundSettings): void {
      if (scoring.isExact) for (const batch of batches.nurses) run(batch, settings);
      // Patients freeze long before nurses do, and then sit out most rounds.
      const isFrozen = scoring.isExact && totals.violations === 0 && changeRate < FROZEN_BELOW;
      patientCredit += isFrozen ? Math.max(LEAST_EFFORT, changeRate / FROZEN_BELOW) : 1;
      if (patientCredit < 1) return;
      patientCredit--;
      movePatients(settings);
    },
    best(): (Plan & PlanScore) | null {
      if (bestScore.cost === TOO_EXPENSIVE) return null;
      const nurseOf = scoring.isExact ? best.nurseOf.slice() : null;
      const genders = scoring.hasRoomGenders ? bestGenders.slice() : undefined;
      return { day: best.day.slice(), room: best.room.slice(), nurseOf, genders, prices: null, ...bestScore };
    },
    counts: (): MoveCount[] =>
      [...batches.patients, ...batches.nurses].map(({ move, tried, accepted }) => ({
        move,
        tried,
        accepted,
      })),
    movesMade: (): number => movesMade,
  };
}
