import { counted, sum } from "@ihtc/basics";
import type { Instance, Solution } from "@ihtc/model";
import {
  type Content,
  caption,
  contents,
  type Html,
  html,
  jsonScript,
  renderPage,
  type Section,
  section,
  showNumber,
  showSigned,
} from "@ihtc/page";
import type { Diff } from "@ihtc/validator";
import script from "#view-script";
import { bedCalendar, waitingList } from "./beds.ts";
import { changeList, costs, violations } from "./breakdown.ts";
import { renderCalendar } from "./calendar.ts";
import { nurseCalendar } from "./nursing.ts";
import { arrangeView, type ScheduleView } from "./schedule-view.ts";
import type { PageData } from "./script/main.ts";
import { bedCount, checkSize } from "./size.ts";
import { viewStyle } from "./style.ts";
import { surgeryCalendar } from "./surgery.ts";

export interface ViewLabels {
  /** The names of the files. */
  readonly instance: string;
  readonly solution: string;
  readonly old?: string;
  /** The published record, if the instance is an official one. */
  readonly record?: number;
  /** Where a link leads back to, if the page is served. */
  readonly back?: string;
}

/** The page that shows one schedule, feasible or not, and its changes from an old one if they are given. */
export function renderView(
  instance: Instance,
  solution: Solution,
  labels: ViewLabels,
  changes: Diff | null = null,
): string {
  checkSize(instance, labels.instance, "page");
  const view = arrangeView(instance, solution, { changes });
  const { feasible, violations: count, warnings } = view.validation;
  const sections: Section[] = [
    ...(feasible ? [] : [{ id: "violations", title: "Violations", content: violations(view) }]),
    ...(changes ? [{ id: "changes", title: "Changes", content: changeList(view, changes) }] : []),
    { id: "cost", title: "Cost", content: costs(view, changes) },
    ...scheduleSections(view),
  ];
  const status = feasible
    ? html`<span class="status">feasible</span>`
    : html`<span class="status violation">infeasible: ${counted(count, "violation")}</span>`;
  const { days, rooms, nurses, occupants } = instance;
  const size = [
    counted(days, "day"),
    counted(rooms.length, "room"),
    counted(nurses.length, "nurse"),
    counted(occupants.length, "occupant"),
  ];
  const data: PageData = { instance, solution, patientChanges: changes?.patients ?? [] };
  const body = html`<div class="tools">${labels.back && html`<a href="${labels.back}">← Back</a>`}${contents(sections)}<output id="found"></output>
<input id="find" type="search" placeholder="Find a patient by id" aria-label="Find a patient by id"></div>
<header>
<h1>${labels.instance} ${status}</h1>
<p class="subtitle">${labels.solution}${labels.old && ` against ${labels.old}`} · ${size.join(" · ")}</p>
${keyFigures(view, labels.record, changes)}
${warnings.map((warning) => html`<p class="warning">Warning: ${warning}.</p>`)}
</header>
<main>${sections.map(section)}</main>
<aside id="why" class="why" aria-label="Why the selected patient waits" tabindex="0" hidden></aside>
<aside id="card" class="card" role="status" tabindex="0" hidden></aside>
<footer>Made by <code>ihtc view</code>. Days count from 0.${labels.record !== undefined && " The instance and its record are from IHTC 2024 (ihtc2024.github.io), under CC BY 4.0."}</footer>
${jsonScript("schedule", data)}`;
  const style = viewStyle(days, view.nurseLetters);
  return renderPage({ title: `${labels.instance}: schedule`, style, body, script });
}

function scheduleSections(view: ScheduleView): Section[] {
  const waiting = waitingList(view);
  const beds = [
    caption(
      "Each bar is a stay. Point at one for its details and nurses; click to keep it marked on the whole page, and to see why the patient waits.",
    ),
    renderCalendar(view, bedCalendar(view)),
  ];
  const notAdmitted = waiting
    ? [caption(`${waiting.count}. Click one to see why.`), waiting.list]
    : caption("Every patient is admitted.");
  const surgery = [
    caption(
      "Minutes of surgery, with the day's limit below in grey. A cell fills up as the limit is reached.",
    ),
    renderCalendar(view, surgeryCalendar(view)),
  ];
  const nurses = [
    caption(
      "The nurse of each room in each shift. Point at a marked cell for the reason, or click a nurse to mark all their shifts.",
    ),
    renderCalendar(view, nurseCalendar(view)),
  ];
  return [
    { id: "beds", title: "Beds", content: beds },
    { id: "waiting", title: "Not admitted", content: notAdmitted },
    { id: "surgery", title: "Theaters and surgeons", content: surgery },
    { id: "nurses", title: "Nurses", content: nurses },
  ];
}

function keyFigures(
  { instance, validation, people }: ScheduleView,
  record: number | undefined,
  changes: Diff | null,
): Html {
  const admitted = people.filter(({ patient, stay }) => patient && stay).length;
  const bedDays = sum(people.map(({ stay }) => (stay ? stay.endDay - stay.firstDay : 0)));
  const figure = (name: string, value: Content, aside?: string): Html =>
    html`<div><dt>${name}</dt><dd>${value}${aside && html` <small>${aside}</small>`}</dd></div>`;
  const { cost, feasible } = validation;
  const beds = bedCount(instance);
  return html`<dl class="figures">
${figure("Cost", showNumber(cost), changes ? `from ${showNumber(changes.cost.before)}` : undefined)}
${record && feasible ? figure("Gap to the record", `${showSigned((100 * (cost - record)) / record)}%`, `of ${showNumber(record)}`) : null}
${figure("Admitted", showNumber(admitted), `of ${counted(instance.patients.length, "patient")}`)}
${figure("Beds in use", `${showNumber((100 * bedDays) / (beds * instance.days || 1))}%`, `of ${counted(beds, "bed")}`)}
</dl>`;
}
