import { counted, distinct } from "@ihtc/basics";
import type { Admission } from "@ihtc/model";
import type { HardConstraintName } from "../finding.ts";
import { describeDays } from "../wording.ts";
import {
  dayAndShift,
  surgeonMinutesLeft,
  theaterMinutesLeft,
  unstaffedShifts,
  type Vacancy,
} from "./vacancy.ts";

/** Something that rules a day out, whatever else is chosen. */
interface Obstacle {
  readonly constraints: readonly HardConstraintName[];
  readonly message: string;
}

interface RoomRule {
  readonly constraint: HardConstraintName;
  /** The days of the stay on which the patient would break it in this room. */
  readonly brokenOn: (vacancy: Vacancy, room: number) => number[];
  /** Fits "3 rooms …". */
  readonly state: (vacancy: Vacancy) => string;
}

const ROOM_RULES: readonly RoomRule[] = [
  {
    constraint: "RoomCapacity",
    brokenOn: ({ rooms }, room) =>
      rooms[room].filter(({ stays, capacity }) => stays.length >= capacity).map(({ day }) => day),
    state: () => "full",
  },
  {
    constraint: "RoomGenderMix",
    brokenOn: ({ rooms, patient }, room) =>
      rooms[room]
        .filter(({ stays }) => stays.some(({ person }) => person.gender !== patient.gender))
        .map(({ day }) => day),
    state: ({ patient }) => `with gender ${patient.gender === "A" ? "B" : "A"}`,
  },
  {
    constraint: "PatientRoomCompatibility",
    brokenOn: ({ patient, day }, room) => (patient.incompatibleRooms.includes(room) ? [day] : []),
    state: () => "incompatible",
  },
  {
    constraint: "UncoveredRoom",
    brokenOn: (vacancy, room) =>
      distinct(
        unstaffedShifts(vacancy, room)
          .filter((shift) => vacancy.onDuty[shift].size === 0)
          .map((shift) => dayAndShift(vacancy, shift).day),
      ),
    state: () => "with no nurse on the roster for a shift",
  },
];

const ROOMS_NAMED = 2;

/** Empty if and only if some room and some theater take the patient. */
export function obstaclesOf(vacancy: Vacancy): Obstacle[] {
  return [windowObstacle, surgeonObstacle, theaterObstacle, roomObstacle].flatMap(
    (find) => find(vacancy) ?? [],
  );
}

/** The hard constraints that the patient breaks in this very room and theater. */
export function brokenBy(vacancy: Vacancy, { room, theater }: Admission): HardConstraintName[] {
  return [
    ...[windowObstacle, surgeonObstacle].flatMap((find) => find(vacancy)?.constraints ?? []),
    ...(theaterTakes(vacancy, theater) ? [] : ["OperatingTheaterOvertime" as const]),
    ...ROOM_RULES.filter(({ brokenOn }) => brokenOn(vacancy, room).length > 0).map((rule) => rule.constraint),
  ];
}

export function roomTakes(vacancy: Vacancy, room: number): boolean {
  return ROOM_RULES.every(({ brokenOn }) => brokenOn(vacancy, room).length === 0);
}

export function theaterTakes(vacancy: Vacancy, theater: number): boolean {
  return theaterMinutesLeft(vacancy, theater) >= vacancy.patient.surgeryMinutes;
}

function windowObstacle({ patient: { releaseDay, dueDay }, day }: Vacancy): Obstacle | null {
  if (day >= releaseDay && day <= (dueDay ?? day)) return null;
  const message = day < releaseDay ? `before release day ${releaseDay}` : `after due day ${dueDay}`;
  return { constraints: ["AdmissionDay"], message };
}

function surgeonObstacle(vacancy: Vacancy): Obstacle | null {
  const { surgeon, surgeryMinutes } = vacancy.patient;
  const left = surgeonMinutesLeft(vacancy);
  if (left >= surgeryMinutes) return null;
  const { id } = vacancy.instance.surgeons[surgeon];
  const message = `surgeon ${id} has ${Math.max(0, left)} of the ${surgeryMinutes} minutes needed`;
  return { constraints: ["SurgeonOvertime"], message };
}

function theaterObstacle(vacancy: Vacancy): Obstacle | null {
  const { surgeryMinutes } = vacancy.patient;
  const left = vacancy.instance.theaters.map((_, theater) => theaterMinutesLeft(vacancy, theater));
  if (left.some((minutes) => minutes >= surgeryMinutes)) return null;
  const message = `the freest theater has ${Math.max(0, ...left)} of the ${surgeryMinutes} minutes needed`;
  return { constraints: ["OperatingTheaterOvertime"], message };
}

/** A rule, with the rooms that it bars and the days on which it does. */
interface Bar {
  readonly rule: RoomRule;
  readonly rooms: ReadonlyMap<number, readonly number[]>;
}

function roomObstacle(vacancy: Vacancy): Obstacle | null {
  const rooms = [...vacancy.rooms.keys()];
  if (rooms.length === 0) return { constraints: ["RoomCapacity"], message: "the ward has no room" };
  if (rooms.some((room) => roomTakes(vacancy, room))) return null;
  const bars = decisiveBars(
    rooms,
    ROOM_RULES.map((rule) => {
      const barred = rooms.map((room) => [room, rule.brokenOn(vacancy, room)] as const);
      return { rule, rooms: new Map(barred.filter(([, days]) => days.length > 0)) };
    }),
  );
  const constraints = bars.map(({ rule }) => rule.constraint);
  const lack =
    constraints.includes("RoomCapacity") || constraints.includes("RoomGenderMix")
      ? `no bed is free for gender ${vacancy.patient.gender}`
      : "no room can be used";
  const stay = describeDays(vacancy.rooms[0].map(({ day }) => day));
  const message = `${lack} on ${stay}: ${bars.map((bar) => describeBar(vacancy, bar)).join(", ")}`;
  return { constraints, message };
}

/**
 * Each room may be barred for a reason of its own. A rule is decisive if there are others with which it bars
 * every room, and which would not without it. So where all rooms are full, an incompatible one goes unmentioned.
 */
function decisiveBars(rooms: readonly number[], bars: readonly Bar[]): Bar[] {
  const barAll = (some: readonly Bar[]): boolean =>
    rooms.every((room) => some.some((bar) => bar.rooms.has(room)));
  const subsets = bars.reduce<Bar[][]>((found, bar) => found.flatMap((set) => [set, [...set, bar]]), [[]]);
  return bars.filter((bar) => subsets.some((others) => !barAll(others) && barAll([...others, bar])));
}

/** Such as "19 rooms full (r0 on day 3, r1 on days 4 to 5, …)". */
function describeBar(vacancy: Vacancy, { rule, rooms }: Bar): string {
  const named = [...rooms].slice(0, ROOMS_NAMED).map(([room, days]) => {
    const { id } = vacancy.instance.rooms[room];
    return rule.constraint === "PatientRoomCompatibility" ? id : `${id} on ${describeDays(days)}`;
  });
  const more = rooms.size > ROOMS_NAMED ? "; …" : "";
  return `${counted(rooms.size, "room")} ${rule.state(vacancy)} (${named.join("; ")}${more})`;
}
