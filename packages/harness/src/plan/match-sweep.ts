import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import { distinct, InputError, listed } from "@ihtc/basics";
import {
  loadInstanceFile,
  type Store,
  type StoredConfig,
  type StoredInstance,
  type StoredSweep,
  storedConfigs,
  storedInstances,
  storedSweep,
} from "@ihtc/store";
import type { Config, SweepBasis, SweepInstance } from "./sweep.ts";

const CHANGES_SHOWN = 10;

/** A stored sweep with what a sweep file is compared with. */
export interface EarlierSweep extends StoredSweep {
  readonly configs: readonly StoredConfig[];
  readonly instances: readonly (StoredInstance & { readonly load: () => Buffer })[];
}

/** The stored sweep that a file continues. Throws if its name is taken by something else. */
export function matchSweep(db: Store, sweep: SweepBasis, dbPath: string = db.name): EarlierSweep | undefined {
  const row = storedSweep(db, sweep.name);
  if (!row) return undefined;
  const instances = storedInstances(db, row.id).map((instance) => ({
    ...instance,
    load: () => loadInstanceFile(db, instance.sha256) as Buffer,
  }));
  const stored = { ...row, instances, configs: storedConfigs(db, row.id) };
  if (stored.imported) {
    throw new InputError(`${dbPath}: "${sweep.name}" holds imported results. Give the sweep another name`);
  }
  if (stored.kind !== sweep.kind) {
    throw new InputError(
      `${dbPath}: "${sweep.name}" is a ${stored.kind}. Give the ${sweep.kind} another name`,
    );
  }
  if (sweep.isNamed || isSamePlace(stored.source, sweep.source)) return stored;

  const hasMoved = !existsSync(stored.source) || wasCopiedAlong(dbPath, stored.source, sweep.source);
  if (hasMoved && resembles(stored, sweep)) return stored;
  throw new InputError(
    `${sweep.source} has no name, and ${dbPath} has a sweep "${sweep.name}" from another file, ${stored.source}. ` +
      `Give this one a name of its own, or write "name: ${sweep.name}" in it to go on with that sweep`,
  );
}

/**
 * The instances to go on with. One that was only saved again keeps its stored file. So does one that differs in
 * keys that ihtc ignores, unless one of `configs` is a command, which may read them.
 */
export function matchInstances(
  sweep: SweepBasis,
  configs: readonly Config[],
  stored: EarlierSweep | undefined,
): { instances: SweepInstance[]; changes: string[] } {
  const byName = new Map(stored?.instances.map((instance) => [instance.name, instance]));
  const changes: string[] = [];
  const instances = sweep.instances.map((instance) => {
    const earlier = byName.get(instance.name);
    if (!earlier || earlier.sha256 === instance.sha256) return instance;
    if (earlier.contentHash !== instance.contentHash) {
      changes.push(
        `instance "${instance.name}": was ${describe(earlier)}; ${instance.label} has ${describe(instance)}`,
      );
    } else if (earlier.ignoredHash !== instance.ignoredHash && configs.some(({ command }) => command)) {
      const keys = listed(distinct([...earlier.ignoredKeys, ...instance.ignoredKeys])) || "surgery_due_day";
      changes.push(
        `instance "${instance.name}": ${instance.label} differs in keys that ihtc ignores, but a command may read (${keys})`,
      );
    }
    const { load, ...identity } = earlier;
    return { ...instance, ...identity, bytes: load() };
  });
  return { instances, changes };
}

/** To continue after any change would put different runs under one name. */
export function refuseChanges(
  changes: readonly string[],
  sweepName: string,
  dbPath: string,
  advice = "",
): void {
  if (changes.length === 0) return;
  const more = changes.length > CHANGES_SHOWN ? [`and ${changes.length - CHANGES_SHOWN} more`] : [];
  const shown = [...changes.slice(0, CHANGES_SHOWN), ...more].join("\n  ");
  throw new InputError(
    `The sweep "${sweepName}" has changed since it was stored in ${dbPath}:\n  ${shown}\n` +
      `Undo the change, or give a new name to what changed or to the sweep${advice}`,
  );
}

/** Links to one file from two folders are two sweeps, as each finds its files in its own folder. */
function isSamePlace(a: string, b: string): boolean {
  return basename(a) === basename(b) && isSamePath(dirname(a), dirname(b));
}

function isSamePath(a: string, b: string): boolean {
  return a === b || (existsSync(a) && existsSync(b) && realpathSync(a) === realpathSync(b));
}

/** Whether the first sweep file has a database of its own where the second has this one. */
function wasCopiedAlong(dbPath: string, original: string, copy: string): boolean {
  const originalDb = resolve(dirname(original), relative(dirname(copy), dbPath));
  return existsSync(originalDb) && !isSamePath(originalDb, dbPath);
}

/** A file that has moved may have grown, but has the configs that it had, and some of its instances. */
function resembles(stored: EarlierSweep, sweep: SweepBasis): boolean {
  const configsOf = (spec: string): string[] =>
    JSON.parse(spec).configs?.map(({ name }: { name: string }) => name) ?? [];
  const configs = configsOf(sweep.spec);
  const hashes = new Set(sweep.instances.map(({ contentHash }) => contentHash));
  return (
    configsOf(stored.spec).every((name) => configs.includes(name)) &&
    stored.instances.some(({ contentHash }) => hashes.has(contentHash))
  );
}

function describe({ sha256, patients, days }: StoredInstance): string {
  return `SHA-256 ${sha256.slice(0, 12)} (${patients} patients, ${days} days)`;
}
