import { distinct, groupBy, listed, type Warn } from "@ihtc/basics";
import type { FeasibleRun } from "@ihtc/store";
import type { Entry } from "./choose.ts";
import { isBeyondLimits, LIMITS, programOf, recipeOf } from "./provenance.ts";
import type { TeamDetails } from "./team.ts";

export interface Submission {
  readonly team: TeamDetails;
  /** For each instance its solution, or null if none is feasible. */
  readonly entries: ReadonlyMap<string, Entry | null>;
  /** Which of the solutions beat a published record. */
  readonly newRecords: readonly string[];
}

type Winner = FeasibleRun & { readonly listedAs: string };

const OUR_METHOD =
  "The ihtc solver: simulated annealing in stages (days and rooms, then nurses too), with adaptive prices on violations and cooperating threads.";

const OUR_TOOLS = "ihtc, written in TypeScript and run on Node.js.";

export function describe(submission: Submission): string {
  const { team } = submission;
  const winners = winnersOf(submission);
  const programs = [...groupBy(winners, programOf)].map(
    ([program, runs]) => `Made by ${program}: ${runs.map(({ listedAs }) => listedAs).join(", ")}.`,
  );
  const sections = [
    ["Integrated Healthcare Timetabling Competition 2024: submission"],
    [`Team: ${team.name}`, `Contact: ${team.contact}`],
    ["Members", ...team.members.map(({ name, affiliation }) => `- ${name}, ${affiliation}`)],
    ["Search method", methodOf(submission) ?? "Not given."],
    [
      "Tools",
      winners.some(isOurs) ? OUR_TOOLS : "The solutions were validated and packed with ihtc.",
      ...programs,
    ],
    ...describeIgnoredKeys(submission).map((text) => ["Instances", `Note that ${text}.`]),
    ...(winners.length > 0 ? [["Runs", ...winners.map((run) => `${run.listedAs}: ${recipeOf(run)}`)]] : []),
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

/** Warns of anything in which the description could mislead the jury. */
export function checkDescription(
  submission: Submission,
  commandConfigs: readonly string[],
  warn: Warn,
): void {
  const winners = winnersOf(submission);
  const instances = (runs: readonly Winner[]): string => listed(runs.map(({ listedAs }) => listedAs));
  const programs = [...groupBy(winners, programOf)].map(([program, runs]) => {
    const configs = listed(distinct(runs.map(({ config }) => config)));
    return `${program} as config ${configs} (${instances(runs)})`;
  });
  if (programs.length > 1) {
    warn(
      `the solutions come from more than one program: ${programs.join("; ")}. --config chooses whose runs may enter`,
    );
  } else if (submission.team.method && winners.some(isOurs) && commandConfigs.length > 0) {
    warn(
      `the description gives the team's own method, but every solution is by ${programs[0]}, ` +
        `and none by ${listed(commandConfigs)}. --config chooses whose runs may enter`,
    );
  }
  if (!methodOf(submission)) warn('the description needs a search method: add "method" to the team file');
  for (const text of describeIgnoredKeys(submission)) warn(text);
  const beyond = winners.filter(isBeyondLimits);
  if (beyond.length > 0) warn(`the runs for ${instances(beyond)} are admitted, though beyond ${LIMITS}`);
  const late = winners.filter((run) => run.over_budget);
  if (late.length > 0)
    warn(
      `the runs for ${instances(late)} were over budget by their own time limit. --exclude-over-budget leaves such runs out`,
    );
}

/** One sentence, or none if every solver got a file in the official format. */
function describeIgnoredKeys({ entries }: Submission): string[] {
  const extended = [...entries].filter(([, entry]) => entry?.from.ignoredKeys.length);
  if (extended.length === 0) return [];
  const keys = listed(distinct(extended.flatMap(([, entry]) => entry?.from.ignoredKeys ?? [])));
  return [
    `the files that were solved for ${listed(extended.map(([name]) => name))} are not the official ones: ` +
      `they also have ${keys}, which the solver may have read. The scores ignore such keys`,
  ];
}

/** The team's own words, or ours if our solver made every solution. */
function methodOf({ team, entries }: Submission): string | undefined {
  const ours = [...entries.values()].every((entry) => !entry || (entry.from.run && isOurs(entry.from.run)));
  return team.method ?? (ours ? OUR_METHOD : undefined);
}

function winnersOf({ entries }: Submission): Winner[] {
  return [...entries].flatMap(([listedAs, entry]) =>
    entry?.from.run ? { ...entry.from.run, listedAs } : [],
  );
}

function isOurs({ command }: FeasibleRun): boolean {
  return command === null;
}
