import { dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { distinct, fillPlaceholders, groupBy, InputError, listed } from "@ihtc/basics";
import { solverBuild } from "@ihtc/solver";
import type { CodeSource, StoredConfig } from "@ihtc/store";
import type { EarlierSweep } from "./match-sweep.ts";
import { programIdentifier } from "./program.ts";
import type { Config, PlanOptions, Program, Sweep, SweepBasis } from "./sweep.ts";

/** The solvers of a sweep file, compared with those that made the stored results. */
export interface SolverMatch {
  /** The build of our solver that the sweep stands for. */
  readonly solverBuild: string;
  /** Stored configs with the program or build that they stand for from here on, and the source to store. */
  readonly confirmed: readonly (StoredConfig & { readonly source?: CodeSource })[];
  /** The stored configs of the sweep file whose results are of other code than today's. */
  readonly outdated: readonly string[];
  /** Takes out of a config's identity the files that its earlier runs have made. */
  readonly withoutOutputs: (config: Config) => Config;
}

const SAME_SOLVER = "If it is the same solver, pass --same-solver";
export const TAG_ADVICE = "--tag stores a changed config beside the old one";

/** A tuning has no `families`, and takes no --tag. */
type SweepOrTuning = SweepBasis & Partial<Pick<Sweep, "families" | "tag">>;

interface Wanted {
  readonly configs: readonly Config[];
  /** Those that have runs to do. */
  readonly toRun: readonly Config[];
}

/**
 * Throws if the runs to do would join results of another build.
 * Commands are compared family by family, so that a grid is made by one program throughout.
 */
export function matchSolvers(
  sweep: SweepOrTuning,
  wanted: Wanted,
  stored: EarlierSweep | undefined,
  options: PlanOptions,
): SolverMatch {
  const ours = matchOurSolver(sweep, wanted, stored, options);
  const confirmed = [...ours.confirmed];
  const outdated = [...ours.outdated, ...outdatedFailures(sweep, wanted, stored, options)];
  const earlier = commandsByFamily(stored?.configs.filter((config) => config.hasResults) ?? []);
  const unfinished = commandsByFamily(wanted.toRun);
  const outputs = new Map<string, string[]>();
  for (const [family, [source]] of commandsByFamily(wanted.configs)) {
    const before = earlier.get(family) ?? [];
    const found = compareFiles(before, dirname(sweep.source), source.files);
    outputs.set(family, found.outputs);
    if (!accepts(sweep, family, found, unfinished.has(family), options)) {
      outdated.push(...before.map(({ name }) => name));
      continue;
    }
    const lacksCode = (config: StoredConfig, index: number): boolean =>
      config.code === null || !isDeepStrictEqual(config.program, before[index].program);
    confirmed.push(...found.configs.filter(lacksCode).map((config) => ({ ...config, source })));
  }
  const withoutOutputs = (config: Config): Config => ({
    ...config,
    program: config.program && without(config.program, outputs.get(config.family) ?? []),
  });
  return { solverBuild: ours.solverBuild, confirmed, outdated, withoutOutputs };
}

/** The commands whose runs have all failed, with other code. Without this, their failures would pass for today's. */
function outdatedFailures(
  sweep: SweepBasis,
  { configs, toRun }: Wanted,
  stored: EarlierSweep | undefined,
  { sameSolver }: PlanOptions,
): string[] {
  const failed = stored?.configs.filter((config) => config.hasEndedRuns && !config.hasResults) ?? [];
  const [families, unfinished] = [commandsByFamily(configs), commandsByFamily(toRun)];
  return [...commandsByFamily(sameSolver ? [] : failed)].flatMap(([family, earlier]) => {
    const [today] = unfinished.has(family) ? [] : (families.get(family) ?? []);
    const hasChanged = today && compareFiles(earlier, dirname(sweep.source), today.files).changes.length > 0;
    return hasChanged ? earlier.map(({ name }) => name) : [];
  });
}

/** All of a sweep's results of our solver are of one build, apart from those that --tag has set aside. */
function matchOurSolver(
  sweep: SweepOrTuning,
  { configs, toRun }: Wanted,
  stored: EarlierSweep | undefined,
  { sameSolver, onWarning }: PlanOptions,
): Omit<SolverMatch, "withoutOutputs"> {
  const earlier = stored?.configs.filter(({ command, hasResults }) => !command && hasResults) ?? [];
  if (!stored || earlier.length === 0) return { solverBuild, confirmed: [], outdated: [] };

  const buildOf = (config: StoredConfig): string => config.solverBuild ?? stored.solverBuild;
  const families = new Set(configs.map(({ family }) => family));
  const hasTags = sweep.tag !== undefined || earlier.some((config) => config.solverBuild !== null);
  const isSetAside = ({ family }: StoredConfig): boolean => hasTags && !families.has(family);
  const others = sameSolver
    ? []
    : earlier.filter((config) => buildOf(config) !== solverBuild && !isSetAside(config));
  const difference = (other: StoredConfig): string =>
    `The sweep "${sweep.name}" has results of solver build ${buildOf(other)}, but this is build ${solverBuild}`;
  if (toRun.every(({ command }) => command)) {
    if (others.length > 0 && sweep.families) onWarning?.(difference(others[0]) + tagAdvice(sweep));
    return { solverBuild: stored.solverBuild, confirmed: [], outdated: others.map(({ name }) => name) };
  }
  if (others.length > 0) {
    throw new InputError(
      `${difference(others[0])}. Finish it with the ihtc that began it, or give the sweep another name${tagAdvice(sweep)}. ${SAME_SOLVER}`,
    );
  }
  const confirmed = earlier.flatMap((config) => {
    const ownBuild = isSetAside(config) && buildOf(config) !== solverBuild ? buildOf(config) : null;
    return ownBuild === config.solverBuild ? [] : { ...config, solverBuild: ownBuild };
  });
  return { solverBuild, confirmed, outdated: [] };
}

function tagAdvice({ families }: SweepOrTuning): string {
  return families ? `. ${TAG_ADVICE}` : "";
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

export function compareFiles(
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
  sweep: SweepOrTuning,
  family: string,
  { changes, outputs, isUnrecorded }: FileComparison,
  hasRunsLeft: boolean,
  { sameSolver, onWarning }: PlanOptions,
): boolean {
  const subject = `The sweep "${sweep.name}" has results of the config "${family}"`;
  if (changes.length > 0 && !sameSolver) {
    const difference = `${subject} from another build of its command: ${listed(changes)}`;
    if (hasRunsLeft) {
      throw new InputError(
        `${difference}. Undo the change, or give the config a new name${tagAdvice(sweep)}. ${SAME_SOLVER}`,
      );
    }
    onWarning?.(`${difference}. To run this build too, give the config a new name${tagAdvice(sweep)}`);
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
