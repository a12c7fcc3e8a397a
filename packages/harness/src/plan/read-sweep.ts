import { dirname, parse, resolve } from "node:path";
import { InputError, type ReadOptions, type Warn } from "@ihtc/files";
import { readDocument } from "@ihtc/files/documents";
import { parseInstance } from "@ihtc/model";
import { findInstanceFiles } from "@ihtc/model/sets";
import { expandConfig, gridSize } from "./configs.ts";
import { MAX_CONFIGS, MAX_RUNS, type Spec, specSchema } from "./spec.ts";
import type { Config, Sweep } from "./sweep.ts";

/** Reads a sweep file and every instance that it names, so that any mistake shows before the first run. */
export function readSweep(path: string, options: ReadOptions = {}): Sweep {
  const spec = readDocument(path, specSchema, options);
  const source = resolve(path);

  // Sizes are checked by multiplying, before anything is expanded or parsed.
  const configCount = spec.configs.reduce((sum, config) => sum + gridSize(config), 0);
  const seedCount = Array.isArray(spec.seeds) ? spec.seeds.length : spec.seeds;
  const files = withPlace(`${path}: instances`, () => findInstanceFiles(spec.instances, dirname(source)));
  const factors = `instances × configs × seeds = ${files.length} × ${configCount} × ${seedCount}`;
  checkLimit(path, files.length * configCount * seedCount, MAX_RUNS, `runs (${factors})`);
  checkLimit(path, configCount, MAX_CONFIGS, "configs");

  const configs = readConfigs(path, spec, options.onWarning);
  const seeds = Array.isArray(spec.seeds) ? spec.seeds : Array.from({ length: spec.seeds }, (_, i) => i + 1);
  checkDistinct(seeds, (seed) => `${path}: seeds: ${seed} is listed twice`);
  checkDistinct(
    configs.map((config) => config.name),
    (name) => `${path}: configs: there are two called "${name}"`,
  );

  const instances = files.map((file) => {
    const { patients, days } = parseInstance(file.bytes, file.label, options);
    return { ...file, patients: patients.length, days };
  });
  const name = spec.name ?? parse(path).name;
  return { name, source, spec: JSON.stringify(spec), instances, configs, seeds, retries: spec.retries };
}

function readConfigs(path: string, spec: Spec, warn?: Warn): Config[] {
  return spec.configs.flatMap((config) => {
    const place = `${path}: config "${config.name}"`;
    return withPlace(place, () => expandConfig(config, spec, (message) => warn?.(`${place}: ${message}`)));
  });
}

function withPlace<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

function checkLimit(path: string, count: number, limit: number, what: string): void {
  if (count <= limit) return;
  throw new InputError(
    `${path}: ${count.toLocaleString("en")} ${what}, but the limit for one sweep is ${limit.toLocaleString("en")}`,
  );
}

function checkDistinct<T>(values: readonly T[], complaint: (repeated: T) => string): void {
  const seen = new Set<T>();
  for (const value of values) {
    if (seen.has(value)) throw new InputError(complaint(value));
    seen.add(value);
  }
}
