import { InputError } from "@ihtc/files";
import type { Instance, Solution } from "@ihtc/model";
import { counted, showNumber, showSigned } from "../format.ts";
import { type Content, type Html, html, jsonScript } from "../html.ts";
import { contents, renderPage, type Section, section } from "../page.ts";
import { beds, notAdmitted } from "./beds.ts";
import { costs, violations } from "./breakdown.ts";
import { cardOf } from "./cards.ts";
import { showCards } from "./interaction.ts";
import { nursing } from "./nursing.ts";
import { viewStyle } from "./style.ts";
import { surgery } from "./surgery.ts";
import { arrangeWard, type Ward } from "./ward.ts";

export interface ViewLabels {
  /** The names of the two files. */
  readonly instance: string;
  readonly solution: string;
  /** The published record, if the instance is an official one. */
  readonly record?: number;
}

/** Some thirty times the largest official instance, and more than a browser would lay out in good time. */
const MOST_CELLS = 500_000;

/** The page that shows one schedule, feasible or not. */
export function renderView(instance: Instance, solution: Solution, labels: ViewLabels): string {
  checkSize(instance, labels.instance);
  const ward = arrangeWard(instance, solution);
  const { feasible, violations: count, warnings } = ward.validation;
  const sections: Section[] = [
    ...(feasible ? [] : [{ id: "violations", title: "Violations", content: violations(ward) }]),
    { id: "cost", title: "Cost", content: costs(ward) },
    { id: "beds", title: "Beds", content: beds(ward) },
    { id: "waiting", title: "Not admitted", content: notAdmitted(ward) },
    { id: "surgery", title: "Theaters and surgeons", content: surgery(ward) },
    { id: "nurses", title: "Nurses", content: nursing(ward) },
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
  const body = html`<header>
<h1>${labels.instance} ${status}</h1>
<p class="subtitle">${labels.solution} · ${size.join(" · ")}</p>
${keyFigures(ward, labels.record)}
${warnings.map((warning) => html`<p class="warning">Warning: ${warning}.</p>`)}
<div class="tools">${contents(sections)}<input id="find" type="search" placeholder="Find a patient by id" aria-label="Find a patient by id"></div>
</header>
<main>${sections.map(section)}</main>
<aside id="card" role="status" hidden></aside>
<footer>Made by <code>ihtc view</code>. Days count from 0.${labels.record !== undefined && " The instance and its record are from IHTC 2024 (ihtc2024.github.io), under CC BY 4.0."}</footer>
${jsonScript(
  "cards",
  ward.guests.map((guest) => cardOf(ward, guest)),
)}`;
  const style = viewStyle(days, Math.max(0, ...nurses.map(({ id }) => id.length - ward.nursePrefix.length)));
  return renderPage({ title: `${labels.instance}: schedule`, style, body, script: showCards });
}

function keyFigures({ instance, validation, guests }: Ward, record: number | undefined): Html {
  const admitted = guests.filter(({ patient, stay }) => patient && stay).length;
  const bedDays = guests.reduce((total, { stay }) => total + (stay ? stay.endDay - stay.firstDay : 0), 0);
  const figure = (name: string, value: Content, aside?: string): Html =>
    html`<div><dt>${name}</dt><dd>${value}${aside && html` <small>${aside}</small>`}</dd></div>`;
  return html`<dl class="figures">${[
    figure("Cost", showNumber(validation.cost)),
    record && validation.feasible
      ? figure(
          "Gap to the record",
          `${showSigned((100 * (validation.cost - record)) / record)}%`,
          `of ${showNumber(record)}`,
        )
      : null,
    figure("Admitted", showNumber(admitted), `of ${counted(instance.patients.length, "patient")}`),
    figure(
      "Beds in use",
      `${showNumber((100 * bedDays) / (bedCount(instance) * instance.days || 1))}%`,
      `of ${counted(bedCount(instance), "bed")}`,
    ),
  ]}</dl>`;
}

function bedCount({ rooms }: Instance): number {
  return rooms.reduce((total, { capacity }) => total + capacity, 0);
}

function checkSize(instance: Instance, label: string): void {
  const { days, rooms, shiftTypes, theaters, surgeons } = instance;
  const cells =
    days * (bedCount(instance) + rooms.length * shiftTypes.length + theaters.length + surgeons.length);
  if (cells > MOST_CELLS) {
    throw new InputError(
      `${label}: too large for one page, which would have ${showNumber(cells)} cells; the limit is ${showNumber(MOST_CELLS)}`,
    );
  }
}
