import { counted } from "@ihtc/basics";
import type { Instance, Person } from "@ihtc/model";
import { type Content, caption, classNames, type Html, html, legend, swatch } from "@ihtc/page";
import { isViolation } from "@ihtc/validator";
import { calendar, rowGroup, sample } from "./calendar.ts";
import { personElementId, roomCellId } from "./element-ids.ts";
import {
  bedsOf,
  daysBetween,
  messages,
  type PersonInBed,
  type ScheduleView,
  type ShownPerson,
} from "./schedule-view.ts";

/** Blue and orange stay apart under every kind of colour blindness. */
const HUES = { A: "205 72%", B: "34 92%" } as const;

/** Darker with age, but always light enough for dark text. */
function colourOf(
  { ageGroups }: Instance,
  { gender, ageGroup }: Pick<Person, "gender" | "ageGroup">,
): string {
  const age = ageGroups.length > 1 ? ageGroup / (ageGroups.length - 1) : 0.5;
  return `hsl(${HUES[gender]} ${Math.round(90 - 30 * age)}%)`;
}

/** The button that stands for a person, in a bed or on the waiting list. */
function personButton(
  instance: Instance,
  { key, person, patient, stay, findings, change }: ShownPerson,
): Html {
  const classes = [
    "person",
    patient ? patient.mandatory && "mandatory" : "occupant",
    stay && stay.firstDay + person.lengthOfStay > instance.days && "continues",
    findings.some(isViolation) && "misplaced",
    change && "changed",
  ];
  return html`<button id="${personElementId(key)}" class="${classNames(classes)}" data-person="${key}" style="background-color:${colourOf(instance, person)}">${person.id}</button>`;
}

export function beds(view: ScheduleView): Content {
  const { instance, people, validation } = view;
  const rooms = instance.rooms.map(({ id }, room) => {
    const rows = bedsOf(view, room).map(({ name, people }) => [name, bedCells(instance, people)] as const);
    return rowGroup(id, [...rows, ...violationRow(view, room)]);
  });
  const shades = (ageGroup: number): Html =>
    html`<span class="shades">${(["A", "B"] as const).map((gender) => swatch(colourOf(instance, { gender, ageGroup })))}</span>`;
  const middle = (instance.ageGroups.length - 1) / 2;
  return [
    caption(
      "Each bar is a stay. Point at one for its details and nurses; click to keep it marked on the whole page, and to see why the patient waits.",
    ),
    legend([
      ...(["A", "B"] as const).map(
        (gender) => [swatch(colourOf(instance, { gender, ageGroup: middle })), `gender ${gender}`] as const,
      ),
      ...instance.ageGroups.map((name, ageGroup) => [shades(ageGroup), name] as const),
      [sample("person mandatory"), "mandatory"],
      [sample("person occupant"), "occupant"],
      [sample("person continues"), "stays past the last day"],
      people.some(({ change }) => change) && [sample("person changed"), "changed"],
      !validation.feasible && [sample("person misplaced"), "wrong room or day"],
      !validation.feasible && [sample("violation", "!"), "mixed genders or too few beds"],
    ]),
    calendar(instance.days, "beds", rooms),
  ];
}

export function notAdmitted({ instance, people }: ScheduleView): Content {
  const waiting = people.filter(({ stay }) => !stay);
  if (waiting.length === 0) return caption("Every patient is admitted.");
  const mandatory = waiting.filter(({ patient }) => patient?.mandatory);
  const optional = waiting.filter(({ patient }) => !patient?.mandatory);
  return [
    caption(
      `${counted(waiting.length, "patient")}: ${mandatory.length} mandatory, ${optional.length} optional. Click one to see why.`,
    ),
    html`<div class="waiting">${[...mandatory, ...optional].map((shown) => personButton(instance, shown))}</div>`,
  ];
}

function bedCells(instance: Instance, bed: readonly PersonInBed[]): Content {
  const emptyAfter = (at: number, end: number): Content =>
    daysBetween(bed[at]?.stay.endDay ?? 0, end).map(() => html`<td></td>`);
  return [
    bed.map((shown, at) => {
      const { firstDay, endDay } = shown.stay;
      return html`${emptyAfter(at - 1, firstDay)}<td colspan="${endDay - firstDay}">${personButton(instance, shown)}</td>`;
    }),
    emptyAfter(bed.length - 1, instance.days),
  ];
}

/** An extra row under a room that breaks a hard constraint on some day. */
function violationRow({ instance, findingsOn }: ScheduleView, room: number): (readonly [string, Content])[] {
  const byDay = daysBetween(0, instance.days).map((day) =>
    findingsOn("room", instance.rooms[room].id, day).filter(
      ({ constraint }) => constraint === "RoomGenderMix" || constraint === "RoomCapacity",
    ),
  );
  const cells = byDay.map((found, day) =>
    found.length > 0
      ? html`<td id="${roomCellId(room, day)}" class="violation" title="${messages(found)}">!</td>`
      : html`<td></td>`,
  );
  return byDay.flat().length > 0 ? [["", cells]] : [];
}
