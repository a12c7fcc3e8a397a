import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { useFinishedSweep } from "../testing/finished-sweep.ts";

const { run, json, path } = useFinishedSweep({
  configs: [
    { name: "timed", timeLimit: 1.5, params: { "ward.startTemperature": 0.3 } },
    { name: "counted", moves: 100_000 },
  ],
});

it.each(["timed", "counted"])("writes a %s run that replays to the same bytes", async (config) => {
  const [files, ...others] = await json("export", "--config", config, "--instance", "w2.json", "-o", config);
  expect(others).toEqual([]);
  expect(readFileSync(path(files.instance))).toEqual(readFileSync(path("wards/w2.json")));
  await run("solve", files.instance, "--replay", files.replay, "-o", `${config}.json`);
  expect(readFileSync(path(`${config}.json`))).toEqual(readFileSync(path(files.solution)));
});

it("takes the best run of each instance, or the one with a given id", async () => {
  const ids = (rows) => rows.map(({ run_id, cost }) => [run_id, cost]);
  const best = await json("query", "best");
  expect((await json("export", "-o", "best")).map(({ cost }) => cost)).toEqual(best.map(({ cost }) => cost));
  const worst = await json("query", "SELECT run_id, cost FROM runs ORDER BY cost DESC LIMIT 1");
  expect(ids(await json("export", "--run", `${worst[0].run_id}`, "-o", "one"))).toEqual(ids(worst));
});

it.each([
  ["--run", "99", "no run matches"],
  ["--config", "timde", 'Did you mean "timed"?'],
])("explains %s %s", async (flag, value, message) => {
  expect(await run("export", flag, value, "-o", "none")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
