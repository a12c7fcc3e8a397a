// One run of our own solver. The arguments are the run's scratch folder and the build that the worker expects.
import { readFileSync, writeFileSync } from "node:fs";
import { formatSolution } from "@ihtc/model";
import { readInstance } from "@ihtc/model/files";
import { formatReplayRecord, resolveParams, solve, solverBuild } from "@ihtc/solver";
import type { Job, Search } from "./protocol/messages.ts";
import { runFiles } from "./worker/run-files.ts";

const [folder, expectedBuild] = process.argv.slice(2);
const files = runFiles(folder);
writeFileSync(files.build, solverBuild);
if (solverBuild !== expectedBuild) process.exit(2);

const job: Job = JSON.parse(readFileSync(files.job, "utf8"));
const instance = readInstance(files.instance);
const stop = new AbortController();
process.once("SIGTERM", () => stop.abort());

const result = await solve(instance, {
  timeLimit: job.timeLimit ?? undefined,
  moves: job.moves ?? undefined,
  threads: job.threads,
  seed: job.seed,
  params: resolveParams(job.params),
  startedAt: 0,
  signal: stop.signal,
  onWarning: (message) => process.stderr.write(`warning: ${message}\n`),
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
process.stdout.write(
  `${result.feasible ? "Feasible" : "Infeasible"}, at a cost of ${result.cost}, after ${result.moves} moves\n`,
);
// Dying of the signal keeps a search that was stopped from passing for a whole one.
if (stop.signal.aborted) process.kill(process.pid, "SIGTERM");
