import { formatDuration } from "@ihtc/basics";
import type { SweepOptions } from "@ihtc/harness";
import type { SweepProgress } from "@ihtc/store";
import { SingleBar } from "cli-progress";
import { note, warn } from "./output.ts";

/** Off a terminal, progress is a plain line now and then. */
const LOG_INTERVAL_MS = 30_000;

type DisplayHooks = Required<Pick<SweepOptions, "onProgress" | "onNotice" | "onWarning">>;

/** Shows the progress of `run`, which passes the hooks on to its sweep. */
export async function withSweepDisplay<T>(run: (hooks: DisplayHooks) => Promise<T>): Promise<T> {
  const display = new SweepDisplay();
  try {
    return await run({
      onProgress: (progress) => display.update(progress),
      onNotice: (message) => display.interrupt(() => note(message)),
      onWarning: (message) => display.interrupt(() => warn(message)),
    });
  } finally {
    display.close();
  }
}

/** A live bar for a sweep, which makes way for the lines that are printed meanwhile. */
class SweepDisplay {
  private readonly bar = process.stderr.isTTY
    ? new SingleBar({
        format: "{bar} {text}",
        barsize: 20,
        barCompleteChar: "█",
        barIncompleteChar: "░",
        clearOnComplete: true,
        // Cuts a long line itself, rather than changing the terminal's mode.
        linewrap: true,
      })
    : undefined;
  private shown?: SweepProgress;
  private loggedAt = performance.now();

  update(progress: SweepProgress): void {
    const text = describeProgress(progress);
    if (this.bar) {
      if (!this.shown) this.bar.start(progress.runs, progress.done + progress.failed, { text });
      this.bar.setTotal(progress.runs);
      this.bar.update(progress.done + progress.failed, { text });
      this.shown = progress;
    } else if (performance.now() - this.loggedAt >= LOG_INTERVAL_MS) {
      this.loggedAt = performance.now();
      note(text);
    }
  }

  /** Prints above the bar. */
  interrupt(print: () => void): void {
    const shown = this.shown;
    this.close();
    print();
    if (shown) this.update(shown);
  }

  close(): void {
    this.bar?.stop();
    this.shown = undefined;
  }
}

function describeProgress({ runs, done, failed, running, workers, secondsLeft }: SweepProgress): string {
  return [
    `${done}/${runs} done`,
    failed > 0 && `${failed} failed`,
    workers > 0 ? `${running} running on ${workers} worker${workers > 1 ? "s" : ""}` : "waiting for workers",
    secondsLeft !== null && `${formatDuration(secondsLeft)} left`,
  ]
    .filter(Boolean)
    .join(", ");
}
