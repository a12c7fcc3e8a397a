import type { Progress } from "@ihtc/solver";
import { SingleBar } from "cli-progress";
import { BAR_STYLE, note } from "./output.ts";

const REDRAW_MILLISECONDS = 200;
const SECONDS_BETWEEN_LINES = 10;

/** A bar on a terminal; anywhere else, a plain line now and then. */
export class SolveProgress {
  private readonly published: number | null;
  private bar: SingleBar | undefined;
  private timer: NodeJS.Timeout | undefined;
  private latest: Pick<Progress, "fraction" | "cost"> = { fraction: 0, cost: null };
  private lastLine = 0;

  constructor(published: number | null) {
    this.published = published;
    if (process.stderr.isTTY) this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS);
  }

  update(progress: Progress): void {
    this.latest = progress;
    if (process.stderr.isTTY || progress.seconds - this.lastLine < SECONDS_BETWEEN_LINES) return;
    this.lastLine = progress.seconds;
    note(`${Math.round(100 * progress.fraction)}%  ${this.status()}`);
  }

  /** Takes the bar away while something else is written. The next redraw brings it back. */
  interject(write: () => void): void {
    this.bar?.stop();
    this.bar = undefined;
    write();
  }

  stop(): void {
    clearInterval(this.timer);
    this.bar?.stop();
  }

  private draw(): void {
    const payload = { status: this.status() };
    if (this.bar === undefined) {
      this.bar = new SingleBar({ ...BAR_STYLE, format: "{bar} {percentage}%  {status}" });
      this.bar.start(1, 0, payload);
    }
    this.bar.update(this.latest.fraction, payload);
  }

  private status(): string {
    const { cost } = this.latest;
    const best = cost === null ? "not yet feasible" : `best ${describeCost(cost, this.published)}`;
    return `${Math.floor(process.uptime())} s  ${best}`;
  }
}

export function describeCost(cost: number, published: number | null): string {
  if (published === null) return `cost ${cost}`;
  const gap = (100 * (cost - published)) / published;
  return `cost ${cost} (${gap >= 0 ? "+" : ""}${gap.toFixed(2)}% to the record, ${published})`;
}
