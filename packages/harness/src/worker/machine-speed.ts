import { setImmediate as yieldToEvents } from "node:timers/promises";
import { median } from "@ihtc/basics";

/** A round ends the measuring if it had the processor to itself. The later ones span several periods of a quota. */
const ROUNDS_MS = [100, 250, 250];
const UNDISTURBED_SHARE = 0.9;
/** The pause between two measurements starts at the first of these, and doubles up to the second. */
const PAUSE_MS = { first: 5000, longest: 60_000 };
const MEASUREMENTS_KEPT = 3;

const STEPS = 200_000;
const table = new Int32Array(2 ** 16);

/** How fast this machine does a fixed task, by the clock: a machine that is busy with other work is slower. */
class MachineSpeed {
  /** In millions of steps a second: the median of the latest measurements. */
  value?: number;
  private measurements: number[] = [];
  private measuring?: Promise<void>;
  private pauseMs = PAUSE_MS.first;
  private dueAt = 0;

  /** Measures again if that is due. It takes a core, so call it only when a slot is free. */
  async refresh(): Promise<void> {
    if (performance.now() >= this.dueAt) {
      this.dueAt = performance.now() + this.pauseMs;
      this.pauseMs = Math.min(2 * this.pauseMs, PAUSE_MS.longest);
      this.measuring = measure().then((speed) => this.add(speed));
    }
    await this.measuring;
  }

  private add(speed: number): void {
    this.measurements = [...this.measurements, speed].slice(-MEASUREMENTS_KEPT);
    this.value = Number(median(this.measurements).toPrecision(4));
  }
}

/** One for all the workers of a process, which would otherwise slow each other's measurements. */
export const machineSpeed = new MachineSpeed();

/** The best round counts, since a brief disturbance says nothing about the machine. */
async function measure(): Promise<number> {
  // The first calls compile the task.
  for (let call = 0; call < 5; call++) fixedTask();
  let best = 0;
  for (const milliseconds of ROUNDS_MS) {
    const { speed, processorShare } = await timeRound(milliseconds);
    best = Math.max(best, speed);
    if (processorShare >= UNDISTURBED_SHARE) break;
  }
  return best;
}

/** The speed of an uninterrupted call, times the share of the processor that the round got. That varies less than the mean. */
async function timeRound(milliseconds: number): Promise<{ speed: number; processorShare: number }> {
  const [start, usageAtStart] = [performance.now(), process.cpuUsage()];
  const durations: number[] = [];
  do {
    const before = performance.now();
    fixedTask();
    durations.push(performance.now() - before);
    await yieldToEvents();
  } while (performance.now() - start < milliseconds);
  const { user, system } = process.cpuUsage(usageAtStart);
  const processorShare = Math.min(1, (user + system) / 1000 / (performance.now() - start));
  const uninterrupted = durations.sort((a, b) => a - b)[Math.floor(durations.length / 4)];
  return { speed: (processorShare * STEPS) / 1000 / uninterrupted, processorShare };
}

/** Like a search: random numbers, reads and writes in a table, and branches. A change here makes stored speeds incomparable. */
function fixedTask(): void {
  let random = 1;
  for (let step = 0; step < STEPS; step++) {
    random ^= random << 13;
    random ^= random >>> 17;
    random ^= random << 5;
    const place = random >>> 16;
    if (random & 1) table[place] += step;
    else table[place] ^= table[random & 0xffff];
  }
}
