import { expect, it, onTestFinished, vi } from "vitest";
import { ThrottledCache } from "./throttled-cache.ts";

it("works only after a change, for its share of the time, and once for all who ask", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  let count = 0;
  const cache = new ThrottledCache(0.1, () => {
    vi.advanceTimersByTime(100);
    return ++count;
  });

  expect(await Promise.all([cache.get("a"), cache.get("a")])).toEqual([1, 1]);
  vi.advanceTimersByTime(899);
  expect(await cache.get("b")).toBe(1);
  vi.advanceTimersByTime(2);
  expect([await cache.get("a"), await cache.get("b")]).toEqual([1, 2]);
  expect(await cache.get("c", { isUrgent: true })).toBe(3);
});
