import type { Statement } from "better-sqlite3";
import type { Store } from "./open.ts";

/** A run's solution, as the validator sees it, and what its solver says about the way there. */
export interface RunResult {
  readonly validation: {
    readonly feasible: boolean;
    readonly cost: number;
    readonly violations: number;
    /** By the validator's name for each soft constraint. */
    readonly costs: Readonly<Record<string, number>>;
  };
  readonly seconds: number;
  /** The solver was stopped, at the deadline or by a wrapper of its own. */
  readonly cutShort: boolean;
  readonly solutionGzip: Buffer;
  readonly replayGzip: Buffer | null;
  readonly search: {
    readonly moves: number | null;
    readonly secondsToFeasible: number | null;
    readonly trace: readonly (readonly [seconds: number, cost: number])[];
    readonly moveCounts: readonly (readonly [move: string, tried: number, accepted: number])[];
    readonly params: object;
    readonly metrics: Readonly<Record<string, number>>;
  } | null;
  /** Set if what was said about the solution is untrue. It belongs in the attempt's `error`. */
  readonly warning: string | null;
}

/** What an attempt ran, used and printed, whether or not it gave a result. Null where it is not known. */
export interface Evidence {
  readonly solverBuild: string | null;
  readonly cpuSeconds: number | null;
  readonly peakMemoryMb: number | null;
  readonly logGzip: Buffer | null;
}

/** Saves what workers report, within the caller's transaction. */
export class ResultWriter {
  private readonly statements: Record<"result" | "output" | "search" | "evidence" | "log", Statement>;

  constructor(db: Store) {
    this.statements = {
      result: db.prepare(
        `INSERT INTO result (run_id, feasible, cost, violations, seconds, cut_short, seconds_to_feasible, moves,
           cost_age_mix, cost_skill, cost_continuity, cost_workload,
           cost_open_theater, cost_surgeon_transfer, cost_delay, cost_unscheduled)
         VALUES (:runId, :feasible, :cost, :violations, :seconds, :cutShort, :secondsToFeasible, :moves,
           :RoomAgeMix, :RoomSkillLevel, :ContinuityOfCare, :ExcessiveNurseWorkload,
           :OpenOperatingTheater, :SurgeonTransfer, :PatientDelay, :ElectiveUnscheduledPatients)`,
      ),
      output: db.prepare("INSERT INTO output (run_id, solution_gzip, replay_gzip) VALUES (?, ?, ?)"),
      search: db.prepare(
        "INSERT INTO search (run_id, trace, move_counts, params, metrics) VALUES (?, ?, ?, ?, ?)",
      ),
      evidence: db.prepare(
        "UPDATE attempt SET solver_build = ?, cpu_seconds = ?, peak_memory_mb = ? WHERE id = ?",
      ),
      log: db.prepare("INSERT OR REPLACE INTO log (attempt_id, gzip) VALUES (?, ?)"),
    };
  }

  saveResult(runId: number, { validation, search, ...result }: RunResult): void {
    this.statements.result.run({
      ...validation.costs,
      runId,
      feasible: Number(validation.feasible),
      cost: validation.cost,
      violations: validation.violations,
      seconds: result.seconds,
      cutShort: Number(result.cutShort),
      secondsToFeasible: search?.secondsToFeasible ?? null,
      moves: search?.moves ?? null,
    });
    this.statements.output.run(runId, result.solutionGzip, result.replayGzip);
    if (!search) return;
    const columns = [search.trace, search.moveCounts, search.params, search.metrics];
    this.statements.search.run(runId, ...columns.map((value) => JSON.stringify(value)));
  }

  saveEvidence(attemptId: number, { solverBuild, cpuSeconds, peakMemoryMb, logGzip }: Evidence): void {
    this.statements.evidence.run(solverBuild, cpuSeconds, peakMemoryMb, attemptId);
    if (logGzip) this.statements.log.run(attemptId, logGzip);
  }
}
