/** A result that is worked out anew only if its input has changed, and then for only a share of the time. */
export class Kept<Value> {
  private latest?: { readonly value: Value; readonly stamp: unknown; readonly restsUntil: number };
  private pending?: Promise<Value>;
  private readonly share: number;
  private readonly compute: () => Value | Promise<Value>;

  constructor(share: number, compute: () => Value | Promise<Value>) {
    this.share = share;
    this.compute = compute;
  }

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
