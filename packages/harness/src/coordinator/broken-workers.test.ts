import { describe, expect, test } from "vitest";
import { coordinate, endings, eventually, expectOneResultPerRun } from "../testing/coordinate.ts";
import { RawWorker } from "../testing/raw-worker.ts";
import { project, scripted } from "../testing/ward.ts";

const CRASH = { type: "failure", ending: "crashed", error: "no such library\nat line 3" };
const always = () => true;
const never = () => false;
const isBad = (job) => Boolean(job.command?.includes("bad") || job.params["ward.startTemperature"]);

async function start(keys, options = {}) {
  const trial = project(keys);
  const coordinator = await coordinate(trial, options);
  /** A worker that is assigned its first run, but does nothing until `work` is called. */
  async function join(name, crashes, profile = {}) {
    const worker = new RawWorker(coordinator.endpoint, { name, allowsCommands: true, ...profile });
    await worker.beatAndWait();
    const doOne = async () => {
      const { job } = await worker.next("run");
      await worker.report(job, crashes(job) ? CRASH : {});
    };
    const work = async () => {
      for (;;) await doOne();
    };
    // It works until its socket is closed, at the end of the test.
    return { doOne, work: () => void work().catch(() => {}) };
  }
  const count = (where) => trial.select(`SELECT count(*) AS n FROM attempts WHERE ${where}`)[0].n;
  return { trial, ...coordinator, join, count };
}

describe("a broken worker", () => {
  test.each([
    ["on another host", ["elsewhere"], 2],
    ["on the same host, with no retries to spare", ["here"], 0],
    ["among more broken ones than there are retries", ["elsewhere", "elsewhere", "here", "here"], 1],
  ])("is rested and named, and gives its runs back: %s", async (_, hosts, retries) => {
    const { trial, join, count, outcome, warnings } = await start({ seeds: 60, retries });
    // The healthy worker is in a long run while the others fail as fast as they can.
    const healthy = await join("healthy", never);
    for (const [n, host] of hosts.entries()) (await join(`broken${n}`, always, { host })).work();
    await eventually(() => expect(count("ending = 'crashed'")).toBeGreaterThanOrEqual(3 * hosts.length));
    healthy.work();

    expect(await outcome).toEqual({ done: 60, failed: 0, left: 0 });
    expectOneResultPerRun(trial, 60);
    expect(count("ending = 'crashed'")).toBe(0);
    expect(count("ending = 'returned' AND error LIKE 'no such library%'")).toBeLessThan(8 * hosts.length);
    expect(warnings[0]).toMatch(/^An attempt failed/);
    expect(warnings.slice(1).toSorted()).toEqual(
      hosts.map((_, n) => expect.stringMatching(`^Resting the worker broken${n}: .* no such library$`)),
    );
  });

  test("that lacks one command goes on with the others", async () => {
    const configs = [scripted("lacking", "bad"), scripted("other", "good")];
    const { trial, join, outcome } = await start({ seeds: 10, retries: 0, configs });
    const healthy = await join("healthy", never);
    (await join("lacking", isBad)).work();
    const waiting = "SELECT 1 FROM runs WHERE config = 'other' AND status = 'pending'";
    await eventually(() => expect(trial.select(waiting)).toEqual([]));
    healthy.work();
    expect(await outcome).toEqual({ done: 20, failed: 0, left: 0 });
  });

  test("that is the first to join leaves the runs for a later one", async () => {
    const { join, count, outcome, warnings } = await start({ seeds: 5, retries: 0 });
    (await join("broken", always)).work();
    await eventually(() => expect(count("ending = 'crashed'")).toBe(5));
    (await join("healthy", never)).work();
    expect(await outcome).toEqual({ done: 5, failed: 0, left: 0 });
    expect(warnings[1]).toMatch(/Run after run fails on here: no such library/);
  });

  test("that broke along with its neighbour is still found out", async () => {
    const { join, count, outcome } = await start({ seeds: 30 });
    let isBroken = false;
    const healthy = await join("healthy", never);
    const pair = [await join("one", () => isBroken), await join("other", () => isBroken)];
    for (const worker of pair) await worker.doOne();
    isBroken = true;
    for (const worker of pair) worker.work();
    await eventually(() => expect(count("ending = 'crashed'")).toBeGreaterThanOrEqual(6));
    healthy.work();
    expect(await outcome).toEqual({ done: 30, failed: 0, left: 0 });
  });

  test("that broke late is tried again after its rest, and comes back once it is repaired", async () => {
    const { join, count, outcome } = await start({ seeds: 10 });
    let isBroken = false;
    const healthy = await join("healthy", never);
    const unstable = await join("unstable", () => isBroken);
    await unstable.doOne();
    isBroken = true;
    for (let run = 0; run < 3; run++) await unstable.doOne();
    await healthy.doOne();
    await healthy.doOne();
    expect(count("ending = 'returned'")).toBe(3);

    isBroken = false;
    await unstable.doOne();
    await unstable.doOne();
    for (const worker of [healthy, unstable]) worker.work();
    expect(await outcome).toEqual({ done: 10, failed: 0, left: 0 });
  });
});

describe("a broken config fails, and no worker is blamed", () => {
  const hot = { name: "bad", params: { "ward.startTemperature": 9 } };

  test.each([
    ["a command of its own", [scripted("bad", "bad"), scripted("good", "good")]],
    ["a setting of a solver that works", [hot, { name: "good" }]],
  ])("%s", async (_, configs) => {
    const { trial, join, count, outcome, warnings } = await start({ seeds: 20, retries: 2, configs });
    const workers = await Promise.all(["a", "b", "c"].map((host) => join(host, isBad, { host })));
    for (const worker of workers) worker.work();
    expect(await outcome).toEqual({ done: 20, failed: 20, left: 0 });
    expect(count("ending = 'returned'")).toBe(0);
    expect(warnings.join()).not.toMatch(/Resting/);
    // Three by the retries, and at most one more on each of the other workers.
    const failed =
      "SELECT DISTINCT config, attempts BETWEEN 3 AND 5 AS bounded FROM runs WHERE status = 'failed'";
    expect(trial.select(failed)).toEqual([{ config: "bad", bounded: 1 }]);
  });

  test("when a single worker is all there is", async () => {
    const { trial, join, outcome } = await start({ seeds: 4, retries: 1 }, { leaseSeconds: 4 });
    (await join("only", always)).work();
    expect(await outcome).toEqual({ done: 0, failed: 4, left: 0 });
    expect(endings(trial)).toEqual(Array(8).fill("crashed"));
  });
});

test("a broken worker and a broken config are told apart at once", async () => {
  const configs = [{ name: "bad", params: { "ward.startTemperature": 9 } }, { name: "good" }];
  const { trial, join, outcome } = await start({ seeds: 20, retries: 0, configs });
  const workers = [await join("healthy", isBad), await join("broken", always)];
  for (const worker of workers) worker.work();
  await outcome;
  expect(trial.select("SELECT DISTINCT config, status FROM runs ORDER BY 1")).toEqual([
    { config: "bad", status: "failed" },
    { config: "good", status: "done" },
  ]);
});
