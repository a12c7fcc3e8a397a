/**
 * The lifetime of a coordinator's timers, sockets and processes. It ends on request or at the first error,
 * wherever that is thrown. From then on no job runs, and everything is taken down in reverse order.
 */
export class Session {
  private readonly cleanups: (() => unknown)[] = [];
  private readonly errors: unknown[] = [];
  private readonly ended = new AbortController();

  constructor(private readonly stop?: AbortSignal) {}

  /** Sets things up, waits for the end, and cleans up. Rejects with the first error. */
  async run(setUp: () => Promise<void>): Promise<void> {
    const end = (): void => this.end();
    const over = new Promise((resolve) => this.ended.signal.addEventListener("abort", resolve));
    this.stop?.addEventListener("abort", end);
    if (this.stop?.aborted) end();
    await this.attempt(setUp);
    await over;
    this.stop?.removeEventListener("abort", end);
    for (const cleanup of this.cleanups.reverse()) {
      try {
        await cleanup();
      } catch (error) {
        this.errors.push(error);
      }
    }
    if (this.errors.length > 0) throw this.errors[0];
  }

  end(error?: unknown): void {
    if (error && !this.ended.signal.aborted) this.errors.push(error);
    this.ended.abort();
  }

  defer(cleanup: () => unknown): void {
    this.cleanups.push(cleanup);
  }

  /** Runs a job, unless the session is over. */
  async attempt(job: () => unknown): Promise<void> {
    try {
      if (!this.ended.signal.aborted) await job();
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

  consume<T>(items: AsyncIterable<T>, job: (item: T) => void): void {
    this.attempt(async () => {
      for await (const item of items) await this.attempt(() => job(item));
    });
  }
}
