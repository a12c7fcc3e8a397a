import { dirname, parse, resolve } from "node:path";
import { groupBy, InputError, listed, type ReadOptions, Source, withPlace } from "@ihtc/basics";
import { readFileBytes } from "@ihtc/disk";
import { readDocument, readParams } from "@ihtc/disk/documents";
import { decodeText } from "@ihtc/formats";
import { parseInstance } from "@ihtc/model";
import { identifyInstance, warnOfIdentities } from "@ihtc/model/files";
import { findInstanceFiles, type InstanceFile } from "@ihtc/model/sets";
import { ablate, readReference } from "./ablate.ts";
import { readFamily } from "./configs.ts";
import { expandGrid, gridSize } from "./grid.ts";
import { type ConfigSpec, MAX_CONFIGS, MAX_RUNS, type ParamGrid, type Spec, specSchema } from "./spec.ts";
import type { Sweep, SweepBasis, SweepInstance } from "./sweep.ts";
import { checkTrial, firstSeeds, type TrialOptions, trialConfigs, trialInstances } from "./trial.ts";

type BasisSpec = Pick<Spec, "name" | "instances" | "retries">;

/** Reads a sweep file and every file that it names, so that any mistake shows before the first run. */
export function readSweep(path: string, options: ReadOptions & TrialOptions = {}): Sweep {
  checkTrial(options);
  const spec = readDocument(path, specSchema, {
    ...options,
    keepSpelling: (place) => place[2] === "params" || place[2] === "env",
  });
  const folder = dirname(resolve(path));
  const placeOf = (config: ConfigSpec): string => `${path}: config "${config.name}"`;
  const grids = spec.configs.map((config) =>
    withPlace(placeOf(config), () => gridOf(config, folder, options)),
  );

  // Sizes are checked by multiplying, before anything is expanded or parsed.
  const listedSeeds = Array.isArray(spec.seeds) ? spec.seeds : [];
  const seedCount = options.seeds ?? (Array.isArray(spec.seeds) ? spec.seeds.length : spec.seeds);
  const files = trialInstances(findInstances(path, spec.instances, options), options);
  const checkSize = (configCount: number): void => {
    const factors = `instances × configs × seeds = ${files.length} × ${configCount} × ${seedCount}`;
    checkLimit(path, files.length * configCount * seedCount, MAX_RUNS, `runs (${factors})`);
    checkLimit(path, configCount, MAX_CONFIGS, "configs");
  };
  checkSize(grids.reduce((sum, grid) => sum + gridSize(grid), 0));

  const configs = spec.configs.flatMap((config, index) => {
    const warn = (message: string): void => options.onWarning?.(`${placeOf(config)}: ${message}`);
    return withPlace(placeOf(config), () => {
      const family = readFamily(config, spec, folder, grids[index], warn);
      const points = expandGrid(family, grids[index]);
      return withPlace("ablate", () => ablate(points, family, readReference(config, folder, options), warn));
    });
  });
  checkSize(configs.length);
  checkDistinct(listedSeeds, (seed) => `${path}: seeds: ${seed} is listed twice`);
  const names = configs.map(({ name }) => name);
  checkDistinct(names, (name) => `${path}: configs: there are two called "${name}"`);
  const hasCommands = configs.some(({ command }) => command);
  const instances = parseInstances(files, options, hasCommands);
  return {
    ...basisOf(path, { ...spec, name: options.name ?? spec.name }, instances),
    configs: trialConfigs(configs, options),
    seeds: firstSeeds(seedCount, listedSeeds),
    families: spec.configs.map(({ name }) => name),
    isTrial: Boolean(options.instances?.length || options.configs?.length || options.seeds),
    tag: options.tag || undefined,
  };
}

/** The part of a sweep that `sharedKeys` give, with its instances read. All of `spec` is kept on record. */
export function readBasis(path: string, spec: BasisSpec, options: ReadOptions = {}): SweepBasis {
  return basisOf(path, spec, readInstances(path, spec.instances, options));
}

/** The instances that the file at `path` names. */
export function readInstances(
  path: string,
  patterns: readonly string[],
  options: ReadOptions = {},
): SweepInstance[] {
  return parseInstances(findInstances(path, patterns, options), options);
}

function basisOf(path: string, spec: BasisSpec, instances: readonly SweepInstance[]): SweepBasis {
  return {
    name: spec.name ?? parse(path).name,
    kind: "sweep",
    isNamed: spec.name !== undefined,
    source: resolve(path),
    spec: JSON.stringify(spec),
    text: decodeText(readFileBytes(path), new Source(path)),
    instances,
    retries: spec.retries,
  };
}

/** Of a list of files and maps, the later entries win. */
function gridOf({ params }: ConfigSpec, folder: string, options: ReadOptions): ParamGrid {
  const read = (entry: string | ParamGrid): ParamGrid =>
    typeof entry === "string" ? readParams(resolve(folder, entry), options) : entry;
  return Object.fromEntries([params ?? []].flat().flatMap((entry) => Object.entries(read(entry))));
}

function findInstances(path: string, patterns: readonly string[], options: ReadOptions): InstanceFile[] {
  return withPlace(`${path}: instances`, () => findInstanceFiles(patterns, dirname(resolve(path)), options));
}

function parseInstances(
  files: readonly InstanceFile[],
  options: ReadOptions,
  hasCommands = true,
): SweepInstance[] {
  const instances = files.map((file) => {
    const instance = parseInstance(file.bytes, file.label, options);
    const identity = identifyInstance(instance, file.bytes, file.label);
    return { ...file, ...identity, patients: instance.patients.length, days: instance.days };
  });
  warnOfIdentities(instances, options);
  const byContent = groupBy(
    instances,
    ({ contentHash, ignoredHash }) => `${contentHash} ${hasCommands && ignoredHash}`,
  );
  for (const copies of byContent.values()) {
    if (copies.length === 1) continue;
    const labels = listed(copies.map(({ label }) => label));
    options.onWarning?.(`${labels} hold the same instance, which will be run under each name`);
  }
  return instances;
}

function checkLimit(path: string, count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new InputError(
    `${path}: ${count.toLocaleString("en")} ${what}, but the limit for one sweep is ${limit.toLocaleString("en")}`,
  );
}

function checkDistinct<T>(values: readonly T[], messageOf: (repeated: T) => string): void {
  const seen = new Set<T>();
  for (const value of values) {
    if (seen.has(value)) throw new InputError(messageOf(value));
    seen.add(value);
  }
}
