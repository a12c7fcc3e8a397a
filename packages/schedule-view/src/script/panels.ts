import { describeExplanation, type Explanation } from "@ihtc/validator";
import type { Card } from "./cards.ts";

export function cardPanel({ id, kind, violations, facts, nurses }: Card): HTMLElement[] {
  return [
    element("h3", id, element("small", kind)),
    ...violations.map((text) => element("strong", text)),
    list(facts),
    ...(nurses.length > 0 ? [element("h4", `Nurses (${nurses.length})`), list(nurses)] : []),
  ];
}

export function explanationPanel(explanation: Explanation): HTMLElement[] {
  const entries = describeExplanation(explanation).flatMap(({ days, lines, blocked }) => {
    const entry = [element("dt", days), element("dd", lines.join("\n"))];
    for (const part of entry) part.classList.toggle("open", !blocked);
    return entry;
  });
  const remark = explanation.feasible
    ? ""
    : " The schedule is infeasible, and an open day does not mend the rest.";
  return [
    element("h3", explanation.conclusion),
    element("p", `Day by day, with all other patients left where they are.${remark}`),
    element("dl", ...entries),
  ];
}

function list(entries: Card["facts"]): HTMLElement {
  return element("dl", ...entries.flatMap(([name, value]) => [element("dt", name), element("dd", value)]));
}

function element(tag: string, ...content: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}
