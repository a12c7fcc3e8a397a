import { counted } from "@ihtc/basics";
import type { Instance, Person } from "@ihtc/model";
import { type Content, classNames, type Html, html, legend, swatch } from "@ihtc/page";
import { isViolation } from "@ihtc/validator";
import { type Calendar, rowGroup, sample } from "./calendar.ts";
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
const HUES = { A: "207 62%", B: "34 82%" } as const;

/** Darker with age, but always light enough for dark text. */
function colourOf(
  { ageGroups }: Instance,
  { gender, ageGroup }: Pick<Person, "gender" | "ageGroup">,
): string {
  const age = ageGroups.length > 1 ? ageGroup / (ageGroups.length - 1) : 0.5;
  return `hsl(${HUES[gender]} ${Math.round(91 - 23 * age)}%)`;
}

/** The button that stands for a person, in a bed or on the waiting list. */
function personButton({ instance, dayNames }: ScheduleView, shown: ShownPerson): Html {
  const { key, person, patient, stay, findings, change, isPinned } = shown;
  const marks = [
    patient ? patient.mandatory && "mandatory" : "occupant",
    findings.some(isViolation) && "misplaced",
    change && "changed",
    isPinned && "pinned",
  ];
  const continues = stay && stay.firstDay + person.lengthOfStay > instance.days && "continues";
  const place = stay
    ? `room ${instance.rooms[stay.room].id} from ${dayNames.inText(`day ${stay.firstDay}`)}`
    : "not admitted";
  const description = [place, ...marks.filter(Boolean)].join(", ");
  return html`<button id="${personElementId(key)}" class="${classNames(["person", continues, ...marks])}" data-person="${key}" aria-description="${description}" style="background-color:${colourOf(instance, person)}">${person.id}</button>`;
}

export function bedCalendar(view: ScheduleView): Calendar {
  const groups = view.instance.rooms.map(({ id }, room) => {
    const rows = bedsOf(view, room).map(({ name, people }) => [name, bedCells(view, people)] as const);
    return rowGroup(id, [...rows, ...violationRow(view, room)]);
  });
  return { kind: "beds", legend: bedLegend(view), groups };
}

function bedLegend({ instance, people, validation }: ScheduleView): Html {
  const shades = (ageGroup: number): Html =>
    html`<span class="shades">${(["A", "B"] as const).map((gender) => swatch(colourOf(instance, { gender, ageGroup })))}</span>`;
  const middle = (instance.ageGroups.length - 1) / 2;
  return legend([
    ...(["A", "B"] as const).map(
      (gender) => [swatch(colourOf(instance, { gender, ageGroup: middle })), `gender ${gender}`] as const,
    ),
    ...instance.ageGroups.map((name, ageGroup) => [shades(ageGroup), name] as const),
    [sample("person mandatory"), "mandatory"],
    [sample("person occupant"), "occupant"],
    [sample("person continues"), "stays past the last day"],
    people.some(({ change }) => change) && [sample("person changed"), "changed"],
    people.some(({ isPinned }) => isPinned) && [sample("person pinned"), "pinned"],
    !validation.feasible && [sample("person misplaced"), "breaks a rule"],
    !validation.feasible && [sample("violation", "!"), "mixed or too full"],
  ]);
}

/** Those who are not admitted, the mandatory ones first. */
export function waitingList(view: ScheduleView): { count: string; list: Html } | null {
  const waiting = view.people.filter(({ stay }) => !stay);
  if (waiting.length === 0) return null;
  const mandatory = waiting.filter(({ patient }) => patient?.mandatory);
  const optional = waiting.filter(({ patient }) => !patient?.mandatory);
  return {
    count: `${counted(waiting.length, "patient")}: ${mandatory.length} mandatory, ${optional.length} optional`,
    list: html`<div class="waiting">${[...mandatory, ...optional].map((shown) => personButton(view, shown))}</div>`,
  };
}

function bedCells(view: ScheduleView, bed: readonly PersonInBed[]): Content {
  const emptyAfter = (at: number, end: number): Content =>
    daysBetween(bed[at]?.stay.endDay ?? 0, end).map(() => html`<td></td>`);
  return [
    bed.map((shown, at) => {
      const { firstDay, endDay } = shown.stay;
      return html`${emptyAfter(at - 1, firstDay)}<td colspan="${endDay - firstDay}">${personButton(view, shown)}</td>`;
    }),
    emptyAfter(bed.length - 1, view.instance.days),
  ];
}

/** An extra row under a room that breaks a hard constraint on some day. */
function violationRow(
  { instance, findingsOn, dayNames }: ScheduleView,
  room: number,
): (readonly [string, Content])[] {
  const byDay = daysBetween(0, instance.days).map((day) =>
    findingsOn("room", instance.rooms[room].id, day).filter(
      ({ constraint }) => constraint === "RoomGenderMix" || constraint === "RoomCapacity",
    ),
  );
  const cells = byDay.map((found, day) =>
    found.length > 0
      ? html`<td id="${roomCellId(room, day)}" class="violation" title="${dayNames.inText(messages(found))}">!</td>`
      : html`<td></td>`,
  );
  return byDay.flat().length > 0 ? [["", cells]] : [];
}
