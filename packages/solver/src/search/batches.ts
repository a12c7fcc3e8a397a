import type { MoveContext } from "../move-context/move-context.ts";
import { guidedMoves, kindOf, type Mix, nurseMoves, patientMoves } from "../moves/index.ts";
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
  /** Tries per round: with an even mix, and in the present stage. */
  readonly evenSize: number;
  size: number;
  tried: number;
  accepted: number;
}

type MoveName = keyof typeof patientMoves | keyof typeof guidedMoves | keyof typeof nurseMoves;
type Moves = Readonly<Partial<Record<MoveName, (context: MoveContext) => Move>>>;

/**
 * What a round is made of.
 * With an even mix, a round has about `roundSize` patient moves, as many guided ones, and as many nurse moves.
 */
export function createBatches(context: MoveContext, params: SolverParams, roundSize: number) {
  const { ward } = context;
  const frequency = (move: string): number => params[`moves.${move as MoveName}`];

  function batchesOf(moves: Moves, tries: number): Batch[] {
    const used = Object.entries(moves).filter(([move]) => frequency(move) > 0);
    const total = used.reduce((sum, [move]) => sum + frequency(move), 0);
    return used.map(([move, create]) => {
      const evenSize = (tries * frequency(move)) / total;
      return { move, attempt: create(context), evenSize, size: 0, tried: 0, accepted: 0 };
    });
  }

  const patients = [patientMoves, guidedMoves].flatMap((moves) =>
    batchesOf(moves, ward.patients > 0 && ward.rooms > 0 ? roundSize : 0),
  );
  const nurses = batchesOf(nurseMoves, ward.rooms > 0 ? roundSize : 0);
  return {
    patients,
    nurses,
    /** Sizes the batches for a stage. */
    resize(mix: Mix): void {
      for (const batch of patients)
        batch.size = Math.ceil(Math.ceil(batch.evenSize) * (mix[kindOf(batch.move)] ?? 0));
      for (const batch of nurses) batch.size = Math.ceil(batch.evenSize * (mix.nurses ?? 0));
    },
  };
}
