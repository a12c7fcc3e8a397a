import { chmodSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { curveKeyPair } from "zeromq";
import { coordinate, endings, eventually, expectOneResultPerRun } from "../testing/coordinate.ts";
import { RawWorker } from "../testing/raw-worker.ts";
import { project, ward } from "../testing/ward.ts";
import { runWorker } from "../worker/run-worker.ts";
import { generateKeys, readWorkerKey } from "./keys.ts";

const LOOPBACK = "tcp://127.0.0.1:*";
const permissions = (path) => statSync(path).mode & 0o777;

function projectWithKeys() {
  const trial = project();
  const keys = join(trial.folder, "keys");
  const files = generateKeys(keys, ["lab1", "lab2"]);
  return { trial, keys, files, keyOf: (name) => readWorkerKey(join(keys, `${name}.key`)) };
}

test("by default, only this user can reach the socket", async () => {
  const { endpoint } = await coordinate(project());
  expect(endpoint).toMatch(/^ipc:\/\/\//);
  expect(permissions(dirname(endpoint.slice("ipc://".length)))).toBe(0o700);
});

test("a socket file of the user's choice is private too, and replaces nothing", async () => {
  const trial = project();
  await expect(coordinate(trial, { listen: `ipc://${trial.folder}/ward.json` })).rejects.toThrow(
    /in the way/,
  );
  expect(readFileSync(join(trial.folder, "ward.json"), "utf8")).toBe(ward.instanceFile);

  const listen = `ipc://${trial.folder}/socket`;
  await coordinate(trial, { listen });
  expect(permissions(join(trial.folder, "socket")) & 0o077).toBe(0);
  await expect(coordinate(project(), { listen })).rejects.toThrow(/another program is listening/);
});

test.each([
  [LOOPBACK, /needs keys/],
  ["ipc://@abstract", /not an endpoint/],
  ["127.0.0.1:5555", /not an endpoint/],
  ["tcp://127.0.0.1:70000", /not an endpoint/],
])("%s without keys is refused", async (listen, message) => {
  await expect(coordinate(project(), { listen })).rejects.toThrow(message);
  await expect(runWorker(listen)).rejects.toThrow(message);
});

test("only a key on the allow-list gets work", async () => {
  const { trial, keys, keyOf } = projectWithKeys();
  const { endpoint, warnings, outcome } = await coordinate(trial, { listen: LOOPBACK, keys });

  const unknown = { ...keyOf("lab1"), ...curveKeyPair() };
  await expect(runWorker(endpoint, { key: unknown })).rejects.toThrow(/not on the coordinator's allow-list/);
  expect(warnings).toEqual(["Turned away a worker at 127.0.0.1: its key is not on the allow-list"]);

  rmSync(join(keys, "allowed", "lab2.pub"));
  await expect(runWorker(endpoint, { key: keyOf("lab2") })).rejects.toThrow(/allow-list/);

  await new RawWorker(endpoint).disconnected;

  const complaints = [];
  const stop = new AbortController();
  const key = { ...keyOf("lab1"), coordinatorKey: curveKeyPair().publicKey };
  const astray = runWorker(endpoint, {
    key,
    signal: stop.signal,
    onWarning: (text) => complaints.push(text),
  });
  await eventually(() => expect(complaints.join()).toMatch(/broke off the handshake/));
  stop.abort();
  await astray;
  expect(endings(trial)).toEqual([]);

  generateKeys(keys, ["latecomer"]);
  await runWorker(endpoint, { key: keyOf("latecomer") });
  await outcome;
  expectOneResultPerRun(trial, 1);
});

test("local workers need no key while the network does", async () => {
  const { trial, keys } = projectWithKeys();
  await (await coordinate(trial, { listen: LOOPBACK, keys, workers: 1 })).outcome;
  expectOneResultPerRun(trial, 1);
});

test("keys are private, are never replaced, and are refused once exposed", async () => {
  const { trial, keys, files, keyOf } = projectWithKeys();
  expect(files.map(permissions)).toEqual([0o600, 0o600, 0o600]);
  expect(() => generateKeys(keys, ["lab1"])).toThrow(/exists already/);
  expect(() => generateKeys(keys, ["../outside"])).toThrow(/cannot name/);
  expect(() => keyOf("coordinator")).toThrow(/the coordinator's key/);
  chmodSync(join(keys, "lab1.key"), 0o644);
  expect(() => keyOf("lab1")).toThrow(/chmod 600/);

  rmSync(join(keys, "allowed"), { recursive: true });
  await expect(coordinate(trial, { listen: LOOPBACK, keys })).rejects.toThrow(/no worker is allowed/);
  await expect(coordinate(trial, { listen: LOOPBACK, keys: trial.folder })).rejects.toThrow(/ihtc keygen/);
});
