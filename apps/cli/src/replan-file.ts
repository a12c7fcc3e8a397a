import { readInstance, readOldSchedule, writeSolution } from "@ihtc/model/files";
import { type ReplanResult, replan } from "@ihtc/solver";
import { describeDiff } from "@ihtc/validator";
import { ExitCode } from "./exit.ts";
import { print, printableLine, printJson, warn } from "./output.ts";
import type { ReplanArguments } from "./solve-options.ts";
import { checkpointTo, checkResultPath, describeEffort } from "./solve-output.ts";
import { SolveProgress } from "./solve-progress.ts";
import { stopSignal } from "./stop-signal.ts";

/** `ihtc replan`: from the files to the search and back. */
export async function replanFile(args: ReplanArguments): Promise<void> {
  const signal = stopSignal();
  const { output, fromDay, pin: pins, changeCost, timeLimit, moves, threads, seed } = args;
  const instance = readInstance(args.instance, { onWarning: warn });
  const old = readOldSchedule(args.old, instance, { onWarning: warn, daysPassed: args.daysPassed });
  const inputs = { "the instance": args.instance, "the old schedule": args.old };
  checkResultPath("the new schedule", output, inputs);

  const progress = new SolveProgress(null);
  const { solution, ...outcome } = await replan(instance, old, {
    ...{ fromDay, pins, changeCost, timeLimit, moves, threads, seed, signal },
    startedAt: 0,
    onProgress: (update) => progress.update(update),
    onCheckpoint: checkpointTo(output, instance, (message) => progress.interject(() => warn(message))),
  }).finally(() => progress.stop());

  writeSolution(output, instance, solution);
  process.exitCode = outcome.feasible ? ExitCode.done : ExitCode.unsuccessful;
  if (args.json) printJson({ ...outcome, output });
  else print(summaryOf(outcome, output).map(printableLine).join("\n"));
}

/** The verdict comes last, where a long list of changes cannot push it out of sight. */
function summaryOf(outcome: Omit<ReplanResult, "solution">, output: string): string[] {
  const { feasible, conflicts, cost, costOfChanges, changePrices } = outcome;
  const costs = `cost ${cost}, and ${costOfChanges} for the changes (at ${changePrices.days} for a patient's day)`;
  const verdict = feasible
    ? [`Feasible, ${costs}`]
    : [
        "Found no feasible schedule that keeps the past and the pins. The conflicts:",
        ...conflicts.map((conflict) => `  ${conflict}`),
        `The nearest schedule has ${costs}`,
      ];
  return [...describeDiff(outcome.diff), "", ...verdict, describeEffort(outcome, output)];
}
