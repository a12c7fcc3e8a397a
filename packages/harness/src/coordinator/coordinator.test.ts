import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { loadInstanceFile, readStatus, readStore, type SweepProgress } from "@ihtc/store";
import { describe, expect, test } from "vitest";
import { MAX_BODY_BYTES, MAX_FRAME_BYTES, MAX_UNPACKED_BYTES, PROTOCOL } from "../protocol/framing.ts";
import { coordinate, endings, eventually, expectOneResultPerRun } from "../testing/coordinate.ts";
import { RawWorker } from "../testing/raw-worker.ts";
import { project, ward } from "../testing/ward.ts";
import { runWorker } from "../worker/run-worker.ts";

const honestSearch = {
  cost: ward.cost,
  moves: 5,
  secondsToFeasible: 0.5,
  trace: [],
  moveCounts: [],
  params: {},
};

async function start(keys = {}, options = {}) {
  const trial = project(keys);
  const coordinator = await coordinate(trial, options);
  return { trial, ...coordinator, worker: new RawWorker(coordinator.endpoint) };
}

describe("a worker is not trusted", () => {
  test.each([
    ["cost", { cost: 1 }, ward.solutionFile, /claimed a cost of 1/],
    ["trace", { trace: [[0.1, 1]] }, ward.solutionFile, /claimed a cost of 1/],
    ["feasibility", {}, ward.infeasibleFile, /claimed a feasible solution/],
  ])("a forged %s gives way to the validator's", async (_, forgery, file, complaint) => {
    const { trial, worker, outcome, warnings } = await start();
    await worker.report(await worker.takeJob(), { search: { ...honestSearch, ...forgery } }, gzipSync(file));
    await outcome;
    expectOneResultPerRun(trial, 1);
    const [run] = trial.select("SELECT * FROM runs");
    expect(run).toMatchObject(
      file === ward.solutionFile ? { feasible: 1, cost: ward.cost } : { feasible: 0 },
    );
    expect(run).toMatchObject({ seconds_to_feasible: null, error: expect.stringMatching(complaint) });
    expect(trial.select("SELECT * FROM traces")).toEqual([]);
    expect(warnings.join()).toMatch(complaint);
  });

  test("it cannot report on another worker's lease, or on an invented one", async () => {
    const { trial, worker, endpoint, outcome } = await start();
    const job = await worker.takeJob();
    const other = new RawWorker(endpoint, { name: "other" });
    await other.beatAndWait();
    await other.report(job);
    await other.report({ ...job, lease: randomUUID() });
    expect(endings(trial)).toEqual([null]);
    await worker.report(job);
    await outcome;
    expect(trial.select("SELECT worker FROM runs")).toEqual([{ worker: "raw" }]);
  });

  test("malformed and oversize messages are dropped, and the sweep goes on", async () => {
    const { trial, worker, endpoint, outcome, warnings } = await start();
    await worker.sendFrames("");
    await worker.sendFrames("GET / HTTP/1.1", "{}");
    for (const body of ["{", "null", '{"type":"dance"}', '{"type":"fetch","sha256":"../../ward.json"}']) {
      await worker.sendFrames(PROTOCOL, body);
    }
    await worker.sendFrames(PROTOCOL, '{"type":"goodbye"}', "1", "2", "3");
    await worker.sendFrames(PROTOCOL, Buffer.alloc(MAX_BODY_BYTES + 1));
    await eventually(() => expect(warnings).toHaveLength(4));
    expect(warnings.join("\n")).toMatch(
      /not in the ihtc protocol\n.*wrong shape\n.*too many frames\n.*is over/,
    );

    await worker.sendFrames(PROTOCOL, "{}", Buffer.alloc(MAX_FRAME_BYTES + 1));
    await worker.disconnected;

    await runWorker(endpoint);
    await outcome;
    expectOneResultPerRun(trial, 1);
  });

  test("files that are not gzip, or unpack beyond the limit, fail only the attempt", async () => {
    const { trial, worker, outcome } = await start();
    await worker.report(await worker.takeJob(), {}, Buffer.from(ward.solutionFile));
    await worker.report(
      await worker.takeJob(),
      {},
      gzipSync(Buffer.alloc(MAX_UNPACKED_BYTES + 1), { level: 1 }),
    );
    await worker.report(await worker.takeJob());
    await outcome;
    expect(endings(trial)).toEqual(["invalid", "invalid", "finished"]);
  });

  test("another solver build or protocol is turned away with the reason", async () => {
    const { trial, endpoint, worker, warnings } = await start();
    const stale = new RawWorker(endpoint, { solverBuild: "0ld" });
    await stale.sendHeartbeat();
    expect((await stale.next("refused")).reason).toMatch(/has solver build 0ld, but the sweep uses \w+/);
    await worker.sendFrames("IHTC/1", "anything");
    expect((await worker.next("refused")).reason).toMatch(/speaks IHTC\/1, not IHTC\/3/);
    expect(warnings).toHaveLength(2);
    expect(endings(trial)).toEqual([]);
  });
});

test("a config's first failed attempt is reported at once, and all are counted, while their retries wait", async () => {
  let progress: SweepProgress | undefined;
  const onProgress = (latest: SweepProgress) => (progress = latest);
  const { worker, warnings } = await start({ seeds: 20 }, { onProgress });
  const crash = { type: "failure", ending: "crashed", error: "no such library" };
  for (let attempt = 0; attempt < 2; attempt++) await worker.report(await worker.takeJob(), crash);
  expect(warnings).toEqual([
    expect.stringMatching(/^An attempt failed: default on ward, .*no such library. "ihtc logs \d+"/),
  ]);
  await eventually(() => expect(progress).toMatchObject({ failed: 0, failedAttempts: 2 }));
});

test("a worker that stays serves one sweep after another", async () => {
  const trial = project();
  const listen = `ipc://${trial.folder}/socket`;
  const stop = new AbortController();
  const working = runWorker(listen, { stay: true, signal: stop.signal });
  for (const name of ["first", "second"]) {
    trial.edit({ name });
    await (await coordinate(trial, { listen })).outcome;
  }
  stop.abort();
  await working;
  expectOneResultPerRun(trial, 2);
});

describe("leases", () => {
  test("a duplicate result is acknowledged and ignored", async () => {
    const { trial, worker, outcome } = await start({ seeds: 2 });
    const job = await worker.takeJob();
    await worker.report(job);
    await worker.report(job, {}, gzipSync(ward.infeasibleFile));
    await worker.report(await worker.takeJob());
    await outcome;
    expectOneResultPerRun(trial, 2);
    expect(trial.select("SELECT DISTINCT feasible FROM runs")).toEqual([{ feasible: 1 }]);
  });

  test("a lease that its worker does not list expires, and the run is assigned again at no cost to it", async () => {
    const { trial, worker, outcome } = await start({ retries: 0 }, { leaseSeconds: 2 });
    const forgotten = await worker.takeJob();
    await eventually(async () => {
      await worker.beatAndWait();
      expect(endings(trial)[0]).toBe("lost");
    });
    const again = await worker.takeJob();
    expect(again).toEqual({ ...forgotten, lease: expect.not.stringMatching(forgotten.lease) });
    await worker.report(again);
    expect(await outcome).toEqual({ done: 1, failed: 0, left: 0 });
  });

  test("a late result counts if it is the first, and the second attempt is called off", async () => {
    const trial = project();
    const listen = `ipc://${trial.folder}/socket`;
    const first = await coordinate(trial, { listen, leaseSeconds: 1 });
    const slow = new RawWorker(listen, { name: "slow" });
    const job = await slow.takeJob();
    await eventually(() => expect(endings(trial)).toEqual(["lost"]));
    await first.stop();

    // The restart brings long leases, so that nothing more expires on a slow machine.
    const { outcome } = await coordinate(trial, { listen });
    const second = new RawWorker(listen);
    const again = await second.takeJob();
    expect(again).toEqual({ ...job, lease: again.lease });
    await slow.beatAndWait(job);
    await slow.report(job);
    expect((await second.next("release")).lease).toBe(again.lease);
    await outcome;
    expect(endings(trial)).toEqual(["finished", "superseded"]);
    expect(trial.select("SELECT worker, attempts FROM runs")).toEqual([{ worker: "slow", attempts: 2 }]);
  });

  test("a run whose workers keep vanishing is given up after ten of them", async () => {
    const { trial, worker, outcome } = await start({ retries: 0 });
    for (let loss = 0; loss < 10; loss++) {
      await worker.report(await worker.takeJob(), { type: "failure", ending: "lost", error: "gone" });
    }
    expect(await outcome).toEqual({ done: 0, failed: 1, left: 0 });
    expect(endings(trial)).toEqual(Array(10).fill("lost"));
  });

  test("a worker that says goodbye gives its runs back at no cost to them", async () => {
    const { trial, worker, outcome } = await start({ retries: 0 });
    await worker.takeJob();
    await worker.send({ type: "goodbye" });
    await worker.report(await worker.takeJob());
    await outcome;
    expect(endings(trial)).toEqual(["stopped", "finished"]);
  });
});

describe("assigning runs", () => {
  test("runs come shuffled, each with its planned seed", async () => {
    const { endpoint } = await start({ seeds: 40 });
    const worker = new RawWorker(endpoint, { slots: 40 });
    const seeds = [];
    for (let i = 0; i < 40; i++) seeds.push((await worker.takeJob()).seed);
    const planned = Array.from({ length: 40 }, (_, i) => i + 1);
    expect(seeds).not.toEqual(planned);
    expect(seeds.toSorted((a, b) => a - b)).toEqual(planned);
  });

  test("runs of many threads keep their place among those of one", async () => {
    const { endpoint } = await start({
      seeds: 40,
      configs: [{ name: "narrow" }, { name: "wide", threads: 4 }],
    });
    const worker = new RawWorker(endpoint, { slots: 4 });
    await worker.beatAndWait();
    const threads = [];
    while (threads.length < 80) {
      const { job } = await worker.next("run");
      threads.push(job.threads);
      await worker.report(job);
    }
    // Of 20 expected in the first half. A fair shuffle misses these bounds less than once in a million times.
    const wide = threads.slice(0, 40).filter((count) => count === 4).length;
    expect(Math.abs(wide - 20)).toBeLessThan(13);
  });

  test("a worker gets no more threads than it has slots, and status shows it", async () => {
    const { trial, endpoint } = await start({ seeds: 6, threads: 2, moves: undefined, timeLimit: 1000 });
    await new RawWorker(endpoint, { slots: 5 }).beatAndWait();
    const [status] = readStore(trial.db, readStatus);
    expect(status).toMatchObject({ state: "running", running: 2, pending: 4, workers: 1 });
    expect(status.connected).toEqual([{ worker: "raw", slots: 5, running: 2, done: 0 }]);
    expect(status.secondsLeft / 1000).toBeCloseTo(3, 0);
  });

  test("runs that no worker fits are reported, and wait for one that does", async () => {
    const configs = [
      { name: "wide", threads: 8 },
      { name: "other", command: ["true", "{output}"] },
    ];
    const { trial, worker, endpoint, warnings, outcome } = await start({ configs }, { leaseSeconds: 5 });
    await eventually(async () => {
      await worker.beatAndWait();
      expect(warnings.join()).toMatch(/the solver on 8 threads.*--slots 8/);
      expect(warnings.join()).toMatch(/a command on 1 thread.*--allow-commands/);
    });
    expect(endings(trial)).toEqual([]);
    const large = new RawWorker(endpoint, { slots: 8, allowsCommands: true });
    for (const _ of configs) await large.report(await large.takeJob());
    expect((await outcome).done).toBe(2);
  });

  test("a retry waits for another machine, if there is one", async () => {
    const { trial, endpoint, worker, outcome } = await start({ seeds: 2 });
    const healthy = new RawWorker(endpoint, { host: "elsewhere" });
    const first = await healthy.takeJob();
    await worker.report(await worker.takeJob(), {
      type: "failure",
      ending: "crashed",
      error: "no such library",
    });
    await worker.beatAndWait();
    await healthy.report(first);
    await healthy.report(await healthy.takeJob());
    await outcome;
    expect(trial.select("SELECT DISTINCT host FROM runs")).toEqual([{ host: "elsewhere" }]);
  });

  test("the instance is stored, byte for byte, under the hash in the job", async () => {
    const { trial, worker } = await start();
    const { instance } = await worker.takeJob();
    expect(String(readStore(trial.db, (db) => loadInstanceFile(db, instance)))).toBe(ward.instanceFile);
  });
});
