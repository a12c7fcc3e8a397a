import type { Entry } from "./choose.ts";
import type { Team } from "./team.ts";

export interface Score {
  readonly instance: string;
  readonly entry: Entry | null;
}

const OUR_METHOD =
  "The ihtc solver: simulated annealing in stages (days and rooms, then nurses too), with adaptive prices on violations and cooperating threads.";

const OUR_TOOLS = "ihtc, written in TypeScript and run on Node.js.";

/** The team's own words, or ours if our solver made every solution. */
export function methodOf(team: Team, scores: readonly Score[]): string | undefined {
  const ours = scores.every(({ entry }) => !entry || entry.from.run?.byOurSolver);
  return team.method ?? (ours ? OUR_METHOD : undefined);
}

export function describe(team: Team, scores: readonly Score[]): string {
  const solvedHere = scores.some(({ entry }) => entry?.from.run?.byOurSolver);
  const recipes = scores.flatMap(({ instance, entry }) =>
    entry?.from.run ? `${instance}: ${entry.from.run.recipe}` : [],
  );
  const sections = [
    ["Integrated Healthcare Timetabling Competition 2024: submission"],
    [`Team: ${team.name}`, `Contact: ${team.contact}`],
    ["Members", ...team.members.map(({ name, affiliation }) => `- ${name}, ${affiliation}`)],
    ["Search method", methodOf(team, scores) ?? "Not given."],
    ["Tools", solvedHere ? OUR_TOOLS : "The solutions were validated and packed with ihtc."],
    ...(recipes.length > 0 ? [["Runs", ...recipes]] : []),
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
