import { parse, resolve } from "node:path";
import { assertWritable, readFileBytes, writeFileAtomic } from "@ihtc/files";
import { identifyInstance, parseInstance, readSolution, type Solution, writeSolution } from "@ihtc/model";
import { formatReplayRecord, readReplayRecord, type SolveResult, solve } from "@ihtc/solver";
import { ExitCode, UsageError } from "./exit.ts";
import { print, printJson, warn } from "./output.ts";
import { formatOfFile } from "./output-file.ts";
import { givenParams } from "./solve-params.ts";
import { describeCost, SolveProgress } from "./solve-progress.ts";
import { stopSignal } from "./stop-signal.ts";

export interface SolveArguments {
  readonly instance: string;
  readonly output?: string;
  readonly timeLimit?: number;
  readonly moves?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly param?: readonly string[];
  readonly params?: string;
  readonly start?: string;
  readonly record?: string;
  readonly replay?: string;
  readonly json?: boolean;
}

/** `ihtc solve`: from the files to the search and back. */
export async function solveFile(args: SolveArguments): Promise<void> {
  const signal = stopSignal();

  const bytes = readFileBytes(args.instance);
  const instance = parseInstance(bytes, args.instance, { onWarning: warn });
  const start =
    args.start === undefined ? undefined : readSolution(args.start, instance, { onWarning: warn });
  const replay = args.replay === undefined ? undefined : readReplayRecord(args.replay);
  const params = await givenParams(args);
  const output = args.output ?? `sol_${parse(args.instance).name}.json`;
  checkOutputs(args, output);

  const published =
    identifyInstance(instance, bytes, args.instance, { onWarning: warn }).published?.record ?? null;
  const progress = new SolveProgress(published);
  const onWarning = (message: string): void => progress.interject(() => warn(message));
  const onCheckpoint = (solution: Solution): void => {
    try {
      writeSolution(output, instance, solution);
    } catch (error) {
      onWarning(`the search goes on, but could not save: ${(error as Error).message}`);
    }
  };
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

/** Before the search, so that its result is never lost and never destroys an input. */
function checkOutputs(args: SolveArguments, output: string): void {
  const clashes = [
    [output, args.instance, "the solution would overwrite the instance"],
    [output, args.replay, "the solution would overwrite the replay record"],
    [output, args.params, "the solution would overwrite the parameters"],
    [args.record, args.params, "--record would overwrite the parameters"],
    [args.record, output, "--record names the solution file"],
    [args.record, args.instance, "--record would overwrite the instance"],
    [args.record, args.start, "--record would overwrite the start solution"],
  ];
  for (const [written, other, problem] of clashes) {
    if (written && other && resolve(written) === resolve(other))
      throw new UsageError(`${written}: ${problem}`);
  }
  for (const path of args.record === undefined ? [output] : [output, args.record]) {
    formatOfFile(path, ["json"]);
    assertWritable(path);
  }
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
  const effort = `${result.seconds.toFixed(1)} s, ${(result.moves / 1e6).toFixed(1)} million moves`;
  return `${verdict}\n${result.interrupted ? "Interrupted after " : ""}${effort}. Wrote ${output}`;
}
