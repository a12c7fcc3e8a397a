import { generateInstance } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import { expect, it } from "vitest";
import { replanInThisThread, solveInThisThread } from "./engine.ts";
import { replan, solve } from "./on-node.ts";

const instance = generateInstance({ patients: 40, days: 10, seed: 3 });

it("solves and replans as one worker thread does, with several plans and reheating", async () => {
  const options = { moves: 300_000, params: { "team.plans": 6 } };
  const { solution, stages } = await solveInThisThread(instance, options);
  expect(stages.find(({ name }) => name === "reheat")).toMatchObject({ plansPerThread: 6 });
  expect(await solve(instance, { ...options, threads: 1 })).toMatchObject({ solution, stages });

  const replanning = { moves: 60_000, fromDay: 2, changeCost: 1 };
  const replanned = await replanInThisThread(instance, solution, replanning);
  expect(replanned.solution).toEqual(
    (await replan(instance, solution, { ...replanning, threads: 1 })).solution,
  );
});

it("passes on its best schedule early in a long run, and is stopped by an event", async () => {
  const controller = new AbortController();
  const costs = [];
  const result = await solveInThisThread(instance, {
    timeLimit: 3600,
    signal: controller.signal,
    onCheckpoint(solution) {
      costs.push(validate(instance, solution).cost);
      setTimeout(() => controller.abort());
    },
  });
  expect(result).toMatchObject({ interrupted: true, feasible: true });
  expect(result.cost).toBeLessThanOrEqual(costs[0]);
});
