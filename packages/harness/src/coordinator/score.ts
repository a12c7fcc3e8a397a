import { InputError } from "@ihtc/files";
import { type Instance, parseInstance, parseSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { LRUCache } from "lru-cache";
import type { SweepInstance } from "../plan/sweep.ts";
import { unpack } from "../protocol/framing.ts";
import type { Failure, Result, Search } from "../protocol/messages.ts";

export type Fault = Pick<Failure, "ending" | "error">;

/** A result as the coordinator's own validator sees it. */
export interface Score {
  readonly validation: ReturnType<typeof validate>;
  readonly seconds: number;
  readonly solutionGzip: Buffer;
  readonly replayGzip: Buffer | null;
  readonly search: Search | null;
  /** Set if what the worker said about the solution was untrue. */
  readonly falseClaim: string | null;
}

/** Parsed instances are kept while their files add up to no more than this. */
const CACHE_BYTES = 64 * 2 ** 20;

export class Scorer {
  private readonly instances = new LRUCache<SweepInstance, Instance>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (_, file) => file.bytes.length,
    memoMethod: (file) => parseInstance(file.bytes, file.label),
  });

  score(file: SweepInstance, result: Result, [solutionGzip, replayGzip]: readonly Buffer[]): Score | Fault {
    const fault = (ending: Fault["ending"], cause: string): Fault => ({
      ending,
      error: `${cause}\n${result.errorOutput}`.trim(),
    });
    const solutionFile = solutionGzip && unpack(solutionGzip);
    if (!solutionFile || (replayGzip && !unpack(replayGzip))) {
      return fault("invalid", "The files of the result are missing, too large or not gzip");
    }

    const instance = this.instances.memo(file);
    let validation: Score["validation"] | InputError;
    try {
      validation = validate(instance, parseSolution(solutionFile, "The solver's output", instance));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      validation = error;
    }
    const meansInfeasible = !(validation instanceof InputError || validation.feasible);
    if (result.exitStatus !== 0 && !meansInfeasible) {
      return fault("crashed", `The solver exited with status ${result.exitStatus}`);
    }
    if (validation instanceof InputError) return fault("invalid", validation.message);

    const falseClaim = result.search && findFalseClaim(result.search, validation);
    const search = falseClaim ? null : result.search;
    return {
      validation,
      seconds: result.seconds,
      solutionGzip,
      replayGzip: replayGzip ?? null,
      search,
      falseClaim,
    };
  }
}

function findFalseClaim(search: Search, { feasible, cost }: Score["validation"]): string | null {
  if (!feasible) {
    const claimsFeasible = search.trace.length > 0 || search.secondsToFeasible !== null;
    return claimsFeasible ? "The worker claimed a feasible solution, but it is infeasible" : null;
  }
  const claims = [search.cost, ...search.trace.map(([, best]) => Math.min(best, cost))];
  const untrue = claims.find((claim) => Math.abs(claim - cost) > 1e-9 * cost);
  return untrue === undefined
    ? null
    : `The worker claimed a cost of ${untrue}, but the solution costs ${cost}`;
}
