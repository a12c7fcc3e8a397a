import { expect, onTestFinished, test, vi } from "vitest";
import { PinnedCores } from "./pinned-cores.ts";

/** Two cores with two hyperthreads each. No machine has these numbers, so no real worker holds them. */
const [A1, A2, B1, B2] = [1, 2, 3, 4].map((number) => 100_000 * process.pid + number);
const CORES = [
  [A1, A2],
  [B1, B2],
];

async function reserved(count, warn = expect.unreachable, cores = CORES) {
  const pinned = new PinnedCores(cores);
  onTestFinished(() => pinned.release());
  await pinned.reserve(count, warn);
  return pinned;
}
const lent = (pinned, count) => pinned.lend(count, async (processors) => processors);

const onLinux = test.skipIf(process.platform !== "linux");

onLinux(
  "workers take a physical core each, then siblings with a warning, and then say why they cannot",
  async () => {
    const [first, second] = await Promise.all([reserved(1), reserved(1)]);
    expect([await lent(first, 1), await lent(second, 1)]).toEqual([[A1], [B1]]);
    const warn = vi.fn();
    await reserved(1, warn);
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("hyperthreads"));
    await expect(reserved(2)).rejects.toThrow(
      "needs 2 cores, but this machine has 4, and other workers have reserved 3",
    );
  },
);

onLinux("runs at the same time get different cores, and siblings go to one run", async () => {
  const pinned = await reserved(4, () => {});
  expect(await Promise.all([lent(pinned, 2), lent(pinned, 2)])).toEqual(CORES);
  expect(await lent(pinned, 1)).toEqual([A1]);
});

test("pinning says what the system lacks", async () => {
  await expect(reserved(1, undefined, [])).rejects.toThrow("only Linux");
  vi.stubEnv("PATH", "/nowhere");
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(reserved(1)).rejects.toThrow("taskset is not on the PATH");
});
