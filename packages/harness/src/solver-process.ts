// One run of our own solver. The only argument is the run's scratch folder.
import { readFileSync, writeFileSync } from "node:fs";
import { formatSolution, readInstance } from "@ihtc/model";
import { formatReplayRecord, resolveParams, solve } from "@ihtc/solver";
import type { Job, Search } from "./protocol/messages.ts";
import { runFiles } from "./worker/run-files.ts";

const files = runFiles(process.argv[2]);
const job: Job = JSON.parse(readFileSync(files.job, "utf8"));
const instance = readInstance(files.instance);

const result = await solve(instance, {
  timeLimit: job.timeLimit ?? undefined,
  moves: job.moves ?? undefined,
  threads: job.threads,
  seed: job.seed,
  params: resolveParams(job.params),
  startedAt: 0,
});

const search: Search = {
  cost: result.cost,
  moves: result.moves,
  secondsToFeasible: result.secondsToFeasible,
  trace: result.trace.map(({ seconds, cost }) => [Math.round(seconds * 1000) / 1000, cost]),
  moveCounts: result.moveStats.map(({ move, tried, accepted }) => [move, tried, accepted]),
  params: result.params,
};
writeFileSync(files.solution, formatSolution(instance, result.solution));
writeFileSync(files.replay, formatReplayRecord(result.record));
writeFileSync(files.search, JSON.stringify(search));
