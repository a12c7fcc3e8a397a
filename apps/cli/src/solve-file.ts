import { parse } from "node:path";
import { readFileBytes, writeFileAtomic } from "@ihtc/disk";
import { parseInstance } from "@ihtc/model";
import { identifyInstance, readSolution, writeSolution } from "@ihtc/model/files";
import { formatReplayRecord, type SolveResult, solve } from "@ihtc/solver";
import { ExitCode } from "./exit.ts";
import { print, printJson, warn } from "./output.ts";
import type { SolveArguments } from "./solve-options.ts";
import { checkpointTo, checkResultPath, describeEffort } from "./solve-output.ts";
import { givenParams } from "./solve-params.ts";
import { describeCost, SolveProgress } from "./solve-progress.ts";
import { stopSignal } from "./stop-signal.ts";

/** `ihtc solve`: from the files to the search and back. */
export async function solveFile(args: SolveArguments): Promise<void> {
  const signal = stopSignal();

  const reading = { onWarning: warn };
  const bytes = readFileBytes(args.instance);
  const instance = parseInstance(bytes, args.instance, reading);
  const start = args.start === undefined ? undefined : readSolution(args.start, instance, reading);
  const replay =
    args.replay === undefined
      ? undefined
      : (await import("@ihtc/solver/replay")).readReplayRecord(args.replay);
  const params = await givenParams(args);
  const output = args.output ?? `sol_${parse(args.instance).name}.json`;
  checkOutputs(args, output);

  const published = identifyInstance(instance, bytes, args.instance, reading).published?.record ?? null;
  const progress = new SolveProgress(published);
  const onWarning = (message: string): void => progress.interject(() => warn(message));
  const onCheckpoint = checkpointTo(output, instance, onWarning);
  const { timeLimit, moves, threads, seed } = args;
  const result = await solve(instance, {
    ...{ timeLimit, moves, threads, seed, params, start, replay, onWarning, onCheckpoint },
    startedAt: 0,
    signal,
    onProgress: (update) => progress.update(update),
  }).finally(() => progress.stop());

  writeSolution(output, instance, result.solution);
  if (args.record !== undefined) writeFileAtomic(args.record, formatReplayRecord(result.record));
  // An interrupted search that wrote its solution has done its job.
  process.exitCode = result.feasible ? ExitCode.done : ExitCode.unsuccessful;
  if (args.json) printJson(outcomeOf(result, output, published));
  else print(summaryOf(result, output, published));
}

function checkOutputs(args: SolveArguments, output: string): void {
  const inputs = { "the instance": args.instance, "the parameters": args.params };
  checkResultPath("the solution", output, { ...inputs, "the replay record": args.replay });
  if (args.record === undefined) return;
  const solutions = { "the solution": output, "the start solution": args.start };
  checkResultPath("--record", args.record, { ...inputs, ...solutions });
}

function outcomeOf(result: SolveResult, output: string, published: number | null): object {
  const { solution: _solution, record, ...figures } = result;
  const { seed, threads, solverBuild } = record;
  return { ...figures, seed, threads, solverBuild, output, publishedRecord: published };
}

function summaryOf(result: SolveResult, output: string, published: number | null): string {
  const verdict = result.feasible
    ? `Feasible, ${describeCost(result.cost, published)}`
    : `No feasible solution found. The best has ${result.violations} violations and cost ${result.cost}`;
  return `${verdict}\n${describeEffort(result, output)}`;
}
