// What a timed run finds depends on its machine. So that configs can be compared, the timed runs of one
// instance and seed form a group, and a group stays on one kind of machine.
import { type GroupMachine, isSameKind, type MachineKind } from "@ihtc/store";
import type { ConnectedWorker, OpenRun } from "./state.ts";

/** A worker idles for this long, or for two of the runs in question, before it takes another kind's runs. */
const IDLE_SECONDS = 60;
/** Idle time is forgotten at this rate, so that over a long time a worker idles for a fifth of it at most. */
const FORGETTING_RATE = 0.25;

interface RunGroup {
  /** Unknown until one of its runs has begun. */
  kind?: MachineKind;
  /** Those that have not ended. */
  runs: OpenRun[];
}

export class RunGroups {
  private readonly groups = new Map<string, RunGroup>();

  /** `earlier` says where the stored results were made. */
  constructor(earlier: readonly GroupMachine[]) {
    for (const { instance, seed, ...kind } of earlier)
      this.groups.set(keyOf(instance, seed), { kind, runs: [] });
  }

  add(run: OpenRun): void {
    if (run.config.timeLimit === null) return;
    const group = this.groupOf(run) ?? { runs: [] };
    this.groups.set(keyOf(run.instance.name, run.seed), group);
    group.runs.push(run);
    run.kind = group.kind;
  }

  remove(run: OpenRun): void {
    const group = this.groupOf(run);
    if (group) group.runs = group.runs.filter((other) => other !== run);
  }

  /**
   * A run has begun. Its group takes the worker's kind, unless it has one that is still connected.
   * Returns the runs whose kind has changed.
   */
  noteStart(run: OpenRun, holder: ConnectedWorker, workers: readonly ConnectedWorker[]): readonly OpenRun[] {
    const group = this.groupOf(run);
    if (!group || (group.kind && workers.some((worker) => isOfKind(worker, group.kind)))) return [];
    group.kind = holder.kind;
    for (const member of group.runs) member.kind = holder.kind;
    return group.runs;
  }

  private groupOf({ config, instance, seed }: OpenRun): RunGroup | undefined {
    return config.timeLimit === null ? undefined : this.groups.get(keyOf(instance.name, seed));
  }
}

export function isOfKind(worker: ConnectedWorker, kind: MachineKind | undefined): boolean {
  return !kind || isSameKind(worker.kind, kind);
}

/** `isKeptIdle` means that the worker has room for a run that waits for another kind of machine. */
export function countIdleTime(worker: ConnectedWorker, isKeptIdle: boolean, seconds: number): void {
  worker.idleSeconds = Math.max(0, worker.idleSeconds + seconds * (isKeptIdle ? 1 : -FORGETTING_RATE));
}

export function hasIdledLongEnough({ idleSeconds }: ConnectedWorker, { config }: OpenRun): boolean {
  return idleSeconds >= Math.max(IDLE_SECONDS, 2 * (config.timeLimit ?? 0));
}

function keyOf(instance: string, seed: number): string {
  return `${seed} ${instance}`;
}
