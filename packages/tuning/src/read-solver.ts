import { OPTIONS_PLACEHOLDER, placeholdersIn, type Warn } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import { type Config, configOf, readFamily } from "@ihtc/harness";
import type { Setting, TuningBudget } from "@ihtc/tuner";
import { planBudget } from "./plan-budget.ts";
import type { TunedSpace } from "./read-space.ts";
import type { TuningSpec } from "./spec.ts";
import { withSwitches } from "./switches.ts";

/** How the settings of a tuning reach its solver. */
export interface TunedSolver {
  /** All that the solver is given for a setting. */
  paramsFor(setting: Setting): ParamValues;
  configFor(name: string, setting: Setting): Config;
}

interface SolverPlan extends TunedSolver {
  /** The config of any one setting. */
  readonly sample: Config;
  readonly budget: TuningBudget;
  /** Those of an irace file, if the command uses them. */
  readonly switches: TunedSpace["switches"];
}

export function readSolver(spec: TuningSpec, folder: string, tuned: TunedSpace, warn: Warn): SolverPlan {
  const { command, files, env } = spec;
  const { parameters, example } = tuned.space;
  const lists = parameters.map((parameter) => [
    parameter.name,
    "values" in parameter ? parameter.values : [],
  ]);
  const allParams = { ...spec.params, ...Object.fromEntries(lists) };
  const family = readFamily({ name: "tuning", command, files, env }, spec, folder, allParams, warn);
  const { deadline, budget } = planBudget(spec, family.budget);

  const placed = parameters.filter(({ name }) => placeholdersIn(command ?? []).includes(name));
  const inactive = Object.fromEntries(placed.map(({ name }) => [name, ""]));
  const paramsFor = (setting: Setting): ParamValues => ({ ...spec.params, ...inactive, ...setting });

  const hasOptions = command?.includes(OPTIONS_PLACEHOLDER) && !Object.hasOwn(allParams, "options");
  const switches = hasOptions ? tuned.switches : undefined;
  const configFor = (name: string, setting: Setting): Config => {
    const params = paramsFor(setting);
    const own = command && switches ? withSwitches(command, switches, params) : family.command;
    return configOf({ ...family, command: own, budget: { ...family.budget, deadline } }, name, params);
  };
  return { paramsFor, configFor, sample: configFor(family.name, example), budget, switches };
}
