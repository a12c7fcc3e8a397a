import { dirname } from "node:path";
import { distinct, fillPlaceholders, groupBy, InputError, listed } from "@ihtc/basics";
import { solverBuild } from "@ihtc/solver";
import type { StoredConfig } from "@ihtc/store";
import type { EarlierSweep } from "./match-sweep.ts";
import { programIdentifier } from "./program.ts";
import type { Config, PlanOptions, Program, SweepBasis } from "./sweep.ts";

/** The solvers of a sweep file, compared with those that made the stored results. */
export interface SolverMatch {
  /** The build of our solver that the sweep stands for. */
  readonly solverBuild: string;
  /** Stored commands, with the program that they stand for from here on. */
  readonly confirmed: readonly StoredConfig[];
  /** Takes out of a config's identity the files that its earlier runs have made. */
  readonly withoutOutputs: (config: Config) => Config;
}

const SAME_SOLVER = "If it is the same solver, pass --same-solver";

/**
 * Throws if the runs of `toRun`, which are among `configs`, would join results of another build.
 * Commands are compared family by family, so that a grid is made by one program throughout.
 */
export function matchSolvers(
  sweep: SweepBasis,
  { configs, toRun = configs }: { readonly configs: readonly Config[]; readonly toRun?: readonly Config[] },
  stored: EarlierSweep | undefined,
  options: PlanOptions,
): SolverMatch {
  const withResults = stored?.configs.filter((config) => config.hasResults) ?? [];
  const earlierBuild =
    stored && withResults.some(({ command }) => !command) ? stored.solverBuild : solverBuild;
  const runsOurSolver = toRun.some(({ command }) => !command);
  if (runsOurSolver && earlierBuild !== solverBuild && !options.sameSolver) {
    throw new InputError(
      `The sweep "${sweep.name}" has results of solver build ${earlierBuild}, but this is build ${solverBuild}. ` +
        `Finish it with the ihtc that began it, or give the sweep another name. ${SAME_SOLVER}`,
    );
  }

  const [earlier, unfinished] = [commandsByFamily(withResults), commandsByFamily(toRun)];
  const outputs = new Map<string, string[]>();
  const confirmed = [...commandsByFamily(configs)].flatMap(([family, [{ files }]]) => {
    const found = compareFiles(earlier.get(family) ?? [], dirname(sweep.source), files);
    outputs.set(family, found.outputs);
    const subject = `The sweep "${sweep.name}" has results of the config "${family}"`;
    return accepts(subject, found, unfinished.has(family), options) ? found.configs : [];
  });
  return {
    solverBuild: runsOurSolver ? solverBuild : earlierBuild,
    confirmed,
    withoutOutputs: (config) => ({
      ...config,
      program: config.program && without(config.program, outputs.get(config.family) ?? []),
    }),
  };
}

function commandsByFamily<T extends Config | StoredConfig>(configs: readonly T[]): Map<string, T[]> {
  const commands = configs.filter(({ command }) => command);
  return groupBy(commands, ({ family }) => family);
}

interface FileComparison {
  /** The stored configs, each with its program as it is today. */
  readonly configs: StoredConfig[];
  readonly changes: string[];
  /** Files that arguments name, and that were not there for the first runs. */
  readonly outputs: string[];
  readonly isUnrecorded: boolean;
}

function compareFiles(
  earlier: readonly StoredConfig[],
  folder: string,
  files: Config["files"],
): FileComparison {
  const identify = programIdentifier(folder, files);
  const shipped = new Set(files.map(({ path }) => path));
  const changes = new Set<string>();
  const outputs = new Set<string>();
  const configs = earlier.map((config) => {
    const today = identify(fillPlaceholders(config.command ?? [], config.givenParams));
    const before = config.program ?? today;
    for (const path of distinct([...Object.keys(before), ...Object.keys(today)])) {
      if (before[path] === today[path]) continue;
      if (Object.hasOwn(before, path))
        changes.add(`${path} ${Object.hasOwn(today, path) ? "has changed" : "is gone"}`);
      else if (shipped.has(path)) changes.add(`${path} is new`);
      else outputs.add(path);
    }
    return { ...config, program: without(today, [...outputs]) };
  });
  const isUnrecorded = earlier.some(({ program }) => program === null);
  return { configs, changes: [...changes], outputs: [...outputs], isUnrecorded };
}

/** Whether the stored results count as results of today's program. Throws if not, and more would join them. */
function accepts(
  subject: string,
  { changes, outputs, isUnrecorded }: FileComparison,
  hasRunsLeft: boolean,
  { sameSolver, onWarning }: PlanOptions,
): boolean {
  if (changes.length > 0 && !sameSolver) {
    const difference = `${subject} from another build of its command: ${listed(changes)}`;
    if (hasRunsLeft) {
      throw new InputError(`${difference}. Undo the change, or give the config a new name. ${SAME_SOLVER}`);
    }
    onWarning?.(`${difference}. To run this build too, give the config a new name`);
    return false;
  }
  if (isUnrecorded && !sameSolver) {
    onWarning?.(`${subject} with no record of its command's files. Today's are taken to be the same`);
  }
  if (outputs.length > 0 && hasRunsLeft) {
    onWarning?.(
      `${subject} from before there was ${listed(outputs)}, which is taken for output and may change freely`,
    );
  }
  return true;
}

function without(program: Program, paths: readonly string[]): Program {
  if (paths.length === 0) return program;
  return Object.fromEntries(Object.entries(program).filter(([path]) => !paths.includes(path)));
}
