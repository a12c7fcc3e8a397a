// A config that has changed can be stored beside the old one, as a version: the family NAME@LABEL.

import { dirname } from "node:path";
import { groupBy, InputError } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { solverBuild } from "@ihtc/solver";
import type { StoredConfig } from "@ihtc/store";
import { findGitCommit, shortCommit } from "./git-commit.ts";
import { matchConfigs } from "./match-configs.ts";
import { compareFiles } from "./match-solvers.ts";
import type { EarlierSweep } from "./match-sweep.ts";
import { ownFiles } from "./program.ts";
import type { Config, PlanOptions, Sweep } from "./sweep.ts";

/** The configs of a sweep file, each under the name of the version that its runs belong to. */
export function chooseVersions(
  sweep: Sweep,
  stored: EarlierSweep | undefined,
  options: PlanOptions,
): Config[] {
  if (!stored) return [...sweep.configs];
  const storedFamilies = groupBy(stored.configs, ({ family }) => family);
  return [...groupBy(sweep.configs, ({ family }) => family)].flatMap(([family, configs]) => {
    const latestFirst = [...storedFamilies.keys()]
      .filter((name) => name === family || (isVersionOf(name, family) && !sweep.families.includes(name)))
      .reverse();
    if (sweep.tag === undefined && latestFirst.every((name) => name === family)) return configs;

    const fits = (version: string): boolean => {
      const earlier = storedFamilies.get(version) ?? [];
      return isUnchanged(sweep, asVersion(configs, version), earlier, stored, version === family);
    };
    const changed = (): string =>
      sweep.tag === undefined
        ? latestFirst[0]
        : newVersion(sweep, configs, [...latestFirst, ...sweep.families]);
    const version = latestFirst.find(fits) ?? (storedFamilies.has(family) ? changed() : family);
    if (version !== family) options.onNotice?.(`The config "${family}" is stored as "${version}"`);
    if (!storedFamilies.has(version) && version !== family) warnOfUnlistedCode(configs[0], options);
    return asVersion(configs, version);
  });
}

/** Whether a family is NAME@LABEL for this NAME. */
export function isVersionOf(version: string, family: string): boolean {
  return version.startsWith(`${family}@`);
}

function warnOfUnlistedCode({ family, program, files }: Config, { onWarning }: PlanOptions): void {
  if (files.length > 0 || ownFiles(program ?? {}).length === 0) return;
  onWarning?.(
    `The config "${family}" has no files, so its code is not stored, and old versions cannot be run again`,
  );
}

function asVersion(configs: readonly Config[], version: string): Config[] {
  return configs.map((config) => ({
    ...config,
    name: version + config.name.slice(config.family.length),
    family: version,
  }));
}

/** The first version has no label, and so takes any code until one of its runs has ended. */
function isUnchanged(
  sweep: Sweep,
  configs: readonly Config[],
  earlier: readonly StoredConfig[],
  stored: EarlierSweep,
  isFirst: boolean,
): boolean {
  if (matchConfigs(configs, earlier).changes.length > 0) return false;
  const fixed = earlier.filter(({ hasEndedRuns }) => hasEndedRuns || !isFirst);
  const [{ command, files }] = configs;
  if (fixed.some((config) => Boolean(config.command) !== Boolean(command))) return false;
  if (command) return compareFiles(fixed, dirname(sweep.source), files).changes.length === 0;
  return fixed.every((config) => (config.solverBuild ?? stored.solverBuild) === solverBuild);
}

function newVersion(sweep: Sweep, configs: readonly Config[], taken: readonly string[]): string {
  const { tag, source, name } = sweep;
  const [{ family, gitCommit }] = configs;
  if (typeof tag === "string") {
    if (!taken.includes(`${family}@${tag}`)) return `${family}@${tag}`;
    throw new InputError(
      `The sweep "${name}" has a config "${family}@${tag}" of other code or settings. Give --tag another label`,
    );
  }
  const commit = gitCommit ?? findGitCommit(dirname(source));
  const first = `${family}@${commit ? shortCommit(commit) : shortHash(configs)}`;
  // Two edits may come between one commit and the next.
  let version = first;
  for (let count = 2; taken.includes(version); count++) version = `${first}.${count}`;
  return version;
}

function shortHash(configs: readonly Config[]): string {
  const [{ program, command, givenParams, timeLimit, moves, threads }] = configs;
  const identity = [program ?? solverBuild, command, givenParams, timeLimit, moves, threads];
  return sha256(JSON.stringify(identity)).slice(0, 7);
}
