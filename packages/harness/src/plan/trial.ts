import { distinct, InputError, selectByName } from "@ihtc/basics";
import type { InstanceFile } from "@ihtc/model/sets";
import { configsOfSweeps, type Store } from "@ihtc/store";
import { sharedKeys } from "./spec.ts";
import type { Config, Sweep } from "./sweep.ts";
import { isVersionOf } from "./versions.ts";

/** How one start of a sweep differs from its file. */
export interface TrialOptions {
  /** The sweep's name, in place of the file's. */
  readonly name?: string;
  /** Only these instances: names or globs. */
  readonly instances?: readonly string[];
  /** Only these configs: names, grids or globs. */
  readonly configs?: readonly string[];
  /** Only so many seeds: the file's first ones. */
  readonly seeds?: number;
  /** Stores each changed config beside the old one, as NAME@LABEL. With `true`, the label is the git commit. */
  readonly tag?: string | boolean;
}

export function checkTrial({ name, tag }: TrialOptions): void {
  if (name !== undefined && sharedKeys.name.safeParse(name).data !== name) {
    throw new InputError("--name takes 1 to 200 characters, on one line, with no space at either end");
  }
  if (typeof tag === "string" && !/^[\p{L}\p{N}][\p{L}\p{N}_.+-]{0,59}$/u.test(tag)) {
    throw new InputError(
      `--tag: a label has up to 60 letters, digits, dots and dashes, which "${tag}" has not`,
    );
  }
}

export function trialInstances(
  files: readonly InstanceFile[],
  { instances = [] }: TrialOptions,
): InstanceFile[] {
  const patterns = instances.map((pattern) => pattern.replace(/\.json$/i, ""));
  return selectByName("instance", files, patterns, ({ name }) => ({ names: [name], aliases: [] }));
}

export function trialConfigs(all: readonly Config[], { configs = [] }: TrialOptions): Config[] {
  return selectByName("config", all, configs, ({ name, family }) => ({ names: [name], aliases: [family] }));
}

/** The first `count` of a file's seeds. If it lists fewer, the lowest other numbers follow. */
export function firstSeeds(count: number, listed: readonly number[]): number[] {
  return distinct([...listed, ...Array.from({ length: count }, (_, index) => index + 1)]).slice(0, count);
}

/** The names that select a sweep's stored runs. For a trial: its instances, and every version of its configs. */
export function selectionOfSweep(
  db: Store,
  sweep: Sweep,
): Partial<Record<"sweeps" | "instances" | "configs", string[]>> {
  const sweeps = [sweep.name];
  if (!sweep.isTrial) return { sweeps };
  const families = distinct(sweep.configs.map(({ family }) => family));
  const configs = configsOfSweeps(db, sweeps)
    .filter((stored) =>
      families.some((family) => stored.family === family || isVersionOf(stored.family, family)),
    )
    .map(({ config }) => config);
  return { sweeps, configs, instances: sweep.instances.map(({ name }) => name) };
}
