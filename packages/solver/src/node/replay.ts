import { InputError } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { formatInstance, formatSolution, type Instance } from "@ihtc/model";
import { solverBuild } from "../build.ts";
import { resolveParams } from "../params/params.ts";
import type { ScheduleOptions } from "../run/options.ts";
import type { ReplayRecord } from "./replay-record.ts";

export function hashInputs(
  instance: Instance,
  { start }: ScheduleOptions,
): Pick<ReplayRecord, "instance" | "start"> {
  return {
    instance: sha256(formatInstance(instance)),
    start: start ? sha256(formatSolution(instance, start)) : null,
  };
}

/** Adds the recorded run's settings, and refuses options that contradict them. */
export function optionsToReplay(
  replay: ReplayRecord,
  instance: Instance,
  options: ScheduleOptions,
): ScheduleOptions {
  const given = hashInputs(instance, options);
  if (replay.instance !== given.instance)
    throw new InputError("the replay record is of a run on another instance");
  if (replay.start !== given.start) {
    const began =
      replay.start === null ? "from nothing; give no start" : "from a solution; give that same start";
    throw new InputError(`the recorded run began ${began}`);
  }
  for (const setting of ["timeLimit", "moves", "threads", "seed"] as const) {
    if (options[setting] == null || options[setting] === replay[setting]) continue;
    throw new InputError(
      `the recorded run had ${setting} ${replay[setting] ?? "unset"}, not ${options[setting]}`,
    );
  }
  const wanted: Readonly<Record<string, unknown>> = resolveParams(options.params ?? {});
  for (const name of Object.keys(options.params ?? {})) {
    if (wanted[name] === replay.params[name]) continue;
    throw new InputError(`the recorded run had ${name} ${replay.params[name]}, not ${wanted[name]}`);
  }
  if (replay.solverBuild !== solverBuild) {
    options.onWarning?.(
      `the record is from solver build ${replay.solverBuild} and this is ${solverBuild}, so the result may differ`,
    );
  }
  const { timeLimit, moves, threads, seed } = replay;
  // A record without this parameter is of a search without the guided stages.
  const params = { "guide.used": false, ...replay.params };
  return { ...options, timeLimit: timeLimit ?? undefined, moves: moves ?? undefined, threads, seed, params };
}
