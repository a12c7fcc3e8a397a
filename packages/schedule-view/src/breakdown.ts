import {
  type Column,
  type Content,
  caption,
  dataTable,
  html,
  numeric,
  showNumber,
  showSigned,
} from "@ihtc/page";
import {
  type Diff,
  describeNurseChanges,
  hardConstraints,
  type SoftConstraintName,
  softConstraints,
  summarizeDiff,
} from "@ihtc/validator";
import type { ScheduleView } from "./schedule-view.ts";

const LINES_SHOWN = 3;
const LINES_LISTED = 100;

export function violations({ validation: { counts, findings } }: ScheduleView): Content {
  return dataTable(
    hardConstraints.filter(({ name }) => counts[name] > 0),
    [
      { title: "Hard constraint", show: ({ name, unit }) => html`<span title="${name}">${unit}</span>` },
      numeric("Count", ({ name }) => html`<b class="alarm">${showNumber(counts[name])}</b>`),
      {
        title: "Where",
        show: ({ name }) =>
          shortList(
            findings.filter(({ constraint }) => constraint === name).map(({ message }) => message),
            "ihtc validate --verbose",
          ),
      },
    ],
  );
}

export function changeList(changes: Diff): Content {
  const parts = [
    { title: "Does not fit in the old one", lines: changes.misfits },
    { title: "Patients", lines: changes.patients.map(({ message }) => message) },
    { title: "Nurses", lines: describeNurseChanges(changes.nurses) },
  ].filter(({ lines }) => lines.length > 0);
  return [
    caption(summarizeDiff(changes)),
    parts.length > 0 &&
      dataTable(parts, [
        { title: "What", show: ({ title }) => title },
        { title: "Details", show: ({ lines }) => shortList(lines, "ihtc diff") },
      ]),
  ];
}

/** The first lines, more on request, and for the rest the command that prints them. */
function shortList(all: readonly string[], command: string): Content {
  const lines = all.slice(0, LINES_LISTED).map((line) => html`<div>${line}</div>`);
  const hidden = all.length - LINES_SHOWN;
  const rest = all.length > LINES_LISTED && html`<code>${command}</code> lists them all.`;
  return [
    lines.slice(0, LINES_SHOWN),
    hidden > 0 &&
      html`<details><summary>and ${showNumber(hidden)} more</summary>${lines.slice(LINES_SHOWN)}${rest}</details>`,
  ];
}

function costChange({ costs }: Diff): Column<{ name: SoftConstraintName }> {
  return numeric("Change", ({ name }) => showSigned(costs[name].after - costs[name].before, 0));
}

export function costs(
  { instance, validation: { counts, costs: weighted, cost } }: ScheduleView,
  changes: Diff | null,
): Content {
  const largest = Math.max(1, ...Object.values(weighted));
  return dataTable(softConstraints, [
    { title: "Soft constraint", show: ({ name, unit }) => html`<span title="${name}">${unit}</span>` },
    numeric("Count", ({ name }) => showNumber(counts[name])),
    numeric("Weight", ({ weight }) => showNumber(instance.weights[weight])),
    numeric("Cost", ({ name }) => showNumber(weighted[name])),
    ...(changes ? [costChange(changes)] : []),
    {
      title: `Share of ${showNumber(cost)}`,
      show: ({ name }) =>
        html`<span class="share" style="width:${Math.round((240 * weighted[name]) / largest)}px"></span>${showNumber((100 * weighted[name]) / (cost || 1))}%`,
    },
  ]);
}
