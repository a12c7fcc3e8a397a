import { dirname, resolve } from "node:path";
import { FEWEST_INSTANCES } from "@ihtc/analysis";
import { counted, InputError, type ReadOptions, withPlace } from "@ihtc/basics";
import { readDocument } from "@ihtc/disk/documents";
import { type Config, readBasis, readInstances, type SweepBasis, type SweepInstance } from "@ihtc/harness";
import type { TuningTask } from "@ihtc/tuner";
import { readSolver, type TunedSolver } from "./read-solver.ts";
import { readSpace } from "./read-space.ts";
import { isPassedOn, type TuningSpec, tuningSchema } from "./spec.ts";

/** A tuning file, checked, with everything that it names. */
export interface Tuning extends TunedSolver {
  /** The open sweep that does its runs. */
  readonly head: SweepBasis & { readonly configs: readonly Config[] };
  readonly task: TuningTask;
  readonly budget: TuningSpec["budget"];
  readonly instances: readonly SweepInstance[];
  /** The same as `instances`, unless the file has its own. */
  readonly testInstances: readonly SweepInstance[];
  /** What must stay as it is for the tuning to go on, by the file's keys. */
  readonly identity: Readonly<Record<string, unknown>>;
}

/** Reads a tuning file and every file that it names, so that any mistake shows before the first run. */
export function readTuning(path: string, options: ReadOptions = {}): Tuning {
  const spec = readDocument(path, tuningSchema, { ...options, keepSpelling: isPassedOn });
  const folder = dirname(resolve(path));
  const warn = (message: string): void => options.onWarning?.(`${path}: ${message}`);
  const tuned = withPlace(`${path}: space`, () => readSpace(spec, folder, warn));
  const { sample, budget, switches, ...solver } = withPlace(path, () =>
    readSolver(spec, folder, tuned, warn),
  );
  const [{ space }, { seed }] = [tuned, spec];

  const basis = readBasis(path, spec, options);
  const test = spec.test ? readInstances(path, spec.test, options) : [];
  withPlace(`${path}: test`, () => checkApart(test, basis.instances));
  const tested = test.length || basis.instances.length;
  if (space.defaults && tested < FEWEST_INSTANCES) {
    warn(`the final test has ${counted(tested, "instance")}, but needs ${FEWEST_INSTANCES} to show a gain`);
  }
  const { timeLimit, moves, threads, env } = sample;
  const namesOf = (instances: readonly SweepInstance[]): string[] => instances.map(({ name }) => name).sort();
  return {
    head: { ...basis, kind: "tuning", instances: [...basis.instances, ...test], configs: [sample] },
    task: { space, instances: basis.instances.length, testInstances: test.length, budget, seed },
    budget: spec.budget,
    instances: inOrder(basis.instances),
    testInstances: inOrder(spec.test ? test : basis.instances),
    identity: {
      space: space.parameters.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
      forbidden: space.forbidden.length > 0 ? space.forbidden : null,
      switches: switches && [...switches],
      params: Object.entries(spec.params ?? {}).sort(),
      instances: namesOf(basis.instances),
      test: namesOf(test),
      ...{ command: spec.command ?? null, env, timeLimit, moves, threads, seed },
    },
    ...solver,
  };
}

/** The tuner knows instances by their place, which must not depend on how the file lists them. */
function inOrder(instances: readonly SweepInstance[]): SweepInstance[] {
  return instances.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}

function checkApart(test: readonly SweepInstance[], tunedOn: readonly SweepInstance[]): void {
  for (const { name, label, contentHash } of test) {
    const copy = tunedOn.find((other) => other.contentHash === contentHash);
    if (copy) {
      throw new InputError(
        `${label} is also tuned on, as ${copy.label}. Take it out of one list; without test, the verdict rests on fresh seeds`,
      );
    }
    const sameName = tunedOn.find((other) => other.name === name);
    if (sameName)
      throw new InputError(`${label} and ${sameName.label} are both called "${name}". Rename one`);
  }
}
