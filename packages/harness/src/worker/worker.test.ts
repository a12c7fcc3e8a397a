import { randomUUID } from "node:crypto";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { sha256 } from "@ihtc/disk";
import { expect, onTestFinished, test } from "vitest";
import { Router } from "zeromq";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { encode } from "../protocol/framing.ts";
import { eventually } from "../testing/coordinate.ts";
import { runWorker } from "./run-worker.ts";

const INSTANCE = "the bytes of an instance";
const COPY = ["cp", "{instance}", "{output}"];

/** A real worker, facing a coordinator whose every message, but for the heartbeats, is up to the test. */
async function startWorker(options = {}) {
  const folder = scratchFolder();
  const endpoint = `ipc://${folder}/socket`;
  const stop = new AbortController();
  const working = runWorker(endpoint, { allowCommands: true, slots: 1, signal: stop.signal, ...options });
  const router = new Router({ linger: 0, handover: true });
  await router.bind(endpoint);
  onTestFinished(async () => {
    stop.abort();
    await working.catch(() => {});
    router.close();
  });

  let worker: Buffer;
  const heard = [];
  const send = (message, ...files) => router.send([worker, ...encode({ message, files })]);
  async function next(type) {
    for (;;) {
      const [id, , body, ...files] = await router.receive();
      const message = JSON.parse(String(body));
      worker = id;
      heard.push(message.type);
      if (message.type === "heartbeat") await send({ ...message, sweep: "trial", leaseSeconds: 1 });
      if (message.type === type) return { ...message, files };
    }
  }
  async function assign(fields) {
    const budget = { seed: 7, threads: 1, timeLimit: 1, moves: null, deadline: 60, params: {} };
    const plain = { files: [], program: null, sameSolver: false };
    const job = { lease: randomUUID(), instance: sha256(INSTANCE), ...budget, ...plain, ...fields };
    await send({ type: "run", job });
    return job;
  }
  const supply = (text = INSTANCE) => send({ type: "file", sha256: sha256(INSTANCE) }, gzipSync(text));
  await next("heartbeat");
  return { folder, working, send, next, assign, supply, heard };
}

test("an instance is fetched until its hash is right, and only once after that", async () => {
  const { next, assign, supply, send } = await startWorker();
  const { lease } = await assign({ command: COPY });
  await next("fetch");
  await supply("other bytes");
  await next("fetch");
  await supply();
  expect(String(gunzipSync((await next("result")).files[0]))).toBe(INSTANCE);

  await send({ type: "release", lease });
  const second = await assign({ command: COPY });
  while ((await next("result")).lease !== second.lease);
});

const shipping = (path, ...pieces) => [{ path, executable: false, pieces: pieces.map(sha256) }];

test("the pieces of a shipped file are fetched once, however many runs need them", async () => {
  const { next, assign, supply, send, heard } = await startWorker({ slots: 2 });
  const job = { command: ["cp", "lib/a b", "{output}"], files: shipping("lib/a b", "one", "two") };
  await assign(job);
  await assign(job);
  await supply();
  for (const piece of ["two", "one"]) await send({ type: "file", sha256: sha256(piece) }, gzipSync(piece));
  const { lease } = await assign(job);
  let result = await next("result");
  while (result.lease !== lease) result = await next("result");
  expect(String(gunzipSync(result.files[0]))).toBe("onetwo");
  expect(heard.filter((type) => type === "fetch")).toHaveLength(3);
});

test.each(["../up", "/etc/absolute", "a/../../up", "a//b", "."])(
  "a job that ships %s is not taken",
  async (path) => {
    const warnings = [];
    const { assign, next, heard } = await startWorker({ onWarning: (message) => warnings.push(message) });
    await assign({ command: COPY, files: shipping(path, "one") });
    await eventually(() => expect(warnings).toEqual([expect.stringMatching(/wrong shape/)]));
    expect((await next("heartbeat")).leases).toEqual([]);
    expect(heard).not.toContain("fetch");
  },
);

test("a result is sent again and again until it is released", async () => {
  const { next, assign, supply, send } = await startWorker();
  const { lease } = await assign({ command: COPY });
  await supply();
  for (let i = 0; i < 3; i++) expect((await next("result")).lease).toBe(lease);
  expect((await next("heartbeat")).leases).toEqual([lease]);
  await send({ type: "release", lease });
  while ((await next("heartbeat")).leases.length > 0);
});

test("arguments reach a command as they are, with no shell between", async () => {
  const { next, assign, supply } = await startWorker();
  const script = 'out=$1; shift; printf "%s|" "$@" > "$out"';
  const command = ["sh", "-c", script, "sh", "{output}", "--seed={seed}", "$(id); *", "{note}", "{other}"];
  await assign({ command, params: { note: "a b {seed} $&" } });
  await supply();
  expect(String(gunzipSync((await next("result")).files[0]))).toBe(
    "--seed=7|$(id); *|a b {seed} $&|{other}|",
  );
});

test.each([
  ["a command without --allow-commands", { allowCommands: false }, {}, /--allow-commands/],
  [
    "files without --allow-commands",
    { allowCommands: false },
    { command: null, files: shipping("a", "one") },
    /--allow-commands/,
  ],
  [
    "variables without --allow-commands",
    { allowCommands: false },
    { command: null, env: { A: "b" } },
    /--allow-commands/,
  ],
  ["more threads than it has slots", {}, { threads: 2 }, /only 1 slots/],
])("it declines %s", async (_, options, fields, reason) => {
  const { folder, next, assign, supply } = await startWorker(options);
  await assign({ command: ["touch", join(folder, "ran")], ...fields });
  await supply();
  expect((await next("failure")).error).toMatch(reason);
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test("heartbeats go on during a run, and a second run waits for a slot", async () => {
  const { folder, next, assign, supply } = await startWorker();
  const [started, go, second] = ["started", "go", "second"].map((name) => join(folder, name));
  await assign({ command: ["sh", "-c", 'touch "$0"; until [ -e "$1" ]; do sleep 0.05; done', started, go] });
  await assign({ command: ["touch", second] });
  await supply();
  await eventually(() => expect(existsSync(started)).toBe(true));
  for (let i = 0; i < 4; i++) await next("heartbeat");
  expect(existsSync(second)).toBe(false);
  writeFileSync(go, "");
  await eventually(() => expect(existsSync(second)).toBe(true));
});

test("nothing that follows the finish brings the worker back to life", async () => {
  const warnings = [];
  const { working, send } = await startWorker({ onWarning: (message) => warnings.push(message) });
  const burst = [send({ type: "finished" }), send({ type: "would be warned about" })];
  // Blocks this thread, so that both messages are waiting when the worker next reads.
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  await Promise.all([...burst, working]);
  await setImmediate();
  expect(warnings).toEqual([]);
});

test("a refusal ends the worker with the reason", async () => {
  const { working, send } = await startWorker();
  await send({ type: "refused", reason: "wrong build" });
  await expect(working).rejects.toThrow(/turned this worker away: wrong build/);
});

test("with patience, it gives up on a coordinator that never comes", async () => {
  await expect(runWorker(`ipc://${scratchFolder()}/socket`, { patience: 0.1 })).rejects.toThrow(/No answer/);
});
