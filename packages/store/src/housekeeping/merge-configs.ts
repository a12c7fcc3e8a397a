import { fillPlaceholders, groupBy, listed } from "@ihtc/basics";
import type { MergeSides, Rows, WholeRow } from "./rows.ts";

export const SAME_SOLVER = "If it is the same solver, pass --same-solver";

/** The hash of each of a command's files, by its path. */
type FileHashes = Readonly<Record<string, string>>;

/** Gives our row for each of their configs, or none after a conflict. `sweeps` are the ids on each side. */
export function configMerger(
  sides: MergeSides,
  sweeps: Readonly<Record<"ours" | "theirs", WholeRow[string]>>,
): (config: WholeRow) => WholeRow | undefined {
  const { ours, theirs, conflict, sameSolver } = sides;
  const ownConfigs = ours.all("config", { sweep_id: sweeps.ours });
  const theirNames = new Set(theirs.all("config", { sweep_id: sweeps.theirs }).map(({ name }) => name));
  // A wider grid has other names for the same points.
  const renamed = groupBy(
    ownConfigs.filter(({ name }) => !theirNames.has(name)),
    settingsKey,
  );
  const filesByFamily = familyFiles(ownConfigs.filter((config) => hasResults(ours, config)));

  return (config) => {
    const { name, family, program } = config;
    const own =
      ours.one("config", { sweep_id: sweeps.ours, name }) ?? renamed.get(settingsKey(config))?.shift();
    const changes = own ? changedSettings(own, config) : [];
    if (changes.length > 0) return void conflict(`the config "${name}" differs in ${listed(changes)}`);

    const hasRun = program !== null && hasResults(theirs, config);
    const ownHasRun = own !== undefined && hasResults(ours, own);
    const edits = hasRun ? changedFiles(config, ownHasRun ? own : undefined, filesByFamily.get(family)) : [];
    if (edits.length > 0 && !sameSolver) {
      return void conflict(
        `the config "${name}" differs in the files of its command: ${listed(edits)}. ${SAME_SOLVER}`,
      );
    }
    if (!own) return ours.copy(theirs, "config", config);
    ours.copyDetails(theirs, "config", config.id, own.id);
    const learnsCode = !ownHasRun || own.program === null || (own.code === null && own.program === program);
    if (hasRun && learnsCode) ours.update("config", own.id, { program, code: config.code });
    if (String(name).length <= String(own.name).length) return own;

    // The longer name shows more parameters, so it is kept, as when a sweep resumes.
    const { command, params, given_params } = config;
    ours.update("config", own.id, { name, command, params, given_params });
    return { ...own, name };
  };
}

export function hasResults(rows: Rows, config: WholeRow): boolean {
  return rows.one("run", { config_id: config.id, status: "done" }) !== undefined;
}

/** What a config runs, by the names that users know. A command's parameters count as it gets them. */
function settingsOf(config: WholeRow): Record<string, string> {
  const command = parsed<string[]>(config.command);
  const params = Object.entries(parsed<object>(config.params) ?? {}).sort();
  return {
    command: JSON.stringify(command && fillPlaceholders(command, parsed(config.given_params) ?? {})),
    params: JSON.stringify(command ? [] : params),
    timeLimit: String(config.time_limit),
    moves: String(config.move_limit),
    threads: String(config.threads),
    env: String(config.env),
  };
}

function settingsKey(config: WholeRow): string {
  return JSON.stringify([config.family, settingsOf(config)]);
}

function changedSettings(own: WholeRow, config: WholeRow): string[] {
  const [here, there] = [own, config].map(settingsOf);
  return Object.keys(here).filter((setting) => here[setting] !== there[setting]);
}

/** One program makes all the points of a grid, so their files are compared together. */
function familyFiles(configs: readonly WholeRow[]): Map<WholeRow[string], FileHashes> {
  const families = [...groupBy(configs, ({ family }) => family)];
  return new Map(families.map(([family, points]) => [family, Object.assign({}, ...points.map(filesOf))]));
}

/** Their files that our grid had in another version, and those that only one side's config had. */
function changedFiles(config: WholeRow, own: WholeRow | undefined, ofFamily: FileHashes = {}): string[] {
  const there = filesOf(config);
  const here = own?.program ? filesOf(own) : there;
  const paths = Object.keys({ ...here, ...there });
  return paths.filter(
    (path) => here[path] !== there[path] || (Object.hasOwn(ofFamily, path) && ofFamily[path] !== there[path]),
  );
}

function filesOf({ program }: WholeRow): FileHashes {
  return parsed<FileHashes>(program) ?? {};
}

function parsed<T = Record<string, unknown>>(json: WholeRow[string]): T | null {
  return JSON.parse(String(json));
}
