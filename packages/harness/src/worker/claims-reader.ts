import type { Readable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { MAX_METRICS, MAX_TRACE_POINTS, METRIC_NAME } from "../protocol/limits.ts";
import type { Claims } from "../protocol/messages.ts";

const MAX_LINE_LENGTH = 2 ** 16;

type Point = Claims["trace"][number];

/** Gathers a command's metrics and trace from its lines of the form `ihtc: {"cost": 9, "iterations": 77}`. */
export class ClaimsReader {
  private readonly metrics = new Map<string, number>();
  /** Every `stride`th point. The stride doubles whenever the trace is full. */
  private trace: Point[] = [];
  private stride = 1;
  private points = 0;
  private lastPoint?: Point;
  private ignoredLines = 0;
  private readonly unfinishedLines = new Map<Readable, string>();

  constructor(private readonly secondsNow: () => number) {}

  follow(stream: Readable): void {
    const decoder = new StringDecoder();
    stream.on("data", (chunk: Buffer) => {
      const text = (this.unfinishedLines.get(stream) ?? "") + decoder.write(chunk);
      const end = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
      this.readLines(text.slice(0, end));
      this.unfinishedLines.set(stream, text.slice(end, end + MAX_LINE_LENGTH));
    });
  }

  /** `claims` is undefined if there were none. `remark` tells the solver's author what was not understood. */
  finish(): { claims?: Claims; remark: string } {
    for (const line of this.unfinishedLines.values()) this.readLines(line);
    const { trace, lastPoint, metrics, ignoredLines } = this;
    if (lastPoint && trace.at(-1) !== lastPoint)
      trace[Math.min(trace.length, MAX_TRACE_POINTS - 1)] = lastPoint;
    return {
      claims: lastPoint || metrics.size > 0 ? { trace, metrics: Object.fromEntries(metrics) } : undefined,
      remark: ignoredLines
        ? `\n[ihtc ignored ${ignoredLines} of the "ihtc:" lines. Each must hold a JSON object of numbers, ` +
          `and a run may have ${MAX_METRICS} names of up to 100 characters]\n`
        : "",
    };
  }

  private readLines(text: string): void {
    for (const [, json] of text.matchAll(/^ihtc:(.*)$/gm)) {
      const numbers = numbersIn(json);
      const newNames = numbers?.filter(([name]) => name !== "cost" && !this.metrics.has(name)) ?? [];
      if (!numbers || this.metrics.size + newNames.length > MAX_METRICS) {
        this.ignoredLines++;
        continue;
      }
      for (const [name, value] of numbers) {
        if (name === "cost") this.addPoint(value);
        else this.metrics.set(name, value);
      }
    }
  }

  private addPoint(cost: number): void {
    this.lastPoint = [Math.round(this.secondsNow() * 1000) / 1000, cost];
    if (this.trace.length === MAX_TRACE_POINTS) {
      this.trace = this.trace.filter((_, index) => index % 2 === 0);
      this.stride *= 2;
    }
    if (this.points++ % this.stride === 0) this.trace.push(this.lastPoint);
  }
}

function numbersIn(json: string): [name: string, value: number][] | undefined {
  if (!json.trimStart().startsWith("{")) return undefined;
  try {
    const entries = Object.entries<number>(JSON.parse(json));
    const isValid = entries.every(([name, value]) => METRIC_NAME.test(name) && Number.isFinite(value));
    return isValid ? entries : undefined;
  } catch {
    return undefined;
  }
}
