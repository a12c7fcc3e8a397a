import { byName, distinct, groupBy } from "@ihtc/basics";
import type { Effect } from "@ihtc/report";
import { type Store, sweptParams } from "@ihtc/store";
import { mean } from "../statistics/descriptive.ts";
import type { RankedConfig } from "./ranked-configs.ts";

type Value = number | string;

interface Setting extends RankedConfig {
  readonly values: ReadonlyMap<string, Value>;
}

/** How the mean gap depends on each parameter that differs between the configs of a sweep. */
export function parameterEffects(db: Store, sweep: string, ranked: readonly RankedConfig[]): Effect[] {
  const rows = sweptParams(db, sweep);
  const byConfig = groupBy(rows, ({ config }) => config);
  const settings = ranked.flatMap((entry): Setting[] => {
    const own = entry.config.sweep === sweep ? byConfig.get(entry.config.name) : undefined;
    if (!own || entry.gaps.every((gap) => gap === null)) return [];
    return [{ ...entry, values: new Map(own.map(({ param, value }) => [param, value])) }];
  });
  const parameters = distinct(rows.map(({ param }) => param));
  return parameters
    .map((parameter) => {
      const having = settings.filter(({ values }) => values.has(parameter));
      return { sweep, parameter, ...effectOf(parameter, parameters, having) };
    })
    .filter(({ levels }) => levels.length > 1);
}

function effectOf(
  parameter: string,
  all: readonly string[],
  settings: readonly Setting[],
): Omit<Effect, "sweep" | "parameter"> {
  const levelOf = ({ values }: Setting): Value => values.get(parameter) as Value;
  const others = all.filter((name) => name !== parameter);
  const alike = [
    ...groupBy(settings, ({ config, values }) =>
      JSON.stringify([config.budget, config.command, ...others.map((name) => values.get(name))]),
    ).values(),
  ];
  // Only groups that go through the same values can be averaged; the longest series stands for the rest.
  const series = groupBy(alike, (group) => distinct(group.map(levelOf)).sort().join());
  const levelCount = (groups: readonly Setting[][]): number => distinct(groups[0].map(levelOf)).length;
  const [longest] = [...series.values()].sort((a, b) => levelCount(b) - levelCount(a) || b.length - a.length);
  const isolated = longest !== undefined && levelCount(longest) > 1;
  const compared = isolated ? longest.flat() : settings;

  const shared = [...(compared[0]?.gaps.keys() ?? [])].filter((at) =>
    compared.every(({ gaps }) => gaps[at] !== null),
  );
  const levels = [...groupBy(compared, levelOf)]
    .sort(([a], [b]) => byValue(a, b))
    .flatMap(([value, configs]) => {
      const gaps = configs.flatMap((config) => mean(shared.map((at) => config.gaps[at])) ?? []);
      const average = mean(gaps);
      return average === null ? [] : [{ value: String(value) || "(none)", mean: average, gaps }];
    });
  const isOrdered = compared.every((setting) => typeof levelOf(setting) === "number");
  return { isolated, isOrdered, instances: shared.length, levels };
}

/** Numbers come before words. */
function byValue(a: Value, b: Value): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  return typeof b === "number" ? 1 : byName(a, b);
}
