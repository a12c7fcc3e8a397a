import { ExitCode } from "../exit.ts";
import { defineCommand, optionalText, positiveNumber, requiredArgument, switchOption } from "../options.ts";
import { print, printJson, warn } from "../output.ts";
import { stopSignal } from "../stop-signal.ts";

export const bound = defineCommand({
  command: "bound <instance> [solution]",
  describe: "Prove a lower bound on the cost",
  builder: (yargs) =>
    yargs
      .positional("instance", requiredArgument("Instance file"))
      .positional("solution", optionalText("A solution, to prove optimal or to get its optimality gap"))
      .option("time-limit", {
        default: 60,
        describe: "Seconds for the whole process",
        ...positiveNumber("time-limit"),
      })
      .option("json", switchOption("Print the outcome as JSON"))
      .example("$0 bound i18.json sol_i18.json", "How far from optimal this solution can be at most"),
  handler: async (args) => {
    const signal = stopSignal();
    const { readInstance, readSolution } = await import("@ihtc/model/files");
    const { lowerBound } = await import("@ihtc/bound");
    const { validate } = await import("@ihtc/validator");
    const instance = readInstance(args.instance, { onWarning: warn });
    const solution = args.solution ? readSolution(args.solution, instance, { onWarning: warn }) : undefined;
    const given = solution && validate(instance, solution);
    if (given && !given.feasible)
      warn(`${args.solution}: the solution is infeasible, so it has no optimality gap`);

    const budget = { timeLimit: args.timeLimit, startedAt: 0, signal };
    const result = await lowerBound(instance, { ...budget, solution, onWarning: warn });
    process.exitCode = result.infeasible || given?.feasible === false ? ExitCode.unsuccessful : ExitCode.done;
    const cost = given?.feasible ? given.cost : null;
    const gap = cost === null ? null : (100 * (cost - result.bound)) / Math.max(1, cost);

    if (args.json) return printJson({ ...result, cost, gap });
    if (result.infeasible) return print("No feasible schedule exists");
    const outlook = result.solved ? "more time would not raise it" : "more time may raise it";
    print(`Lower bound ${result.bound} after ${result.seconds.toFixed(1)} s; ${outlook}`);
    if (result.optimal) print(`The solution costs ${cost}, and is optimal`);
    else if (gap !== null) print(`The solution costs ${cost}: an optimality gap of ${gap.toFixed(2)}%`);
  },
});
