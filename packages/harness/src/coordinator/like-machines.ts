// What a timed run finds depends on its machine. So that configs can be compared, the timed runs of one
// instance and seed form a group, and a group stays on one kind of machine.
import { type GroupMachine, isSameKind, type MachineKind } from "@ihtc/store";
import type { ConnectedWorker, OpenRun, WorkerPool } from "./state.ts";

/** A worker idles for this long, or for two of the runs in question, before it takes another kind's runs. */
const IDLE_SECONDS = 60;
/** Idle time is forgotten at this rate, so that over a long time a worker idles for a fifth of it at most. */
const FORGETTING_RATE = 0.25;

interface RunGroup {
  /** Unknown until one of its runs has begun. */
  kind?: MachineKind;
  begunBy?: OpenRun["begunBy"];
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
    run.begunBy = group.begunBy;
  }

  remove(run: OpenRun): void {
    const group = this.groupOf(run);
    if (group) group.runs = group.runs.filter((other) => other !== run);
  }

  /**
   * A run has begun. Its group takes the worker's kind, unless it has one that is still connected.
   * Returns the runs whose needs have changed.
   */
  noteStart(run: OpenRun, holder: ConnectedWorker, workers: readonly ConnectedWorker[]): readonly OpenRun[] {
    const group = this.groupOf(run);
    if (!group) return [];
    const keepsKind = group.kind && alikeTo(group.kind, workers).length > 0;
    if (keepsKind && group.begunBy !== undefined) return [];
    if (!keepsKind) group.kind = holder.kind;
    group.begunBy = holder.id;
    for (const member of group.runs) Object.assign(member, { kind: group.kind, begunBy: holder.id });
    return group.runs;
  }

  private groupOf({ config, instance, seed }: OpenRun): RunGroup | undefined {
    return config.timeLimit === null ? undefined : this.groups.get(keyOf(instance.name, seed));
  }
}

/**
 * Those of the candidates that are of this kind. If there are none, and none may be about to join, the nearest
 * speed on the same processor takes its place, since a machine's speed drifts. Failing that, any will do.
 */
export function ofKind(
  kind: MachineKind | undefined,
  candidates: readonly ConnectedWorker[],
  { workers, areWorkersArriving }: WorkerPool,
): readonly ConnectedWorker[] {
  if (!kind) return candidates;
  const alike = alikeTo(kind, candidates);
  if (alike.length > 0 || (areWorkersArriving && alikeTo(kind, workers).length === 0)) return alike;
  const distance = (other: MachineKind): number => Math.abs(Math.log((other.speed ?? 1) / (kind.speed ?? 1)));
  const sameProcessor = candidates.map((worker) => worker.kind).filter(({ cpu }) => cpu === kind.cpu);
  const [nearest] = sameProcessor.sort((a, b) => distance(a) - distance(b));
  return nearest ? alikeTo(nearest, candidates) : candidates;
}

function alikeTo(kind: MachineKind, workers: readonly ConnectedWorker[]): ConnectedWorker[] {
  return workers.filter((worker) => isSameKind(worker.kind, kind));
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
