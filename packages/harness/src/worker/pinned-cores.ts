import { once } from "node:events";
import { createServer, type Server } from "node:net";
import { counted, InputError, type Warn } from "@ihtc/basics";
import { physicalCores, usableCores } from "@ihtc/disk";
import { findProgram } from "../plan/command-files.ts";

/** How many threads fit this machine. Pinned threads get a physical core each, and leave its hyperthread siblings idle. */
export function coresForRuns(pinCores = false): number {
  return Math.min(usableCores(), (pinCores && physicalCores().length) || Number.POSITIVE_INFINITY);
}

/** The processors that a worker has reserved for its runs. No other worker on this machine pins a run to them. */
export class PinnedCores {
  private readonly locks = new Map<number, Server>();
  private readonly inUse = new Set<number>();

  /** `cores` lists the processors of each physical core. */
  constructor(private readonly cores: readonly number[][] = physicalCores()) {}

  /** Takes a second processor of a physical core only when every core has one taken. Throws if there are too few. */
  async reserve(count: number, warn?: Warn): Promise<void> {
    if (this.cores.length === 0) throw cannotPin("only Linux lets a process choose its cores");
    if (!findProgram("taskset", ".")) throw cannotPin("taskset is not on the PATH, so install util-linux");
    const siblings = this.cores.flatMap((core) => core.slice(1));
    for (const processor of [...this.cores.map(([first]) => first), ...siblings]) {
      const lock = this.locks.size < count && (await lockProcessor(processor));
      if (lock) this.locks.set(processor, lock);
    }
    const [found, all] = [this.locks.size, this.cores.flat().length];
    if (found < count) {
      const others = found < all ? `, and other workers have reserved ${all - found}` : "";
      throw cannotPin(
        `a worker needs ${counted(count, "core")}, but this machine has ${all}${others}. Use fewer workers or slots`,
      );
    }
    if (siblings.some((processor) => this.locks.has(processor))) {
      warn?.(
        `--pin-cores: there are more slots than physical cores (${this.cores.length}), so runs share cores as hyperthreads and slow each other`,
      );
    }
  }

  /** Lends `count` free processors to `work`. Siblings go to the same run where they can. */
  async lend<T>(count: number, work: (processors: number[]) => Promise<T>): Promise<T> {
    const isFree = (processor: number): boolean => this.locks.has(processor) && !this.inUse.has(processor);
    const lent = this.cores.flat().filter(isFree).slice(0, count);
    for (const processor of lent) this.inUse.add(processor);
    try {
      return await work(lent);
    } finally {
      for (const processor of lent) this.inUse.delete(processor);
    }
  }

  release(): void {
    for (const lock of this.locks.values()) lock.close();
    this.locks.clear();
  }
}

/** A socket in Linux's abstract namespace has one owner, needs no file, and is freed when its owner dies. */
async function lockProcessor(processor: number): Promise<Server | undefined> {
  const lock = createServer((connection) => connection.destroy()).listen(`\0ihtc-core-${processor}`);
  return once(lock.unref(), "listening").then(
    () => lock,
    () => undefined,
  );
}

function cannotPin(reason: string): InputError {
  return new InputError(`--pin-cores cannot give each run cores of its own: ${reason}`);
}
