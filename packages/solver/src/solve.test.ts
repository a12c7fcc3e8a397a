import { InputError } from "@ihtc/basics";
import { formatSolution, generateInstance, generateWithSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { describe, expect, it } from "vitest";
import { optimum, tiny } from "../../ward/src/testing/tiny-wards.ts";
import { solve } from "./on-node.ts";
import { oddShapes, withChanged } from "./testing/wards.ts";

const { instance, solution: planted } = generateWithSolution({ patients: 40, days: 10, seed: 3 });
const quick = { moves: 300_000, threads: 1 };
const fileOf = (result) => formatSolution(instance, result.solution);

async function solveNoting(ward, options) {
  const warnings = [];
  const result = await solve(ward, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { ...result, warnings };
}

it.each(Object.entries(oddShapes))("finds a feasible schedule for %s", async (_, shape) => {
  const ward = generateInstance({ patients: 30, days: 7, ...shape });
  const { solution, cost, feasible, trace } = await solve(ward, quick);
  expect(feasible).toBe(true);
  expect(validate(ward, solution)).toMatchObject({ feasible: true, cost, warnings: [] });
  expect(trace.at(-1).cost).toBe(cost);
});

it.each([1, 2, 3, 4, 5, 6])("finds the optimum of tiny ward %i", async (seed) => {
  expect((await solve(tiny(seed), { moves: 100_000, threads: 1 })).cost).toBe(optimum(tiny(seed)));
});

it("finds a feasible schedule when every weight is zero", async () => {
  const weights = Object.fromEntries(Object.keys(instance.weights).map((name) => [name, 0]));
  expect(await solve({ ...instance, weights }, quick)).toMatchObject({ feasible: true, cost: 0 });
});

it("finds a feasible schedule when every weight is a million", async () => {
  const weights = Object.fromEntries(Object.keys(instance.weights).map((name) => [name, 1e6]));
  const { feasible, cost, trace } = await solve({ ...instance, weights }, quick);
  expect(feasible).toBe(true);
  expect(trace.at(-1).cost).toBe(cost);
});

it("ends when there is nothing to plan", async () => {
  const empty = {
    ...instance,
    patients: [],
    occupants: [],
    rooms: [],
    nurses: [],
    theaters: [],
    surgeons: [],
  };
  expect(await solve(empty, { threads: 1 })).toMatchObject({ feasible: true, cost: 0 });
});

it.each([1, 300, 1000, 3000, 10_000])(
  "keeps a feasible greedy plan if %i moves find no other",
  async (moves) => {
    const ward = generateInstance({ patients: 150, days: 14, seed: 2 });
    const result = await solve(ward, { moves, threads: 1 });
    expect(result.violations).toBe(0);
    expect((await solve(ward, { replay: result.record })).solution).toEqual(result.solution);
  },
);

it("reports a huge ward's first schedule before it moves any nurse", async () => {
  const controller = new AbortController();
  const { feasible, moveStats } = await solve(generateInstance({ patients: 1000, days: 14, seed: 1 }), {
    moves: 1e8,
    threads: 1,
    signal: controller.signal,
    onProgress: ({ cost }) => cost !== null && controller.abort(),
  });
  expect(feasible).toBe(true);
  expect(moveStats.find(({ move }) => move === "changeNurse").tried).toBe(0);
});

it.each([
  ["a brief search", 300_000, 9850],
  ["a whole search", 1_000_000, 9579],
])("is no worse in %s than it has been", async (_, moves, meanOfSixSeeds) => {
  // A mean of three seeds strays by about 0.4%, so 1.2% is more than noise.
  const ward = generateInstance({ patients: 150, days: 14, seed: 2 });
  let total = 0;
  for (const seed of [1, 2, 3]) {
    const { feasible, cost } = await solve(ward, { moves, threads: 1, seed });
    expect(feasible).toBe(true);
    total += cost;
  }
  expect(total / 3).toBeLessThan(1.012 * meanOfSixSeeds);
});

it("does about as well for a very heavy weight as its own schedule for a milder one", async () => {
  const ward = generateInstance({ patients: 100, days: 14, seed: 2 });
  const weighted = (workload) => ({ ...ward, weights: { ...ward.weights, workload } });
  const heavyCost = async (workload, seed) =>
    validate(weighted(1000), (await solve(weighted(workload), { moves: 1e6, threads: 1, seed })).solution)
      .cost;
  // So short a run varies by about 1%. With heat in step with the weight, it loses 14%.
  const mean = ((await heavyCost(1000, 1)) + (await heavyCost(1000, 2))) / 2;
  expect(mean).toBeLessThan(1.02 * (await heavyCost(40, 1)));
});

describe("a full ward", () => {
  const ward = generateInstance({ patients: 60, days: 14, seed: 62 });
  const options = { moves: 500_000, threads: 1 };

  it("admits more patients with guidance than without", async () => {
    const admitted = async (params) => {
      const runs = [1, 2, 3].map((seed) => solve(ward, { ...options, seed, params }));
      return (await Promise.all(runs)).flatMap(({ solution }) => solution.admissions.filter(Boolean)).length;
    };
    expect(await admitted({})).toBeGreaterThan(await admitted({ "guide.used": false }));
  });

  it("replays without guidance from a record that does not know it", async () => {
    const plain = await solve(ward, { ...options, params: { "guide.used": false } });
    const params = Object.entries(plain.record.params).filter(([name]) => !name.startsWith("guide."));
    const replay = { ...plain.record, params: Object.fromEntries(params) };
    expect((await solve(ward, { replay })).solution).toEqual(plain.solution);
  });
});

it("makes exactly the moves that it is given", async () => {
  expect((await solve(instance, { moves: 12_345, threads: 2 })).moves).toBe(24_690);
});

it("reports the stages that it ran and the parameters that it scaled, also in the record", async () => {
  const { stages, scaledParams, params, record, moves } = await solve(instance, quick);
  expect(stages.map(({ name }) => name)).toEqual(expect.arrayContaining(["admit", "care", "quench"]));
  expect(stages.reduce((total, stage) => total + stage.moves, 0)).toBe(moves);
  expect(scaledParams["care.nurseMoves"]).toBeGreaterThan(params["care.nurseMoves"]);
  expect(stages.at(-1).mix.nurses).toBe(scaledParams["care.nurseMoves"]);
  expect(record).toMatchObject({ stages, scaledParams, params });
});

describe("repeating a run", () => {
  it("gives the same file for the same seed, threads and moves, and another for another seed", async () => {
    const options = { moves: 100_000, threads: 3, seed: 5 };
    const first = fileOf(await solve(instance, options));
    expect(fileOf(await solve(instance, options))).toBe(first);
    expect(fileOf(await solve(instance, { ...options, seed: 6 }))).not.toBe(first);
  });

  it.each([
    [0.8, 1],
    [3, 2],
  ])("replays a run of %d s, which uses %i of two threads", async (timeLimit, threadsUsed) => {
    const timed = await solve(instance, { timeLimit, threads: 2, seed: 9 });
    expect(timed.record.readings.filter((rounds) => rounds.length > 0)).toHaveLength(threadsUsed);
    const replayed = await solveNoting(instance, { replay: JSON.parse(JSON.stringify(timed.record)) });
    expect(fileOf(replayed)).toBe(fileOf(timed));
    expect(replayed).toMatchObject({ moves: timed.moves, warnings: [] });
  });

  it("replays an interrupted run", async () => {
    const controller = new AbortController();
    const onProgress = ({ cost }) => cost !== null && setTimeout(() => controller.abort(), 50);
    const stopped = await solve(instance, {
      timeLimit: 600,
      threads: 2,
      signal: controller.signal,
      onProgress,
    });
    expect(stopped).toMatchObject({ interrupted: true, feasible: true });
    expect(fileOf(await solve(instance, { replay: stopped.record }))).toBe(fileOf(stopped));
  });

  it.each([undefined, 99])(
    "spends the whole budget of a record of search version %s",
    async (searchVersion) => {
      const { record } = await solve(instance, { moves: 20_000, threads: 1 });
      const replay = { ...record, searchVersion, solverBuild: "old", readings: [[1, 0, 0, 0, 0, 0, 0, 0]] };
      expect((await solve(instance, { replay })).moves).toBe(20_000);
    },
  );

  it("refuses a record that does not fit, and warns of one that does not reproduce", async () => {
    const { record } = await solve(instance, { moves: 20_000, threads: 1 });
    const other = generateInstance({ patients: 5, days: 3 });
    await expect(solve(other, { replay: record })).rejects.toThrow("another instance");
    await expect(solve(instance, { replay: record, seed: 2 })).rejects.toThrow("had seed 1, not 2");
    await expect(solve(instance, { replay: record, start: planted })).rejects.toThrow("give no start");
    const { warnings } = await solveNoting(instance, { replay: { ...record, solverBuild: "old", seed: 2 } });
    expect(warnings).toEqual([
      expect.stringContaining("build old"),
      expect.stringContaining("did not reproduce"),
    ]);
  });
});

describe("a start solution", () => {
  it("is never made worse", async () => {
    const good = await solve(instance, { moves: 1_000_000, threads: 1 });
    const continued = await solve(instance, { moves: 10, threads: 1, start: good.solution });
    expect(continued).toMatchObject({ feasible: true });
    expect(continued.cost).toBeLessThanOrEqual(good.cost);
  });

  it("is improved", async () => {
    const { cost } = await solve(instance, { ...quick, start: planted });
    expect(cost).toBeLessThan(validate(instance, planted).cost);
  });

  it("may be infeasible", async () => {
    const start = {
      admissions: instance.patients.map(() => ({ day: 0, room: 0, theater: 0 })),
      assignments: [],
    };
    expect(await solve(instance, { ...quick, start })).toMatchObject({ feasible: true });
  });
});

describe("an instance with no feasible schedule", () => {
  const mandatory = { mandatory: true, releaseDay: 0, dueDay: instance.days - 1 };
  const { id } = instance.patients[0];

  it.each([
    [{ incompatibleRooms: [...instance.rooms.keys()] }, `mandatory patient ${id} has no compatible room`],
    [{ surgeryMinutes: 5000 }, "never has 5000 minutes"],
    [{ releaseDay: 4, dueDay: 2 }, "release day 4 is after the due day"],
  ])("has the cause named, and gets the least infeasible solution: %j", async (change, cause) => {
    const result = await solveNoting(
      withChanged(instance, "patients", 0, { ...mandatory, ...change }),
      quick,
    );
    expect(result.warnings[0]).toContain(cause);
    expect(result).toMatchObject({ feasible: false, violations: 1, secondsToFeasible: null });
  });

  it("may have no nurses", async () => {
    const result = await solveNoting({ ...instance, nurses: [] }, quick);
    expect(result.warnings[0]).toContain("no nurse");
    expect(result.feasible).toBe(false);
  });
});

it("returns a solution even if it is aborted before it begins", async () => {
  const result = await solve(instance, { threads: 1, signal: AbortSignal.abort() });
  expect(result).toMatchObject({ interrupted: true, moves: 0 });
  expect(validate(instance, result.solution).violations).toBe(result.violations);
});

it.each([
  [{ timeLimit: 1, moves: 1 }, "not both"],
  [{ timeLimit: 0 }, "positive number of seconds"],
  [{ threads: 0 }, "threads must be a whole number"],
  [{ seed: 1.5 }, "seed must be a whole number"],
  [{ start: { admissions: [], assignments: [] } }, "40 patients"],
  [{ replay: { seed: 1 } }, "replay must be the record of an earlier result"],
])("refuses %j", async (options, message) => {
  const refusal = await solve(instance, options).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toContain(message);
});
