import { counted, groupBy } from "@ihtc/basics";
import { describeDays, signed } from "../wording.ts";
import type { DayExplanation, Explanation } from "./explanation.ts";

/** A day, or several that are alike, with what there is to say about it. */
interface ExplainedDays {
  readonly days: string;
  readonly lines: readonly string[];
  readonly blocked: boolean;
}

/** For reading. The days before the release day share an entry, and so do those after the due day. */
export function describeExplanation({ days, admission }: Explanation): ExplainedDays[] {
  const outside = ({ blockedBy }: DayExplanation): boolean => blockedBy.includes("AdmissionDay");
  const groups = groupBy(days, (one) =>
    outside(one) && one.day !== admission?.day ? one.reasons[0] : one.day,
  );
  return [...groups.values()].map((group) => {
    const [first] = group;
    const lines = outside(first) ? first.reasons.slice(0, 1) : [...first.reasons, ...describeBest(first)];
    if (first.day === admission?.day)
      lines.unshift(`admitted here: room ${admission.room}, theater ${admission.theater}`);
    return { days: describeDays(group.map(({ day }) => day)), lines, blocked: first.blockedBy.length > 0 };
  });
}

function describeBest({ best, costChange }: DayExplanation): string[] {
  if (!best || costChange === null) return [];
  const parts = Object.entries(best.costChanges).map(([name, change]) => `${name} ${signed(change)}`);
  const nurses = best.nurses.length > 0 ? `, nurses added for ${counted(best.nurses.length, "shift")}` : "";
  const change = `${signed(costChange)}${best.proven ? "" : " or less"}`;
  const cost = parts.length > 0 ? `cost ${change} (${parts.join(", ")})` : `cost change ${change}`;
  return [`open, best in room ${best.room}, theater ${best.theater}${nurses}: ${cost}`];
}
