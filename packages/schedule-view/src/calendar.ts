import { type Content, classNames, type Html, html } from "@ihtc/page";
import { daysBetween, type ScheduleView } from "./schedule-view.ts";

/** A table with two columns of labels and one per day. All are laid out alike, so that their days line up. */
export interface Calendar {
  readonly kind: "beds" | "surgery" | "nursing";
  readonly legend: Html;
  /** The rows of each room, theater or surgeon. */
  readonly groups: readonly Html[];
}

export function renderCalendar(view: ScheduleView, { kind, legend, groups }: Calendar): Html {
  return html`${legend}<table class="calendar ${kind}">
<colgroup>${dayColumns(view)}</colgroup><thead>${dayHeadingRow(view)}</thead>
${groups.map((rows) => html`<tbody>${rows}</tbody>`)}</table>`;
}

export function dayColumns(view: ScheduleView): Html {
  const columns = daysBetween(0, view.instance.days).map(
    (day) => html`<col class="${classNames([view.dayNames.startsWeek(day) && "week", tenseOf(view, day)])}">`,
  );
  return html`<col class="owner"><col class="part">${columns}`;
}

export function dayHeadingRow(view: ScheduleView): Html {
  const headings = daysBetween(0, view.instance.days).map(
    (day) => html`<th scope="col" class="${tenseOf(view, day)}">${view.dayNames.heading(day)}</th>`,
  );
  return html`<tr><th colspan="2" scope="col">Day</th>${headings}</tr>`;
}

function tenseOf({ today }: ScheduleView, day: number): string {
  if (today === null || day > today) return "";
  return day === today ? "today" : "past";
}

/** Rows that belong to one room, theater or surgeon. Each has its own label, and then its days. */
export function rowGroup(owner: string, rows: readonly (readonly [part: string, cells: Content])[]): Html {
  const heading = html`<th rowspan="${rows.length}" scope="rowgroup" title="${owner}">${owner}</th>`;
  return html`${rows.map(([part, cells], at) => html`<tr>${at === 0 && heading}<th scope="row">${part}</th>${cells}</tr>\n`)}`;
}

/** A sample of a cell, for a legend. */
export function sample(classes: string, text = ""): Html {
  return html`<span class="sample ${classes}">${text}</span>`;
}
