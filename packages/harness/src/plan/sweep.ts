import type { Warn } from "@ihtc/basics";
import type { InstanceFile } from "@ihtc/model/sets";
import type { CodeSource, ConfigSettings, StoredInstance } from "@ihtc/store";

/** The SHA-256 of each file that makes a command what it is, by its path as the sweep file has it. */
export type Program = Readonly<Record<string, string>>;

/** One way to run an instance: a single point of a grid, with its budget. */
export interface Config extends ConfigSettings, CodeSource {
  readonly deadline: number;
}

export type SweepInstance = InstanceFile & StoredInstance;

/** What a sweep is apart from its runs, which an open sweep adds as it goes. */
export interface SweepBasis {
  readonly name: string;
  readonly kind: "sweep" | "tuning";
  /** False if the name is only that of the file. */
  readonly isNamed: boolean;
  /** The absolute path of the sweep file. */
  readonly source: string;
  /** What the file says, as JSON. */
  readonly spec: string;
  /** The file as it was written. */
  readonly text: string;
  readonly instances: readonly SweepInstance[];
  /** How often a run is tried again after its solver has failed. */
  readonly retries: number;
}

/** A sweep file, checked and expanded. Its runs are instances × configs × seeds. */
export interface Sweep extends SweepBasis {
  readonly configs: readonly Config[];
  readonly seeds: readonly number[];
  /** The names of all the file's configs, also those that a trial leaves out. */
  readonly families: readonly string[];
  /** Whether this is a part of the file. The unfinished runs of the rest then stay. */
  readonly isTrial: boolean;
  /** Lets a changed config be stored beside the old one, under this label or, with `true`, a default one. */
  readonly tag?: string | true;
}

/** What decides whether a sweep may start, and which runs it has left. */
export interface PlanOptions {
  readonly retryFailed?: boolean;
  /** The user states that a changed solver gives results like those stored. */
  readonly sameSolver?: boolean;
  /** Whether other machines may do runs. They may have a command that this one lacks. */
  readonly hasRemoteWorkers?: boolean;
  readonly onNotice?: Warn;
  readonly onWarning?: Warn;
}

export function countRuns({ instances, configs, seeds }: Sweep): number {
  return instances.length * configs.length * seeds.length;
}

/** The threads of the sweep's largest run. */
export function mostThreads({ configs }: Pick<Sweep, "configs">): number {
  return Math.max(...configs.map((config) => config.threads));
}
