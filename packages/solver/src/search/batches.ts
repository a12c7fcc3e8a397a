import type { MoveContext } from "../move-context/move-context.ts";
import { type Mix, nurseMoves, patientMoves, patientMovesByKind } from "../moves/index.ts";
import type { Move } from "../moves/move.ts";
import type { SolverParams } from "../params/params.ts";

export interface MoveCount {
  readonly move: string;
  readonly tried: number;
  readonly accepted: number;
}

/** One move's turn in a round. */
export interface Batch {
  readonly move: string;
  readonly attempt: Move;
  /** Tries per round. */
  size: number;
  tried: number;
  accepted: number;
}

/** What a round is made of. */
export interface Batches {
  readonly patients: readonly Batch[];
  readonly nurses: readonly Batch[];
  /** Sizes the patients' batches for a stage. */
  resize(mix: Mix): void;
}

type MoveName = keyof typeof patientMoves | keyof typeof nurseMoves;
type Moves = Readonly<Partial<Record<MoveName, (context: MoveContext) => Move>>>;

/** With an even mix, a round has about `roundSize` patient moves. */
export function createBatches(context: MoveContext, params: SolverParams, roundSize: number): Batches {
  const { ward } = context;
  const frequency = (move: string): number => params[`moves.${move as MoveName}`];

  function batchesOf(moves: Moves, tries: number): Batch[] {
    const used = Object.entries(moves).filter(([move]) => frequency(move) > 0);
    const total = used.reduce((sum, [move]) => sum + frequency(move), 0);
    return used.map(([move, create]) => {
      const size = Math.ceil((tries * frequency(move)) / total);
      return { move, attempt: create(context), size, tried: 0, accepted: 0 };
    });
  }

  const patients = batchesOf(patientMoves, ward.patients > 0 && ward.rooms > 0 ? roundSize : 0);
  const evenSizes = patients.map(({ size }) => size);
  return {
    patients,
    nurses: batchesOf(nurseMoves, ward.rooms > 0 ? roundSize * params["care.nurseMoves"] : 0),
    resize(mix) {
      patients.forEach((batch, i) => {
        batch.size = Math.ceil(evenSizes[i] * mix[kindOf(batch.move)]);
      });
    },
  };
}

function kindOf(move: string): keyof Mix {
  if (move in patientMovesByKind.days) return "days";
  return move in patientMovesByKind.rooms ? "rooms" : "beds";
}
