import { dirname } from "node:path";
import { distinct, groupBy, InputError, listed } from "@ihtc/files";
import { solverBuild } from "@ihtc/solver";
import type { StoredConfig } from "@ihtc/store";
import { fillPlaceholders } from "./placeholders.ts";
import { programIdentifier } from "./program.ts";
import type { Config, PlanOptions, Program, SweepBasis } from "./sweep.ts";

/** How the solvers that have runs to do stand to those that made the stored results. */
export interface SolverMatch {
  /** The build of our solver that the sweep stands for. */
  readonly solverBuild: string;
  /** Stored commands, with the program that they stand for from here on. */
  readonly confirmed: readonly StoredConfig[];
  /** Takes out of a config's identity the files that its earlier runs have made. */
  readonly withoutOutputs: (config: Config) => Config;
}

const SAME_SOLVER = "If it is the same solver, pass --same-solver";

/** Throws if the runs of `toRun` would join results of another build. Commands are judged family by family. */
export function matchSolvers(
  sweep: SweepBasis,
  toRun: readonly Config[],
  stored: { readonly solverBuild: string; readonly configs: readonly StoredConfig[] } | undefined,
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

  const commandsOf = <T extends Config | StoredConfig>(configs: readonly T[]): Map<string, T[]> =>
    groupBy(
      configs.filter(({ command }) => command),
      ({ family }) => family,
    );
  const earlier = commandsOf(withResults);
  const outputs = new Map<string, string[]>();
  const confirmed = [...commandsOf(toRun)].flatMap(([family, configs]) => {
    const match = matchProgram(sweep, configs[0], earlier.get(family) ?? [], options);
    outputs.set(family, match.outputs);
    return match.confirmed;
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

function matchProgram(
  sweep: SweepBasis,
  { family, files }: Config,
  earlier: readonly StoredConfig[],
  { sameSolver, onWarning }: PlanOptions,
): { confirmed: StoredConfig[]; outputs: string[] } {
  const identify = programIdentifier(dirname(sweep.source), files);
  const shipped = new Set(files.map(({ path }) => path));
  const changes = new Set<string>();
  const outputs = new Set<string>();
  const programs = earlier.map(({ command, givenParams, program }) => {
    const now = identify(fillPlaceholders(command ?? [], givenParams));
    const before = program ?? now;
    for (const path of distinct([...Object.keys(before), ...Object.keys(now)])) {
      if (!Object.hasOwn(now, path)) changes.add(`${path} is gone`);
      else if (!Object.hasOwn(before, path))
        shipped.has(path) ? changes.add(`${path} is new`) : outputs.add(path);
      else if (before[path] !== now[path]) changes.add(`${path} has changed`);
    }
    return now;
  });

  const subject = `The sweep "${sweep.name}" has results of the config "${family}"`;
  if (changes.size > 0 && !sameSolver) {
    throw new InputError(
      `${subject} from another build of its command: ${listed([...changes])}. ` +
        `Undo the change, or give the config a new name. ${SAME_SOLVER}`,
    );
  }
  if (earlier.some(({ program }) => program === null) && !sameSolver) {
    onWarning?.(`${subject} with no record of its command's files. They are taken to be the same as today`);
  }
  if (outputs.size > 0) {
    onWarning?.(
      `${subject} from before there was ${listed([...outputs])}, which is taken for output, and may change freely`,
    );
  }
  const confirmed = earlier.map((config, index) => ({
    ...config,
    program: without(programs[index], [...outputs]),
  }));
  return { confirmed, outputs: [...outputs] };
}

function without(program: Program, paths: readonly string[]): Program {
  if (paths.length === 0) return program;
  return Object.fromEntries(Object.entries(program).filter(([path]) => !paths.includes(path)));
}
