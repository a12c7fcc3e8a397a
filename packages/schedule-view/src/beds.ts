import { counted } from "@ihtc/basics";
import type { Instance, Person } from "@ihtc/model";
import { type Content, caption, type Html, html, legend, swatch } from "@ihtc/page";
import { isViolation } from "@ihtc/validator";
import { calendar, rowGroup, sample } from "./calendar.ts";
import {
  bedsOf,
  daysBetween,
  type Guest,
  type Lodger,
  messages,
  type ScheduleView,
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
function guestButton(instance: Instance, { key, person, patient, stay, findings, change }: Guest): Html {
  const classes = [
    "guest",
    patient ? patient.mandatory && "mandatory" : "occupant",
    stay && stay.firstDay + person.lengthOfStay > instance.days && "continues",
    findings.some(isViolation) && "at-fault",
    change && "changed",
  ];
  return html`<button class="${classes.filter(Boolean).join(" ")}" data-guest="${key}" style="background-color:${colourOf(instance, person)}">${person.id}</button>`;
}

export function beds(view: ScheduleView): Content {
  const { instance, guests, validation } = view;
  const rooms = instance.rooms.map(({ id }, room) => {
    const rows = bedsOf(view, room).map(({ name, lodgers }) => [name, laneCells(instance, lodgers)] as const);
    return rowGroup(id, [...rows, ...faultRow(view, id)]);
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
      [sample("guest mandatory"), "mandatory"],
      [sample("guest occupant"), "occupant"],
      [sample("guest continues"), "stays past the last day"],
      ...(guests.some(({ change }) => change) ? [[sample("guest changed"), "changed"] as const] : []),
      ...(validation.feasible
        ? []
        : ([
            [sample("guest at-fault"), "wrong room or day"],
            [sample("violation", "!"), "mixed genders or too few beds"],
          ] as const)),
    ]),
    calendar(instance.days, "beds", rooms),
  ];
}

export function notAdmitted({ instance, guests }: ScheduleView): Content {
  const waiting = guests.filter(({ stay }) => !stay);
  if (waiting.length === 0) return caption("Every patient is admitted.");
  const mandatory = waiting.filter(({ patient }) => patient?.mandatory);
  const optional = waiting.filter(({ patient }) => !patient?.mandatory);
  return [
    caption(
      `${counted(waiting.length, "patient")}: ${mandatory.length} mandatory, ${optional.length} optional. Click one to see why.`,
    ),
    html`<div class="waiting">${[...mandatory, ...optional].map((guest) => guestButton(instance, guest))}</div>`,
  ];
}

function laneCells(instance: Instance, lane: readonly Lodger[]): Content {
  const emptyAfter = (at: number, end: number): Content =>
    daysBetween(lane[at]?.stay.endDay ?? 0, end).map(() => html`<td></td>`);
  return [
    lane.map((lodger, at) => {
      const { firstDay, endDay } = lodger.stay;
      return html`${emptyAfter(at - 1, firstDay)}<td colspan="${endDay - firstDay}">${guestButton(instance, lodger)}</td>`;
    }),
    emptyAfter(lane.length - 1, instance.days),
  ];
}

/** An extra row under a room that breaks a hard constraint on some day. */
function faultRow({ instance, findingsOn }: ScheduleView, room: string): (readonly [string, Content])[] {
  const faults = daysBetween(0, instance.days).map((day) =>
    findingsOn("room", room, day).filter(
      ({ constraint }) => constraint === "RoomGenderMix" || constraint === "RoomCapacity",
    ),
  );
  if (faults.every((found) => found.length === 0)) return [];
  return [
    [
      "",
      faults.map((found) =>
        found.length > 0 ? html`<td class="violation" title="${messages(found)}">!</td>` : html`<td></td>`,
      ),
    ],
  ];
}
