import { EventEmitter, once, setMaxListeners } from "node:events";

/**
 * The lifetime of a coordinator's timers, sockets and processes. It ends on request or at the first error,
 * wherever that is thrown. From then on no job runs, and `close` cleans up in reverse order.
 */
export class Lifetime {
  private readonly cleanups: (() => unknown)[] = [];
  private readonly errors: unknown[] = [];
  private readonly events = new EventEmitter();
  isOver = false;

  constructor(stop?: AbortSignal) {
    const end = (): void => this.end();
    stop?.addEventListener("abort", end);
    this.defer(() => stop?.removeEventListener("abort", end));
    this.isOver = stop?.aborted ?? false;
  }

  /** Rejects with the first error, from before or during the clean-up. */
  async close(): Promise<void> {
    this.end();
    for (const cleanup of this.cleanups.splice(0).reverse()) {
      try {
        await cleanup();
      } catch (error) {
        this.errors.push(error);
      }
    }
    this.throwIfFailed();
  }

  throwIfFailed(): void {
    if (this.errors.length > 0) throw this.errors[0];
  }

  end(error?: unknown): void {
    if (error && !this.isOver) this.errors.push(error);
    this.isOver = true;
    this.events.emit("change");
  }

  defer(cleanup: () => unknown): void {
    this.cleanups.push(cleanup);
  }

  /** Runs a job, unless the lifetime is over. */
  async attempt(job: () => unknown): Promise<void> {
    try {
      if (!this.isOver) await job();
    } catch (error) {
      this.end(error);
    }
  }

  /** Repeats a job. With `maxShare`, a slow one is spaced out to take no more than that share of the time. */
  every(seconds: number, job: () => unknown, maxShare = Number.POSITIVE_INFINITY): void {
    const repeat = (): void => {
      const startedAt = performance.now();
      this.attempt(job);
      timer = setTimeout(repeat, Math.max(seconds * 1000, (performance.now() - startedAt) / maxShare));
    };
    let timer = setTimeout(repeat, seconds * 1000);
    this.defer(() => clearTimeout(timer));
  }

  /** Starts jobs that go on until their signal aborts. The clean-up aborts them together, and waits for them. */
  background(jobs: readonly ((stop: AbortSignal) => Promise<unknown>)[]): void {
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const ended = jobs.map((job) => this.attempt(() => job(stop.signal)));
    this.defer(() => {
      stop.abort();
      return Promise.all(ended);
    });
  }

  noteChange(): void {
    this.events.emit("change");
  }

  /** Waits until the condition holds or the lifetime is over. It is checked after each `noteChange`. */
  async until(condition: () => boolean): Promise<void> {
    while (!this.isOver && !condition()) await once(this.events, "change");
  }
}
