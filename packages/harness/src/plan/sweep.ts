import type { InstanceFile } from "@ihtc/model";

export type Params = Readonly<Record<string, number | boolean | string>>;

/** One way to run an instance: a single point of a grid, with its budget. */
export interface Config {
  /** Such as `hot[ward.startTemperature=0.1]`. */
  readonly name: string;
  /** The name in the sweep file, which the points of a grid share. */
  readonly family: string;
  readonly givenParams: Params;
  /** The given parameters together with the solver's defaults. */
  readonly params: Params;
  /** Null for our own solver. */
  readonly command: readonly string[] | null;
  /** Exactly one of `timeLimit` and `moves` is set. */
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly threads: number;
  /** Seconds after which a run is killed. */
  readonly deadline: number;
}

export interface SweepInstance extends InstanceFile {
  readonly patients: number;
  readonly days: number;
}

/** A sweep file, checked and expanded. Its runs are instances × configs × seeds. */
export interface Sweep {
  readonly name: string;
  /** The absolute path of the sweep file. */
  readonly source: string;
  /** What the file says, as JSON. */
  readonly spec: string;
  readonly instances: readonly SweepInstance[];
  readonly configs: readonly Config[];
  readonly seeds: readonly number[];
  /** How often a run is tried again after its solver has failed. */
  readonly retries: number;
}

export function countRuns({ instances, configs, seeds }: Sweep): number {
  return instances.length * configs.length * seeds.length;
}

/** The threads of the sweep's largest run. */
export function mostThreads({ configs }: Sweep): number {
  return Math.max(...configs.map((config) => config.threads));
}
