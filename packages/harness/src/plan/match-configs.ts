import { fillPlaceholders, groupBy, listed, type Warn } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import { typedValue } from "@ihtc/formats/documents";
import { resolveParams } from "@ihtc/solver";
import type { ConfigSettings, StoredConfig } from "@ihtc/store";
import { countAxes } from "./grid.ts";
import type { Config } from "./sweep.ts";

/** A config as the sweep continues with it, and the stored one whose runs are its own. */
export interface ConfigMatch {
  readonly config: Config;
  readonly stored?: StoredConfig;
}

const DEFAULTS: ParamValues = resolveParams();

/**
 * A config is the stored one of its family that runs the same thing, though a wider or narrower grid
 * gives it another name. `changes` are those of configs that have kept only their name.
 */
export function matchConfigs(
  configs: readonly Config[],
  storedConfigs: readonly StoredConfig[],
  warn?: Warn,
): { matches: ConfigMatch[]; changes: string[] } {
  const byName = new Map(storedConfigs.map((stored) => [stored.name, stored]));
  const found = new Map<Config, StoredConfig>();
  const free = new Set(storedConfigs);
  const pairUp = (
    keyOf: (config: ConfigSettings) => string,
    fits = (_: Config, __: StoredConfig) => true,
  ): void => {
    const candidates = groupBy(free, keyOf);
    for (const config of configs.filter((config) => !found.has(config))) {
      const stored = candidates
        .get(keyOf(config))
        ?.find((stored) => free.has(stored) && fits(config, stored));
      if (stored && free.delete(stored)) found.set(config, stored);
    }
  };
  pairUp((config) => config.name + settingsKey(config));
  pairUp((config) => config.family + settingsKey(config));
  pairUp((config) => config.family + settingsKey(withRoundedNumbers(config)), isRoundingOf);

  const changes: string[] = [];
  const matches = configs.map((config): ConfigMatch => {
    const [stored, sameName] = [found.get(config), byName.get(config.name)];
    if (!stored) {
      if (sameName) changes.push(...configChanges(sameName, config));
      return { config };
    }
    if (!stored.hasResults) return { config: sameName ? { ...config, name: stored.name } : config, stored };
    if (settingsKey(stored) !== settingsKey(config))
      return { config: asRounded(config, stored, warn), stored };
    // Keep the name that shows more parameters.
    const name = !sameName && countAxes(config) > countAxes(stored) ? config.name : stored.name;
    return { config: { ...config, name }, stored };
  });
  return { matches, changes };
}

/** How a config differs from the stored one of its name. Empty if the two run the same thing. */
export function configChanges(stored: ConfigSettings, config: ConfigSettings): string[] {
  if (settingsKey(stored) === settingsKey(config)) return [];
  const keys = ["timeLimit", "moves", "threads", "command", "env"] as const;
  const params = Object.keys({ ...stored.givenParams, ...config.givenParams });
  const show = (value: unknown): string =>
    value === undefined || value === null ? "not set" : JSON.stringify(value);
  return [
    ...keys.map((key) => [key, show(stored[key]), show(config[key])]),
    ...params.map((param) => [param, show(stored.givenParams[param]), show(config.givenParams[param])]),
  ]
    .filter(([, before, after]) => before !== after)
    .map(
      ([setting, before, after]) => `config "${config.name}": ${setting} was ${before}, and is now ${after}`,
    );
}

/** Equal for configs that give a solver the same budget and the same arguments or parameters. */
function settingsKey({ command, givenParams, timeLimit, moves, threads, env }: ConfigSettings): string {
  const input = command
    ? fillPlaceholders(command, givenParams)
    : Object.entries(givenParams)
        .filter(([param, value]) => typedValue(value) !== DEFAULTS[param])
        .map(([param, value]) => [param, typedValue(value)])
        .sort();
  return JSON.stringify([timeLimit, moves, threads, env, command !== null, input]);
}

function withRoundedNumbers(config: ConfigSettings): ConfigSettings {
  const params = Object.entries(config.givenParams).map(([param, value]) => [param, typedValue(value)]);
  const command = config.command?.map((argument) => String(typedValue(argument))) ?? null;
  return { ...config, command, givenParams: Object.fromEntries(params) };
}

/** Whether the stored config differs only in having 1 where the file has 1.0, and never the other way. */
function isRoundingOf(config: Config, stored: StoredConfig): boolean {
  const fits = (before: unknown, written: ParamValues[string] = ""): boolean =>
    [String(written), String(typedValue(written))].includes(String(before));
  return (
    stored.rounded &&
    Object.entries(stored.givenParams).every(([param, value]) => fits(value, config.givenParams[param])) &&
    (stored.command ?? []).every((argument, index) => fits(argument, config.command?.[index]))
  );
}

/** The rest of its runs must get what the stored ones got. */
function asRounded(config: Config, stored: StoredConfig, warn?: Warn): Config {
  const { name, command, givenParams, params } = stored;
  const [got, written] = [stored, config].map((each) =>
    fillPlaceholders(each.command ?? [], each.givenParams),
  );
  const differences = got.flatMap((argument, at) =>
    argument === written[at] ? [] : `${argument} for ${written[at]}`,
  );
  warn?.(
    `The stored runs of the config "${name}" got ${listed(differences)}, and so will any further ones. ` +
      "To pass its numbers as they are written, give the config a new name",
  );
  return { ...config, name, command, givenParams, params };
}
