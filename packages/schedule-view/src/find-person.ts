import type { ScheduleView, ShownPerson } from "./schedule-view.ts";

/**
 * The person whose id is most like what was typed, and what to tell the user.
 * Case, spaces and a number's leading zeros do not count, so `P17` and `17` find `p017`.
 */
export function findPerson({ people }: ScheduleView, text: string): { found?: ShownPerson; message: string } {
  const typed = text.trim();
  if (typed === "") return { message: "" };
  const wanted = simplify(typed);
  const bestFirst: ((id: string) => boolean)[] = [
    (id) => id === typed,
    (id) => simplify(id) === wanted,
    (id) => simplify(id).replace(/^\D+/, "") === wanted,
    (id) => id.toLowerCase().includes(typed.toLowerCase()) || simplify(id).includes(wanted),
  ];
  // Patients follow the occupants, and are the ones that a planner looks for.
  const candidates = people.toSorted((a, b) => Number(!a.patient) - Number(!b.patient));
  const [found] = bestFirst.flatMap((matches) => candidates.find(({ person }) => matches(person.id)) ?? []);
  return { found, message: found ? `Found ${found.person.id}` : `No patient has the id “${typed}”` };
}

function simplify(id: string): string {
  return id
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/(?<!\d)0+(?=\d)/g, "");
}
