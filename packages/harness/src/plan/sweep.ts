import type { Warn } from "@ihtc/basics";
import type { ParamValues } from "@ihtc/formats";
import type { InstanceFile } from "@ihtc/model/sets";

/** The SHA-256 of each file that makes a command what it is, by its path as the sweep file has it. */
export type Program = Readonly<Record<string, string>>;

/** A file that is sent to workers, as it was when the sweep file was read. */
export interface ShippedFile {
  /** Below the sweep file's folder, with forward slashes. */
  readonly path: string;
  readonly sha256: string;
  readonly executable: boolean;
  readonly bytes: Uint8Array;
}

/** One way to run an instance: a single point of a grid, with its budget. */
export interface Config {
  /** Such as `hot[ward.startTemperature=0.1]`. */
  readonly name: string;
  /** The name in the sweep file, which the points of a grid share. */
  readonly family: string;
  /** What the solver is given. A command gets each value as it was written, so 1.0 is text here. */
  readonly givenParams: ParamValues;
  /** For analysis: with numbers as numbers, and with our solver's defaults. */
  readonly params: ParamValues;
  /** Null for our own solver. */
  readonly command: readonly string[] | null;
  /** Null for our own solver. */
  readonly program: Program | null;
  readonly files: readonly ShippedFile[];
  /** Exactly one of `timeLimit` and `moves` is set. */
  readonly timeLimit: number | null;
  readonly moves: number | null;
  readonly threads: number;
  /** Seconds after which a run is killed. */
  readonly deadline: number;
}

export interface SweepInstance extends InstanceFile {
  readonly contentHash: string;
  readonly patients: number;
  readonly days: number;
}

/** What a sweep is apart from its runs, which an open sweep adds as it goes. */
export interface SweepBasis {
  readonly name: string;
  /** False if the name is only that of the file. */
  readonly isNamed: boolean;
  /** The absolute path of the sweep file. */
  readonly source: string;
  /** What the file says, as JSON. */
  readonly spec: string;
  readonly instances: readonly SweepInstance[];
  /** How often a run is tried again after its solver has failed. */
  readonly retries: number;
}

/** A sweep file, checked and expanded. Its runs are instances × configs × seeds. */
export interface Sweep extends SweepBasis {
  readonly configs: readonly Config[];
  readonly seeds: readonly number[];
}

/** What bears on whether a sweep may start, and on which runs it has left. */
export interface PlanOptions {
  readonly retryFailed?: boolean;
  /** The user's word that a changed solver gives results like those stored. */
  readonly sameSolver?: boolean;
  /** Whether other machines may do runs. They may have a command that this one lacks. */
  readonly hasRemoteWorkers?: boolean;
  readonly onWarning?: Warn;
}

export function countRuns({ instances, configs, seeds }: Sweep): number {
  return instances.length * configs.length * seeds.length;
}

/** The threads of the sweep's largest run. */
export function mostThreads({ configs }: Pick<Sweep, "configs">): number {
  return Math.max(...configs.map((config) => config.threads));
}
