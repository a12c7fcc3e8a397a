import { resolve } from "node:path";
import {
  fillPlaceholders,
  InputError,
  listed,
  OPTIONS_PLACEHOLDER,
  placeholdersIn,
  type ReadOptions,
  type Warn,
} from "@ihtc/basics";
import { readParams } from "@ihtc/disk/documents";
import type { ParamValues } from "@ihtc/formats";
import { configOf, type Family } from "./configs.ts";
import type { ConfigSpec } from "./spec.ts";
import type { Config } from "./sweep.ts";

/** The values that a config's `ablate` puts back. For `true` there are none, which leaves our solver's defaults. */
export function readReference(
  { ablate, command }: ConfigSpec,
  folder: string,
  options: ReadOptions,
): ParamValues | undefined {
  if (typeof ablate === "string") return readParams(resolve(folder, ablate), options);
  if (ablate && command)
    throw new InputError("true is for our solver. For a command, name a file with its default values");
  return ablate ? {} : undefined;
}

/** Follows each config with one for each parameter that differs from the reference, in which that one is put back. */
export function ablate(
  configs: Config[],
  family: Family,
  reference: ParamValues | undefined,
  warn: Warn,
): Config[] {
  if (!reference) return configs;
  const warnings = new Set<string>();
  const all = configs.flatMap((config) =>
    withAblations(config, family, reference, (message) => warnings.add(message)),
  );
  if (all.length === configs.length) warnings.add("no parameter differs, so it adds no config");
  for (const message of warnings) warn(`ablate: ${message}`);
  return all;
}

function withAblations(config: Config, family: Family, reference: ParamValues, warn: Warn): Config[] {
  const [own, usual] = family.command
    ? commandValues(family.command, config.givenParams, reference, warn)
    : [config.params, configOf(family, config.name, reference).params];
  const given = family.command ? own : config.givenParams;
  const input = ({ command, givenParams, params }: Config): string =>
    JSON.stringify(command ? fillPlaceholders(command, givenParams) : params);
  const whole = configOf(family, config.name, given);
  const ablations = Object.keys(usual)
    .sort()
    .filter((param) => own[param] !== usual[param])
    .map((param) => configOf(family, `${config.name}[-${param}]`, { ...given, [param]: usual[param] }))
    .filter((ablation) => input(ablation) !== input(whole));
  return [whole, ...ablations];
}

/** Both sides with the same parameters. One that a side lacks is empty there, which `{options}` leaves out. */
function commandValues(
  command: readonly string[],
  own: ParamValues,
  reference: ParamValues,
  warn: Warn,
): ParamValues[] {
  const placed = placeholdersIn(command);
  const names = Object.keys({ ...own, ...reference });
  const isOption = (name: string): boolean => command.includes(OPTIONS_PLACEHOLDER) && !placed.includes(name);
  const skipped = names.filter(
    (name) => !isOption(name) && !(Object.hasOwn(own, name) && Object.hasOwn(reference, name)),
  );
  if (skipped.length > 0) warn(`it skips ${listed(skipped)}, for which the file or the config has no value`);
  const empty = Object.fromEntries(names.filter(isOption).map((name) => [name, ""]));
  const usable = Object.entries(reference).filter(([name]) => !skipped.includes(name));
  return [
    { ...empty, ...own },
    { ...empty, ...Object.fromEntries(usable) },
  ];
}
