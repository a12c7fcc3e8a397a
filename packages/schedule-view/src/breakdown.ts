import {
  type Content,
  caption,
  type DataColumn,
  dataTable,
  html,
  numeric,
  showNumber,
  showSigned,
} from "@ihtc/page";
import {
  type Diff,
  describeNurseChanges,
  groupHandovers,
  hardConstraints,
  type SoftConstraintName,
  softConstraints,
  summarizeDiff,
} from "@ihtc/validator";
import { elementFor, type Whereabouts } from "./element-ids.ts";
import type { ScheduleView } from "./schedule-view.ts";

const LINES_SHOWN = 3;
const LINES_LISTED = 100;

/** A sentence, and the place on the page that it is about. */
interface Line {
  readonly text: string;
  readonly where?: Whereabouts;
}

export function violations(view: ScheduleView, linesShown = LINES_SHOWN): Content {
  const { counts, findings } = view.validation;
  const linesOf = (name: string): Line[] =>
    findings.filter(({ constraint }) => constraint === name).map((where) => ({ text: where.message, where }));
  return dataTable(
    hardConstraints.filter(({ name }) => counts[name] > 0),
    [
      { title: "Hard constraint", show: ({ name, unit }) => html`<span title="${name}">${unit}</span>` },
      numeric("Count", ({ name }) => html`<b class="alarm">${showNumber(counts[name])}</b>`),
      {
        title: "Where",
        show: ({ name }) => shortList(view, linesOf(name), "ihtc validate --verbose", linesShown),
      },
    ],
  );
}

export function changeList(view: ScheduleView, changes: Diff, linesShown = LINES_SHOWN): Content {
  const patients = changes.patients.map(({ id, message }) => ({ text: message, where: { patient: id } }));
  const nurses = groupHandovers(changes.nurses).map((handover) => ({
    text: describeNurseChanges(handover)[0],
    where: handover[0],
  }));
  const parts = [
    { title: "Does not fit in the old one", lines: changes.misfits.map((text) => ({ text })) },
    { title: "Patients", lines: patients },
    { title: "Nurses", lines: nurses },
  ].filter(({ lines }) => lines.length > 0);
  return [
    caption(summarizeDiff(changes)),
    parts.length > 0 &&
      dataTable(parts, [
        { title: "What", show: ({ title }) => title },
        { title: "Details", show: ({ lines }) => shortList(view, lines, "ihtc diff", linesShown) },
      ]),
  ];
}

/** The first lines, more on request, and for the rest the command that prints them. */
function shortList(view: ScheduleView, all: readonly Line[], command: string, linesShown: number): Content {
  const lines = all
    .slice(0, LINES_LISTED)
    .map(({ text, where }) => ({ text: view.dayNames.inText(text), where }))
    .map(
      ({ text, where }) =>
        html`<div>${where ? html`<a href="#${elementFor(view, where)}">${text}</a>` : text}</div>`,
    );
  const hidden = all.length - Math.min(linesShown, LINES_LISTED);
  const rest = all.length > LINES_LISTED && html`<code>${command}</code> lists them all.`;
  return [
    lines.slice(0, linesShown),
    hidden > 0 &&
      html`<details><summary>and ${showNumber(hidden)} more</summary>${lines.slice(linesShown)}${rest}</details>`,
  ];
}

function costChange({ costs }: Diff): DataColumn<{ name: SoftConstraintName }> {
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
