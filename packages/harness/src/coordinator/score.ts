import { InputError } from "@ihtc/basics";
import { type Instance, parseInstance, parseSolution } from "@ihtc/model";
import type { Evidence, RunResult } from "@ihtc/store";
import { validate } from "@ihtc/validator";
import { LRUCache } from "lru-cache";
import type { Config, SweepInstance } from "../plan/sweep.ts";
import { unpack } from "../protocol/framing.ts";
import type { Claims, FailureMessage, ResultMessage, Search } from "../protocol/messages.ts";

export type Fault = Pick<FailureMessage, "ending" | "error">;

type Validation = ReturnType<typeof validate>;
type Checked = Pick<RunResult, "search" | "warning">;

/** Parsed instances are kept while their files add up to no more than this. */
const CACHE_BYTES = 64 * 2 ** 20;

/** Checks what workers report, with the coordinator's own validator. */
export class Scorer {
  private readonly instances = new LRUCache<SweepInstance, Instance>({
    maxSize: CACHE_BYTES,
    sizeCalculation: (_, file) => file.bytes.length,
    memoMethod: (file) => parseInstance(file.bytes, file.label),
  });
  /** By config, the builds that have given it results. */
  private readonly builds = new Map<string, string[]>();

  score(
    run: { readonly config: Pick<Config, "name">; readonly instance: SweepInstance },
    report: ResultMessage | FailureMessage,
    [solutionGzip, replayGzip]: readonly Buffer[],
  ): RunResult | Fault {
    if (report.type === "failure") return report;
    const { seconds, exitStatus, cutShort = false, search, claims } = report;
    const fault = (ending: Fault["ending"], cause: string): Fault => ({
      ending,
      error: `${cause}\n${report.errorOutput}`.trim(),
    });
    const solutionFile = solutionGzip && unpack(solutionGzip);
    if (!solutionFile || (replayGzip && !unpack(replayGzip))) {
      return fault("invalid", "The files of the result are missing, too large or not gzip");
    }

    const validation = this.validate(run.instance, solutionFile);
    const meansInfeasible = !(validation instanceof InputError || validation.feasible);
    if (exitStatus !== 0 && !meansInfeasible) {
      return fault("crashed", `The solver exited with status ${exitStatus}`);
    }
    if (validation instanceof InputError) {
      return cutShort
        ? fault("timeout", `The solver ran out of time, and left no valid solution. ${validation.message}`)
        : fault("invalid", validation.message);
    }
    const checked = search ? checkSearch(search, validation) : checkClaims(claims, validation);
    const warnings = [checked.warning, this.noteBuild(run.config, report.build)];
    return {
      ...{ validation, seconds: Math.round(seconds * 1000) / 1000, cutShort },
      ...{ solutionGzip, replayGzip: replayGzip ?? null },
      search: checked.search,
      warning: warnings.filter(Boolean).join(". ") || null,
    };
  }

  /** A warning for the first result of each further build. */
  private noteBuild({ name }: Pick<Config, "name">, build: string | undefined): string | undefined {
    const known = this.builds.get(name) ?? [];
    if (build === undefined || known.includes(build)) return undefined;
    this.builds.set(name, [...known, build]);
    if (known.length === 0) return undefined;
    return `This is solver build ${build}, and other results of its config are of ${known.join(", ")}`;
  }

  private validate(file: SweepInstance, solutionFile: Buffer): Validation | InputError {
    const instance = this.instances.memo(file);
    try {
      return validate(instance, parseSolution(solutionFile, "The solver's output", instance));
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
}

export function evidenceOf({ build, usage, machineSpeed, log }: ResultMessage | FailureMessage): Evidence {
  const logGzip = log ? Buffer.from(log, "base64") : undefined;
  return {
    solverBuild: build ?? null,
    cpuSeconds: usage?.cpuSeconds ?? null,
    peakMemoryMb: usage?.peakMemoryMb ?? null,
    machineSpeed: machineSpeed ?? null,
    logGzip: logGzip && unpack(logGzip) ? logGzip : null,
  };
}

/** Our own solver is never wrong about its costs, so a false report of a search is dropped whole. */
function checkSearch(search: Search, validation: Validation): Checked {
  const claimsFeasible = search.trace.length > 0 || search.secondsToFeasible !== null;
  const costs = [search.cost, ...search.trace.map(([, best]) => Math.min(best, validation.cost))];
  const falseClaim = findFalseClaim(validation.feasible || claimsFeasible ? costs : [], validation);
  return falseClaim
    ? { search: null, warning: `The worker claimed ${falseClaim}` }
    : { search: { ...search, metrics: {} }, warning: null };
}

/** A command's trace is kept as its own claim, with a warning if it promises more than the solution holds. */
function checkClaims(claims: Claims | undefined, validation: Validation): Checked {
  if (!claims) return { search: null, warning: null };
  const lowest = Math.min(validation.cost, ...claims.trace.map(([, cost]) => cost));
  const falseClaim = findFalseClaim(claims.trace.length > 0 ? [lowest] : [], validation);
  return {
    search: { ...claims, moves: null, secondsToFeasible: null, moveCounts: [], params: {} },
    warning: falseClaim ? `The solver's trace claims ${falseClaim}` : null,
  };
}

function findFalseClaim(claimedCosts: readonly number[], { feasible, cost }: Validation): string | undefined {
  if (!feasible) return claimedCosts.length > 0 ? "a feasible solution, but it is infeasible" : undefined;
  const falseClaim = claimedCosts.find((claim) => Math.abs(claim - cost) > 1e-9 * cost);
  return falseClaim === undefined ? undefined : `a cost of ${falseClaim}, but the solution costs ${cost}`;
}
