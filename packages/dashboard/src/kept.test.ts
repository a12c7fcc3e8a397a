import { expect, it, onTestFinished, vi } from "vitest";
import { Kept } from "./kept.ts";

it("works only after a change, for its share of the time, and once for all who ask", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  let count = 0;
  const kept = new Kept(0.1, () => {
    vi.advanceTimersByTime(100);
    return ++count;
  });

  expect(await Promise.all([kept.get("a"), kept.get("a")])).toEqual([1, 1]);
  vi.advanceTimersByTime(899);
  expect(await kept.get("b")).toBe(1);
  vi.advanceTimersByTime(2);
  expect([await kept.get("a"), await kept.get("b")]).toEqual([1, 2]);
  expect(await kept.get("c", { isUrgent: true })).toBe(3);
});
