import { selectByName } from "@ihtc/basics";
import type { ConfigRow } from "@ihtc/store";
import type { JoinedInstance } from "./join-instances.ts";

/** Which runs to look at. A list that is missing or empty leaves none out. */
export interface RunSelection {
  readonly sweeps?: readonly string[];
  /** Names or globs. The name of a grid stands for all its configs, and `sweep/name` for one sweep's. */
  readonly configs?: readonly string[];
  /** Names or globs. */
  readonly instances?: readonly string[];
  readonly excludeOverBudget?: boolean;
}

export function selectConfigs(rows: readonly ConfigRow[], patterns: readonly string[] = []): ConfigRow[] {
  return selectByName("config", rows, patterns, ({ sweep, config, family }, pattern) => {
    // A pattern with no slash is not meant for the names of sweeps.
    const spellings = (name: string): string[] =>
      pattern.includes("/") ? [name, `${sweep}/${name}`] : [name];
    return { names: spellings(config), aliases: spellings(family) };
  });
}

type ConfigName = Pick<ConfigRow, "sweep" | "config">;

/** Tells whether a run is of one of these configs. */
export function isOfConfigs(configs: readonly ConfigName[]): (run: ConfigName) => boolean {
  const keyOf = ({ sweep, config }: ConfigName): string => JSON.stringify([sweep, config]);
  const keys = new Set(configs.map(keyOf));
  return (run) => keys.has(keyOf(run));
}

export function selectInstances(
  instances: readonly JoinedInstance[],
  patterns: readonly string[] = [],
): JoinedInstance[] {
  const bare = patterns.map((pattern) => pattern.replace(/\.json$/i, ""));
  return selectByName("instance", instances, bare, ({ label, rows }) => ({
    names: [label],
    aliases: rows.map(({ instance }) => instance),
  }));
}
