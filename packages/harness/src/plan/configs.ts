import { closestName, InputError, type Warn } from "@ihtc/files";
import { resolveParams } from "@ihtc/solver";
import { BUILT_IN_PLACEHOLDERS, placeholdersIn } from "./placeholders.ts";
import { type ConfigSpec, MAX_SECONDS, type Spec } from "./spec.ts";
import type { Config, Params } from "./sweep.ts";

type Budget = Pick<Config, "timeLimit" | "moves" | "threads" | "deadline">;

/** How many configs a grid expands to, found without expanding it. */
export function gridSize({ params }: ConfigSpec): number {
  return Object.values(params ?? {}).reduce<number>((size, values) => size * [values].flat().length, 1);
}

/** One config for each point of the grid that the lists in `params` span. */
export function expandConfig(config: ConfigSpec, spec: Spec, warn: Warn): Config[] {
  const budget = budgetOf(config, spec);
  const command = config.command ?? null;
  const axes = Object.entries(config.params ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
  const swept = axes.filter(([, values]) => Array.isArray(values)).map(([param]) => param);
  if (command) checkCommand(command, Object.keys(config.params ?? {}), budget, warn);

  let points: Params[] = [{}];
  for (const [param, values] of axes) {
    points = points.flatMap((point) => [values].flat().map((value) => ({ ...point, [param]: value })));
  }
  return points.map((givenParams) => {
    const label = swept.map((param) => `${param}=${givenParams[param]}`).join(",");
    return {
      name: label ? `${config.name}[${label}]` : config.name,
      family: config.name,
      givenParams,
      params: command ? givenParams : resolveParams(givenParams),
      command,
      ...budget,
    };
  });
}

function budgetOf(config: ConfigSpec, spec: Spec): Budget {
  const hasOwnBudget = config.timeLimit !== undefined || config.moves !== undefined;
  const { timeLimit = null, moves = null } = hasOwnBudget ? config : spec;
  if (timeLimit === null && moves === null) {
    throw new InputError("it has no budget. Give timeLimit (seconds) or moves, here or for the whole sweep");
  }
  if (timeLimit !== null && moves !== null) throw new InputError("give either timeLimit or moves, not both");

  const deadline = config.deadline ?? spec.deadline ?? defaultDeadline(timeLimit, moves ?? 0);
  if (timeLimit !== null && deadline <= timeLimit) {
    throw new InputError(`its deadline (${deadline} s) must be longer than its timeLimit (${timeLimit} s)`);
  }
  return { timeLimit, moves, threads: config.threads ?? spec.threads ?? 1, deadline };
}

function defaultDeadline(timeLimit: number | null, moves: number): number {
  if (timeLimit !== null) return Math.ceil(timeLimit * 1.05 + 5);
  // Far below the speed of any working machine: this is only there to catch a hang.
  const slowestMovesPerSecond = 100_000;
  return Math.min(MAX_SECONDS, Math.ceil(60 + moves / slowestMovesPerSecond));
}

function checkCommand(command: readonly string[], params: string[], budget: Budget, warn: Warn): void {
  const known = [...BUILT_IN_PLACEHOLDERS, ...params];
  const used = placeholdersIn(command);
  for (const name of used) {
    const meant = known.includes(name) ? undefined : closestName(name, known);
    if (meant) throw new InputError(`its command has {${name}}. Did you mean {${meant}}?`);
    if ((name === "timeLimit" || name === "moves") && budget[name] === null) {
      throw new InputError(`its command has {${name}}, but its budget has no ${name}`);
    }
  }
  for (const param of params) {
    if (BUILT_IN_PLACEHOLDERS.includes(param)) {
      throw new InputError(`{${param}} is filled in by the sweep, so a parameter cannot have that name`);
    }
    if (!used.includes(param)) throw new InputError(`its command has no {${param}} for that parameter`);
  }
  if (!used.includes("output")) warn("its command has no {output}, the file to write the solution to");
}
