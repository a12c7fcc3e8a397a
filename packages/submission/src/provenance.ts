import { describeBudget, describeParams } from "@ihtc/analysis";
import { counted, placeholdersIn } from "@ihtc/basics";
import type { FeasibleRun } from "@ihtc/store";

const MOST_SECONDS = 600;
const MOST_THREADS = 4;
export const LIMITS = `the competition's ${MOST_SECONDS} s or ${MOST_THREADS} threads`;

/** A command may use more threads than its config declares, which shows in its processor time. */
export function isBeyondLimits({ time_limit, seconds, threads, cpu_seconds }: FeasibleRun): boolean {
  const usedMoreThreads = (cpu_seconds ?? 0) > (MOST_THREADS + 0.5) * (seconds + 1);
  return (
    Math.max(time_limit ?? 0, seconds) > MOST_SECONDS || (threads ?? 1) > MOST_THREADS || usedMoreThreads
  );
}

/** Our solver, or a command up to its first placeholder, with the hash of its files. */
export function programOf(run: FeasibleRun): string {
  if (run.command === null) return "the ihtc solver";
  const start = commandLine(run.command).replace(/\s*(?<!\$)\{[\w.-]+\}.*/s, "");
  return `\`${start.length > 0 ? start : commandLine(run.command)}\`${run.solver_build ? ` (build ${run.solver_build})` : ""}`;
}

/** How to repeat a run. */
export function recipeOf(run: FeasibleRun): string {
  return [
    `config ${run.config}`,
    ...describeParams(run.params),
    ...(run.command === null ? [`seed ${run.seed}`, describeBudget(run)] : commandRecipe(run, run.command)),
    `took ${run.seconds.toFixed(1)} s${run.over_budget ? " (over its own budget)" : ""}`,
    ...(isBeyondLimits(run) ? ["beyond the competition's limits"] : []),
    run.cpu,
    ...(run.solver_build ? [`build ${run.solver_build}`] : []),
    ...(run.git_commit ? [`commit ${run.git_commit}`] : []),
  ].join(", ");
}

/** A command knows of its seed and its budget only what its placeholders pass to it. */
function commandRecipe({ seed, time_limit, move_limit, threads }: FeasibleRun, command: string): string[] {
  const given = {
    seed: `seed ${seed}`,
    timeLimit: `limit ${time_limit} s`,
    moves: counted(move_limit ?? 0, "move"),
    threads: counted(threads ?? 1, "thread"),
  };
  const passed = Object.entries(given).filter(([name]) => placeholdersIn(JSON.parse(command)).includes(name));
  return [`command \`${commandLine(command)}\``, ...passed.map(([, words]) => words)];
}

function commandLine(json: string): string {
  const words: string[] = JSON.parse(json);
  return words.map((word) => (/^[^\s"'`]+$/.test(word) ? word : JSON.stringify(word))).join(" ");
}
