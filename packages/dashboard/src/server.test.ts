import { once } from "node:events";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { importRuns, openForWriting } from "@ihtc/store";
import { expect, it, onTestFinished, vi } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { serveDashboard } from "./server.ts";

const RELEASED = new URL("../../../test/fixtures/released/3c86e08/results.db", import.meta.url);

async function serve(fill, options = {}) {
  const database = join(scratchFolder(), "results.db");
  fill(database);
  const { url, close } = await serveDashboard({
    database,
    selection: {},
    port: 0,
    onFault: expect.unreachable,
    ...options,
  });
  onTestFinished(close);
  const ask = async (path, more = {}) => {
    const [response] = await once(request(url, { path, ...more }).end(), "response");
    return { status: response.statusCode, body: await text(response) };
  };
  return { database, url, ask };
}
const blank = (path) => writeFileSync(path, "");

it("shows a released database, with its schedules, and leaves it as it is", async () => {
  const { database, ask } = await serve((path) => copyFileSync(RELEASED, path));
  const report = ask("/report");
  expect(await ask("/")).toMatchObject({
    status: 200,
    body: expect.stringContaining("The report is being drawn"),
  });
  const [, schedule] = (await report).body.match(/href="(\/runs\/\d+\/schedule)"/);
  expect((await ask(schedule)).body).toContain('<section id="beds">');
  expect((await ask(schedule.replace("/schedule", ""))).body).toContain("Attempt 1: finished");
  expect((await ask("/")).body).toContain('id="verdict"');
  expect(readFileSync(database).equals(readFileSync(RELEASED))).toBe(true);
});

it("waits for the first results, and then lists them page by page", async () => {
  const { database, ask } = await serve(blank);
  expect((await ask("/progress")).body).toContain("No sweep has been run");
  expect((await ask("/report")).body).toContain("holds no sweep yet");

  const db = openForWriting(database);
  onTestFinished(() => void db.close());
  const runs = Array.from({ length: 101 }, (_, seed) => ({
    config: "<b>",
    instance: "w",
    seed,
    feasible: true,
    cost: 5,
  }));
  importRuns(db, { sweep: "theirs", source: "test", runs });
  await vi.waitFor(async () => expect((await ask("/report")).body).toContain("101 runs of 1 config"), 60_000);
  // A reader that stayed would keep the log from being emptied.
  expect(db.pragma("wal_checkpoint(TRUNCATE)")).toEqual([{ busy: 0, log: 0, checkpointed: 0 }]);

  const rows = async (query) => (await ask(`/runs?${query}`)).body.split("feasible, imported").length - 1;
  expect(
    await Promise.all(["config=%3Cb", "offset=100", "config=%25", "status=failed", "offset=x"].map(rows)),
  ).toEqual([100, 1, 0, 0, 100]);
  expect((await ask("/runs?config=%22%3E%3Cb%3E")).body).not.toContain("<b>");
  expect(await ask("/runs/1/schedule")).toMatchObject({
    status: 404,
    body: expect.stringContaining("an imported cost"),
  });
});

it("answers only to its own names, only reads, and serves no file", async () => {
  const { url, ask } = await serve(blank);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  const statusFor = async (host) => (await ask("/", { headers: { host } })).status;
  const hosts = ["localhost:9000", "other.test", "localhost.other.test", "127.0.0.1@other.test"];
  expect(await Promise.all(hosts.map(statusFor))).toEqual([200, 403, 403, 403]);
  expect((await ask("/", { method: "POST" })).status).toBe(405);
  for (const path of ["/results.db", "/../results.db", "/runs/9", "/runs/%", "//"])
    expect((await ask(path)).status).toBe(404);
});

it("refuses a port in use, a missing file and an unknown sweep", async () => {
  const port = Number(new URL((await serve(blank)).url).port);
  await expect(serve(blank, { port })).rejects.toThrow(`port ${port} is in use`);
  await expect(serve(() => {})).rejects.toThrow("no such database");
  await expect(
    serve((path) => copyFileSync(RELEASED, path), { selection: { sweeps: ["x"] } }),
  ).rejects.toThrow('no sweep "x"');
});
