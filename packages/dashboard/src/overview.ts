import { renderDashboard, renderProblem, renderProgress } from "@ihtc/report/live";
import { changeStamp, describeStopped, latestRuns, readStatus, readStore } from "@ihtc/store";
import { Kept } from "./kept.ts";
import { ReportDrawer } from "./report-drawer.ts";
import { type Watched, watchedSweeps } from "./watched.ts";

const LATEST = { limit: 5 };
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
  private readonly watched: Watched;
  private readonly drawer = new ReportDrawer();
  private readonly keptProgress = new Kept(SHARES.progress, () => readOnce(this.watched));
  private readonly keptReport: Kept<string>;

  /** `explain` words a failure of the report, which is kept like a report, so that it is not tried again and again. */
  constructor(watched: Watched, explain: (error: unknown) => string) {
    this.watched = watched;
    this.keptReport = new Kept(SHARES.report, () =>
      this.drawer.draw(watched).catch((error) => renderProblem(explain(error))),
    );
  }

  async page(): Promise<string> {
    return renderDashboard(this.watched.database, await this.progress(), this.keptReport.value);
  }

  async progress(): Promise<string> {
    return (await this.reading()).markup;
  }

  async report(): Promise<string> {
    const { reportStamp, isRunning } = await this.reading();
    return this.keptReport.get(reportStamp, { isUrgent: !isRunning });
  }

  close(): void {
    this.drawer.close();
  }

  private reading(): Promise<ProgressReading> {
    // Time passes, and a coordinator may be killed, with no trace in the file.
    const stamp = this.keptProgress.value?.isRunning ? performance.now() : changeStamp(this.watched.database);
    return this.keptProgress.get(stamp);
  }
}

function readOnce(watched: Watched): ProgressReading {
  const fileStamp = changeStamp(watched.database);
  return readStore(watched.database, (db) => {
    const names = watchedSweeps(db, watched);
    const statuses = readStatus(db, watched.selection.sweeps);
    const run = statuses.map(({ sweep }) => sweep);
    const markup = renderProgress({
      sweeps: statuses.map((status) => ({
        ...status,
        remark: status.state === "stopped" ? describeStopped(status) : null,
      })),
      failed: latestRuns(db, run, { status: "failed" }, LATEST),
      finished: latestRuns(db, run, { status: "done" }, LATEST),
    });
    const isRunning = statuses.some(({ state }) => state === "running");
    // A coordinator also writes when it has no new result.
    const counts = statuses.map(({ state, runs, done, failed }) => [state, runs, done, failed]);
    return { markup, isRunning, reportStamp: JSON.stringify([names, counts, isRunning || fileStamp]) };
  });
}
