/** A value that is computed again only if its input has changed, and then for at most `share` of the time. */
export class ThrottledCache<Value> {
  private latest?: { readonly value: Value; readonly stamp: unknown; readonly restsUntil: number };
  private pending?: Promise<Value>;

  constructor(
    private readonly share: number,
    private readonly compute: () => Value | Promise<Value>,
  ) {}

  /** What there is, without waiting. */
  get value(): Value | undefined {
    return this.latest?.value;
  }

  /** `stamp` stands for the input. Callers that come during the work share its result. */
  async get(stamp: unknown, { isUrgent = false } = {}): Promise<Value> {
    const { latest } = this;
    if (latest && (latest.stamp === stamp || (!isUrgent && performance.now() < latest.restsUntil))) {
      return latest.value;
    }
    this.pending ??= this.renew(stamp).finally(() => {
      this.pending = undefined;
    });
    return this.pending;
  }

  private async renew(stamp: unknown): Promise<Value> {
    const start = performance.now();
    const value = await this.compute();
    this.latest = { value, stamp, restsUntil: start + (performance.now() - start) / this.share };
    return value;
  }
}
