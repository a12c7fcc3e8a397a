import { nurseMoves, patientMoves } from "../moves/index.ts";
import type { Move, Toolkit } from "../moves/move.ts";
import type { Params } from "../params.ts";
import type { Plan, Score } from "../state/plan.ts";

export interface MoveCount {
  readonly move: string;
  tried: number;
  accepted: number;
}

/** What holds for one round of moves. */
export interface Climate {
  readonly temperature: number;
  /** What the price of a violated limit is multiplied by, and the price of any other. */
  readonly priceRise: number;
  readonly priceFall: number;
  readonly movesPatients: boolean;
}

/** The hot loop: rounds of nurse moves, a look at the prices, and patient moves. */
export interface Annealer {
  /** Stops early only at the thread's `moveLimit`. */
  round(climate: Climate): void;
  /** Forgets the best plan. From now on, only plans better than `score` are kept. */
  lookFor(score: Score): void;
  best(): Plan | null;
  readonly counts: readonly MoveCount[];
  movesMade(): number;
}

interface Batch extends MoveCount {
  readonly attempt: Move;
  /** Tries per round. */
  readonly size: number;
}

const MOVES_PER_PATIENT = 8;
const SMALLEST_ROUND = 500;

export function createAnnealer(toolkit: Toolkit, params: Params, moveLimit: number): Annealer {
  const { ward, detail, ledger, stays, nursing, random, relocation } = toolkit;
  const { totals } = ledger;
  const roundSize = Math.max(SMALLEST_ROUND, MOVES_PER_PATIENT * ward.patients);
  const hasPatients = ward.patients > 0 && ward.rooms > 0;
  const patientBatches = batches(patientMoves, hasPatients ? roundSize : 0);
  const nurseBatches = batches(nurseMoves, ward.rooms > 0 ? roundSize * params["care.nurseMoves"] : 0);
  const best = { day: stays.day.slice(), room: stays.room.slice(), nurseOf: nursing.nurseOf.slice() };
  const toBeat = { violations: 0, cost: 0, isBeaten: false };
  let movesMade = 0;

  function batches<Name extends keyof typeof patientMoves | keyof typeof nurseMoves>(
    moves: Record<Name, (toolkit: Toolkit) => Move>,
    tries: number,
  ): Batch[] {
    const names = (Object.keys(moves) as Name[]).filter((name) => params[`moves.${name}`] > 0);
    const total = names.reduce((sum, name) => sum + params[`moves.${name}`], 0);
    return names.map((name) => {
      const size = Math.ceil((tries * params[`moves.${name}`]) / total);
      return { move: name, attempt: moves[name](toolkit), size, tried: 0, accepted: 0 };
    });
  }

  function keepIfBest(): void {
    if (totals.violations > toBeat.violations) return;
    if (totals.violations === toBeat.violations && totals.cost >= toBeat.cost) return;
    toBeat.violations = totals.violations;
    toBeat.cost = totals.cost;
    toBeat.isBeaten = true;
    best.day.set(stays.day);
    best.room.set(stays.room);
    if (detail.nurses) best.nurseOf.set(nursing.nurseOf);
  }

  function run(batch: Batch, climate: Climate): void {
    const tries = Math.min(batch.size, moveLimit - movesMade);
    const { attempt } = batch;
    const { temperature } = climate;
    let accepted = 0;
    for (let i = 0; i < tries; i++) {
      if (!attempt(random.allowance(temperature))) continue;
      accepted++;
      keepIfBest();
    }
    batch.tried += tries;
    batch.accepted += accepted;
    movesMade += tries;
  }

  return {
    round(climate) {
      if (detail.nurses) for (const batch of nurseBatches) run(batch, climate);
      if (!climate.movesPatients) return;
      ledger.adaptPrices(climate.priceRise, climate.priceFall);
      relocation.refresh();
      for (const batch of patientBatches) run(batch, climate);
    },
    lookFor(score) {
      Object.assign(toBeat, { violations: score.violations, cost: score.cost, isBeaten: false });
      keepIfBest();
    },
    best: () =>
      toBeat.isBeaten ? { ...best, nurseOf: detail.nurses ? best.nurseOf : null, prices: null } : null,
    counts: [...patientBatches, ...nurseBatches],
    movesMade: () => movesMade,
  };
}
