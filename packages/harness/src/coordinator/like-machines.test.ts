import { describe, expect, test } from "vitest";
import { coordinate, eventually } from "../testing/coordinate.ts";
import { RawWorker } from "../testing/raw-worker.ts";
import { project } from "../testing/ward.ts";
import { assignRuns } from "./assign-runs.ts";
import { countIdleTime } from "./like-machines.ts";
import { RunQueue } from "./run-queue.ts";
import { Site } from "./site.ts";

const FAST = { name: "fast", speed: 100 };
const SLOW = { name: "slow", speed: 50 };
const OTHER = { name: "other", speed: 100, cpu: "another" };
const configs = ["a", "b", "c"].map((name, index) => ({
  name,
  params: { "ward.startTemperature": index + 1 },
}));
const timed = (keys) => project({ moves: undefined, timeLimit: 10, configs, ...keys });

/** It answers each run at once, until its socket is closed at the end of the test. */
function keepWorking(worker: RawWorker, { speed }): void {
  const work = async () => {
    for (;;) await worker.report((await worker.next("run")).job, { machineSpeed: speed });
  };
  work().catch(() => {});
}

/** The workers join in this order, before any of them reports. */
async function sweepOn(trial, profiles) {
  const { endpoint, outcome } = await coordinate(trial);
  const workers = profiles.map((profile) => new RawWorker(endpoint, profile));
  for (const worker of workers) await worker.beatAndWait();
  for (const [index, worker] of workers.entries()) keepWorking(worker, profiles[index]);
  return outcome;
}

const mixedGroups = ({ select }) =>
  select("SELECT seed FROM runs GROUP BY seed HAVING count(DISTINCT worker) > 1");

describe("the timed runs of one instance and seed", () => {
  test("go to one kind of machine, those of a later config too, whichever worker joins first", async () => {
    const trial = timed({ seeds: 12, configs: configs.slice(0, 2) });
    await sweepOn(trial, [FAST, SLOW, OTHER]);
    trial.edit({ configs });
    expect(await sweepOn(trial, [OTHER, SLOW, FAST])).toMatchObject({ done: 36 });
    expect(trial.select("SELECT DISTINCT worker FROM runs")).toHaveLength(3);
    expect(mixedGroups(trial)).toEqual([]);
  });

  test("stay with one worker while there is other work, though a speed was measured wrongly", async () => {
    const trial = timed({ seeds: 12 });
    await sweepOn(trial, [FAST, { ...SLOW, speed: FAST.speed }]);
    expect(trial.select("SELECT DISTINCT worker FROM runs")).toHaveLength(2);
    expect(mixedGroups(trial).length).toBeLessThanOrEqual(1);
  });

  test.each([
    ["are shared by machines of one kind", {}, { name: "twin", speed: 105 }],
    ["go anywhere if their budget is in moves", { moves: 100, timeLimit: undefined }, SLOW],
  ])("%s", async (_, keys, second) => {
    const trial = timed(keys);
    await sweepOn(trial, [FAST, second]);
    expect(mixedGroups(trial)).toHaveLength(1);
  });

  test.each([
    ["the nearest speed", [SLOW, { name: "near", speed: 70 }], "near"],
    ["another processor", [OTHER, { name: "other", speed: 50, cpu: "a third" }], "other"],
  ])("move together to %s when their kind has left", async (_, profiles, name) => {
    const trial = timed({});
    const { endpoint, outcome } = await coordinate(trial, { leaseSeconds: 2 });
    const [fast, ...others] = [FAST, ...profiles].map((profile) => new RawWorker(endpoint, profile));
    await fast.takeJob();
    await fast.send({ type: "goodbye" });
    for (const worker of others) keepWorking(worker, {});
    await eventually(async () => {
      for (const worker of others) await worker.sendHeartbeat();
      expect(trial.select("SELECT 1 FROM runs WHERE status = 'done'")).toHaveLength(3);
    });
    await outcome;
    expect(trial.select("SELECT DISTINCT worker, cpu FROM runs")).toEqual([
      expect.objectContaining({ worker: name }),
    ]);
  });

  test.each([
    [10, 60],
    [600, 1200],
  ])("of %i s go to another kind once that has idled for %i s", (timeLimit, idleSeconds) => {
    const workerOf = ({ speed }, slots) => ({
      ...{ profile: { slots }, kind: { cpu: "cpu", speed } },
      ...{ site: new Site(""), leases: new Map(), idleSeconds: 0 },
    });
    const [busy, idle] = [workerOf(FAST, 1), workerOf(SLOW, 1)];
    const [first, second] = [1, 2].map((id) => ({
      id,
      config: { threads: 1, command: null, timeLimit },
      kind: busy.kind,
    }));
    busy.leases.set("lease", { run: first });
    const queue = new RunQueue();
    queue.add(second);
    const assignedAfter = (seconds) => {
      countIdleTime(idle, true, seconds);
      const assigned = [];
      assignRuns(queue, { workers: [busy, idle], now: 0 }, (run) => assigned.push(run));
      return assigned;
    };
    expect(assignedAfter(idleSeconds - 1)).toEqual([]);
    expect(assignedAfter(1)).toEqual([second]);
  });
});
