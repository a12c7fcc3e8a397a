import {
  changeStamp,
  currentStage,
  listFailedAttempts,
  loadLog,
  loadTuning,
  readStatus,
  readStore,
  searchRuns,
} from "@ihtc/store";
import { renderDashboard, renderProblem } from "./pages/page.ts";
import { renderProgress } from "./pages/progress.ts";
import { ReportRenderer } from "./report-renderer.ts";
import { existingRun } from "./run-pages.ts";
import { type ServedData, servedSweeps } from "./served-data.ts";
import { ThrottledCache } from "./throttled-cache.ts";

const LATEST_SHOWN = 5;
/** Of the time, however many pages are open. The processor belongs to the sweep. */
const SHARES = { progress: 0.25, report: 0.1 };

interface ProgressReading {
  readonly markup: string;
  readonly isRunning: boolean;
  /** Changes when the report would. */
  readonly reportStamp: string;
}

/** The first page, whose two parts are each renewed at their own pace. No connection stays open in between. */
export class Overview {
  private readonly renderer = new ReportRenderer();
  private readonly progressCache = new ThrottledCache(SHARES.progress, () => readOnce(this.served));
  private readonly reportCache: ThrottledCache<string>;

  /** `explain` describes an error in the report. That is cached like a report, so it is not tried again and again. */
  constructor(
    private readonly served: ServedData,
    explain: (error: unknown) => string,
  ) {
    this.reportCache = new ThrottledCache(SHARES.report, () =>
      this.renderer.render(served).catch((error) => renderProblem(explain(error))),
    );
  }

  async page(): Promise<string> {
    return renderDashboard(this.served.database, await this.progress(), this.reportCache.value);
  }

  async progress(): Promise<string> {
    return (await this.reading()).markup;
  }

  async report(): Promise<string> {
    const { reportStamp, isRunning } = await this.reading();
    return this.reportCache.get(reportStamp, { isUrgent: !isRunning });
  }

  close(): void {
    this.renderer.close();
  }

  private reading(): Promise<ProgressReading> {
    // Time passes, and a coordinator may be killed, with no trace in the file.
    const stamp = this.progressCache.value?.isRunning ? performance.now() : changeStamp(this.served.database);
    return this.progressCache.get(stamp);
  }
}

function readOnce(served: ServedData): ProgressReading {
  const fileStamp = changeStamp(served.database);
  return readStore(served.database, (db) => {
    const names = servedSweeps(db, served);
    const statuses = readStatus(db, served.selection.sweeps);
    const started = statuses.map(({ sweep }) => sweep);
    const tunings = started.flatMap((sweep) => {
      const tuning = loadTuning(db, sweep);
      return tuning && !tuning.outcome?.finished ? { ...tuning, sweep, stage: currentStage(db, sweep) } : [];
    });
    const markup = renderProgress({
      tunings,
      sweeps: statuses,
      latestFailures: listFailedAttempts(db, started, LATEST_SHOWN).map(({ runId, attempt }) => ({
        run: existingRun(db, runId),
        log: loadLog(db, runId, attempt),
      })),
      latestResults: searchRuns(db, started, { status: "done", limit: LATEST_SHOWN }),
    });
    const isRunning = statuses.some(({ state }) => state === "running");
    // A coordinator also writes when it has no new result.
    const counts = statuses.map((of) => [of.state, of.runs, of.done, of.failed, of.failedAttempts]);
    const outcomes = tunings.map(({ outcome }) => outcome?.runs);
    const reportStamp = JSON.stringify([names, counts, outcomes, isRunning || fileStamp]);
    return { markup, isRunning, reportStamp };
  });
}
