import { isAbsolute } from "node:path";
import {
  closestName,
  fillPlaceholders,
  InputError,
  OPTIONS_PLACEHOLDER,
  placeholdersIn,
  type Warn,
  withPlace,
} from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import { resolveParams } from "@ihtc/solver";
import type { CodeFile } from "@ihtc/store";
import { findGitCommit } from "./git-commit.ts";
import { type Identify, ownFiles, programIdentifier, unshippedFiles } from "./program.ts";
import { readShippedFiles } from "./shipped-files.ts";
import { type BudgetSpec, type ConfigSpec, MAX_SECONDS, type ParamGrid } from "./spec.ts";
import type { Config } from "./sweep.ts";

/** What every command may ask for, besides its own parameters. */
const BUILT_IN_PLACEHOLDERS = ["instance", "output", "seed", "timeLimit", "moves", "threads"];

type RunLimits = Pick<Config, "timeLimit" | "moves" | "threads" | "deadline" | "memoryMb">;

/** A solver with its budget: what configs that differ only in their parameters have in common. */
export interface Family extends Pick<Config, "name" | "command" | "files" | "gitCommit" | "env"> {
  readonly budget: RunLimits;
  readonly identify: Identify;
  /** Parameters that stay text for analysis too, since they have values such as 3.1 and 3.10. */
  readonly textParams: readonly string[];
}

/** Checks a config's keys, and reads its files from `folder`. `params` has the values that will be given. */
export function readFamily(
  config: Omit<ConfigSpec, "params">,
  defaults: BudgetSpec,
  folder: string,
  params: ParamGrid,
  warn: Warn,
): Family {
  const { name, command = null, files: paths } = config;
  const budget = budgetOf(config, defaults);
  if (command) checkPlaceholders(command, Object.keys(params), budget, warn);
  else if (paths) throw new InputError("it has files, but no command to use them");
  const files = command && paths ? withPlace("files", () => filesToShip(command, paths, folder)) : [];
  const identify = programIdentifier(folder, files);
  const gitCommit = command && findGitCommit(folder, ownFiles(identify(command)));
  const textParams = Object.keys(params).filter((param) => hasEqualNumbers(params[param]));
  return { textParams, name, command, files, gitCommit, env: envOf(config), budget, identify };
}

/** The member of a family that has these parameters. */
export function configOf(family: Family, name: string, given: ParamValues): Config {
  const { command, files, gitCommit, env, budget } = family;
  const common = { name, family: family.name, command, files, gitCommit, env, ...budget };
  if (!command) {
    const givenParams = mapValues(given, typedValue);
    return { ...common, givenParams, params: resolveParams(givenParams), program: null };
  }
  const program = family.identify(fillPlaceholders(command, given));
  const [left] = files.length > 0 ? relativePaths({ program, files }) : [];
  if (left) throw new InputError(`a parameter names ${left}, which workers would lack. Add it to files`);
  return {
    ...common,
    givenParams: given,
    params: mapValues(given, (value, param) =>
      family.textParams.includes(param) ? String(value) : exactValue(value),
    ),
    program,
  };
}

/** A worker runs the command among the shipped files alone, so those that the command names go too. */
function filesToShip(command: readonly string[], paths: readonly string[], folder: string): CodeFile[] {
  const named = relativePaths({ program: programIdentifier(folder, [])(command), files: [] });
  return readShippedFiles([...paths, ...named], folder);
}

function relativePaths(config: Pick<Config, "program" | "files">): string[] {
  return Object.keys(unshippedFiles(config)).filter((path) => !isAbsolute(path));
}

type Value = ParamValues[string];

function mapValues(params: ParamValues, convert: (value: Value, param: string) => Value): ParamValues {
  return Object.fromEntries(Object.entries(params).map(([param, value]) => [param, convert(value, param)]));
}

function hasEqualNumbers(values: ParamGrid[string]): boolean {
  return Array.isArray(values) && new Set(values.map(exactValue)).size < new Set(values).size;
}

/** An integer too long for a number stays text. */
function exactValue(written: Value): Value {
  const value = typedValue(written);
  return /^[+-]?\d+$/.test(String(written)) && !Number.isSafeInteger(value) ? written : value;
}

/** In the order of their names, so that equal variables look equal. */
function envOf({ command, env = {} }: Pick<ConfigSpec, "command" | "env">): Config["env"] {
  const variables = Object.entries(env).sort(([a], [b]) => (a < b ? -1 : 1));
  if (variables.length === 0) return null;
  if (!command) throw new InputError("it has env, but no command to use it. Our own solver takes params");
  // Otherwise the program that is checked and recorded would not be the one that runs.
  if ("PATH" in env && !command[0].includes("/")) {
    throw new InputError(`its env sets PATH, so its command must give the path of ${command[0]}`);
  }
  return Object.fromEntries(variables);
}

function budgetOf(config: BudgetSpec, spec: BudgetSpec): RunLimits {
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
  const threads = config.threads ?? spec.threads ?? 1;
  return { timeLimit, moves, threads, deadline, memoryMb: config.memory ?? spec.memory ?? null };
}

export function defaultDeadline(timeLimit: number | null, moves: number): number {
  if (timeLimit !== null) return Math.ceil(timeLimit * 1.05 + 5);
  // Far below the speed of any working machine: this is only there to catch a hang.
  const slowestMovesPerSecond = 100_000;
  return Math.min(MAX_SECONDS, Math.ceil(60 + moves / slowestMovesPerSecond));
}

function checkPlaceholders(
  command: readonly string[],
  params: readonly string[],
  budget: RunLimits,
  warn: Warn,
): void {
  const known = [...BUILT_IN_PLACEHOLDERS, "options", ...params];
  const used = placeholdersIn(command);
  for (const name of used) {
    const meant = known.includes(name) ? undefined : closestName(name, known);
    if (meant) throw new InputError(`its command has {${name}}. Did you mean {${meant}}?`);
    if ((name === "timeLimit" || name === "moves") && budget[name] === null) {
      throw new InputError(`its command has {${name}}, but its budget has no ${name}`);
    }
  }
  const hasOptions = used.includes("options") && !params.includes("options");
  const isMisplaced = (argument: string, at: number): boolean =>
    placeholdersIn([argument]).includes("options") && (at === 0 || argument !== OPTIONS_PLACEHOLDER);
  if (hasOptions && command.some(isMisplaced)) {
    throw new InputError(
      `{options} must be a whole argument after the program. For a shell, write [sh, -c, './solver "$@"', sh, "{options}"]`,
    );
  }
  for (const param of params) {
    if (BUILT_IN_PLACEHOLDERS.includes(param)) {
      throw new InputError(`{${param}} is filled in by the sweep, so a parameter cannot have that name`);
    }
    if (!hasOptions && !used.includes(param)) {
      throw new InputError(`its command has no {${param}} for that parameter, and no {options}`);
    }
  }
  if (!used.includes("output")) warn("its command has no {output}, the file to write the solution to");
}
