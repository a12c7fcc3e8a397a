import { counted } from "@ihtc/basics";
import { isViolation } from "@ihtc/validator";
import { daysBetween, type Guest, nurseCellId, type ScheduleView, surgeryCellId } from "../schedule-view.ts";

/** What the page shows of a person. */
export interface Card {
  readonly id: string;
  readonly kind: string;
  readonly facts: readonly (readonly [name: string, value: string])[];
  readonly violations: readonly string[];
  readonly nurses: readonly (readonly [id: string, shifts: string])[];
  /** The ids of the cells that concern them. */
  readonly cells: readonly string[];
}

export function cardOf(view: ScheduleView, guest: Guest): Card {
  const { person, patient, stay, theater, findings } = guest;
  const { ageGroups, shiftTypes } = view.instance;
  const role = patient ? `${patient.mandatory ? "mandatory" : "optional"} patient` : "occupant";
  const shifts = stay
    ? daysBetween(stay.firstDay, stay.endDay).flatMap((day) =>
        shiftTypes.map((_, shift) => [stay.room, day, shift] as const),
      )
    : [];
  const surgeryCells =
    patient && stay && theater !== null
      ? [
          surgeryCellId("theater", theater, stay.firstDay),
          surgeryCellId("surgeon", patient.surgeon, stay.firstDay),
        ]
      : [];
  return {
    id: person.id,
    kind: `${role}, gender ${person.gender}, ${ageGroups[person.ageGroup]}`,
    facts: factsOf(view, guest),
    violations: findings.filter(isViolation).map(({ message }) => message),
    nurses: nursesOf(view, shifts),
    cells: [...shifts.map((roomShift) => nurseCellId(...roomShift)), ...surgeryCells],
  };
}

function factsOf(
  { instance }: ScheduleView,
  { person, patient, stay, theater, findings, change }: Guest,
): Card["facts"] {
  const length = counted(person.lengthOfStay, "day");
  const facts: [string, string][] = [
    [
      "Stay",
      stay
        ? `${length} from day ${stay.firstDay}, room ${instance.rooms[stay.room].id}`
        : `${length}, not admitted`,
    ],
  ];
  if (patient) {
    const { releaseDay, dueDay, surgeryMinutes, surgeon, incompatibleRooms } = patient;
    const delay = (stay?.firstDay ?? releaseDay) - releaseDay;
    const window = dueDay === null ? `from day ${releaseDay}` : `day ${releaseDay} to ${dueDay}`;
    facts.push(["Window", window + (delay > 0 ? `, waits ${counted(delay, "day")}` : "")]);
    const place = theater === null ? "" : `, theater ${instance.theaters[theater].id}`;
    facts.push(["Surgery", `${surgeryMinutes} min, surgeon ${instance.surgeons[surgeon].id}${place}`]);
    if (incompatibleRooms.length > 0)
      facts.push(["Not in", incompatibleRooms.map((room) => instance.rooms[room].id).join(", ")]);
  }
  const short = findings.filter(({ constraint }) => constraint === "RoomSkillLevel").length;
  if (short > 0) facts.push(["Skill", `below the need in ${counted(short, "shift")}`]);
  if (change) facts.push(["Change", change]);
  return facts;
}

/** Each nurse with the days of each shift, such as "early 3, 4; late 6". */
function nursesOf(
  { instance, nurseOf }: ScheduleView,
  shifts: readonly (readonly [number, number, number])[],
): Card["nurses"] {
  const daysByNurse = new Map<number, number[][]>();
  for (const [room, day, shift] of shifts) {
    const nurse = nurseOf(room, day, shift);
    if (nurse === undefined) continue;
    const byShift = daysByNurse.get(nurse) ?? instance.shiftTypes.map((): number[] => []);
    byShift[shift].push(day);
    daysByNurse.set(nurse, byShift);
  }
  return [...daysByNurse].map(([nurse, byShift]) => [
    instance.nurses[nurse].id,
    byShift
      .flatMap((days, shift) =>
        days.length > 0 ? `${instance.shiftTypes[shift]} on day ${days.join(", ")}` : [],
      )
      .join("; "),
  ]);
}
