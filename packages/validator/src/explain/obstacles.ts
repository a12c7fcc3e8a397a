// Why a patient cannot come in. `explain`, the check for an infeasible instance and `replan` all ask here.

import { counted, distinct } from "@ihtc/basics";
import type { Admission, Person } from "@ihtc/model";
import type { HardConstraintName } from "../constraints.ts";
import { describeDays } from "../wording.ts";
import { dayAndShift, minutesOf, theaterMinutesLeft, unstaffedShifts, type Vacancy } from "./vacancy.ts";

/** Something that rules a day or a place out, whatever else is chosen. */
export interface Obstacle {
  readonly constraints: readonly HardConstraintName[];
  readonly message: string;
  /** Those who have what the patient would need. */
  readonly holders: readonly Person[];
}

/** What the patient lacks where a constraint blocks a day. Each one that can needs its rule below. */
export const LACKS: Readonly<Record<HardConstraintName, string | null>> = {
  SurgeonOvertime: "the surgeon's time",
  OperatingTheaterOvertime: "theater time",
  RoomCapacity: "a bed",
  RoomGenderMix: "a bed",
  PatientRoomCompatibility: "a bed",
  UncoveredRoom: "a nurse",
  AdmissionDay: null,
  MandatoryUnscheduledPatients: null,
  NursePresence: null,
};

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
    brokenOn: ({ daysIn }, room) =>
      daysIn(room)
        .filter(({ stays, capacity }) => stays.length >= capacity)
        .map(({ day }) => day),
    state: () => "full",
  },
  {
    constraint: "RoomGenderMix",
    brokenOn: ({ daysIn, patient }, room) =>
      daysIn(room)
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

const DAY_RULES = [windowObstacle, surgeonObstacle, theaterObstacle];
const ROOMS_NAMED = 2;

/** Whether some room and some theater take the patient. */
export function isOpen(vacancy: Vacancy): boolean {
  return [...DAY_RULES, roomObstacle].every((find) => find(vacancy) === null);
}

/** Empty if and only if the day is open. */
export function obstaclesOf(vacancy: Vacancy): Obstacle[] {
  return [...DAY_RULES, roomObstacle].flatMap((find) => find(vacancy) ?? []);
}

/** Empty if and only if this room and some theater take the patient. */
export function obstaclesIn(vacancy: Vacancy, room: number): Obstacle[] {
  const obstacles = DAY_RULES.flatMap((find) => find(vacancy) ?? []);
  for (const { constraint, brokenOn, state } of ROOM_RULES) {
    const days = brokenOn(vacancy, room);
    if (days.length === 0) continue;
    const message = `room ${describeRoom(vacancy, constraint, room, days)}: ${state(vacancy)}`;
    obstacles.push({ constraints: [constraint], message, holders: peopleIn(vacancy, room) });
  }
  return obstacles;
}

/** The hard constraints that the patient breaks in this very room and theater. */
export function brokenBy(vacancy: Vacancy, { room, theater }: Admission): HardConstraintName[] {
  const isOvertime = theaterMinutesLeft(vacancy, theater) < vacancy.patient.surgeryMinutes;
  return [
    ...[windowObstacle, surgeonObstacle].flatMap((find) => find(vacancy)?.constraints ?? []),
    ...(isOvertime ? ["OperatingTheaterOvertime" as const] : []),
    ...ROOM_RULES.filter(({ brokenOn }) => brokenOn(vacancy, room).length > 0).map((rule) => rule.constraint),
  ];
}

export function roomTakes(vacancy: Vacancy, room: number): boolean {
  return ROOM_RULES.every(({ brokenOn }) => brokenOn(vacancy, room).length === 0);
}

function windowObstacle({ patient: { releaseDay, dueDay }, day }: Vacancy): Obstacle | null {
  if (day >= releaseDay && day <= (dueDay ?? day)) return null;
  const message = day < releaseDay ? `before release day ${releaseDay}` : `after due day ${dueDay}`;
  return { constraints: ["AdmissionDay"], message, holders: [] };
}

function surgeonObstacle({ instance, patient, day, surgeries }: Vacancy): Obstacle | null {
  const { id, maxMinutes } = instance.surgeons[patient.surgeon];
  const own = surgeries.filter((surgery) => surgery.patient.surgeon === patient.surgeon);
  const left = maxMinutes[day] - minutesOf(own);
  if (left >= patient.surgeryMinutes) return null;
  const message = `surgeon ${id} has ${Math.max(0, left)} of the ${patient.surgeryMinutes} minutes needed`;
  return { constraints: ["SurgeonOvertime"], message, holders: own.map((surgery) => surgery.patient) };
}

function theaterObstacle(vacancy: Vacancy): Obstacle | null {
  const { surgeryMinutes } = vacancy.patient;
  const left = vacancy.instance.theaters.map((_, theater) => theaterMinutesLeft(vacancy, theater));
  if (left.some((minutes) => minutes >= surgeryMinutes)) return null;
  const message = `the freest theater has ${Math.max(0, ...left)} of the ${surgeryMinutes} minutes needed`;
  const holders = vacancy.surgeries.map(({ patient }) => patient);
  return { constraints: ["OperatingTheaterOvertime"], message, holders };
}

/** A rule, with the rooms that it blocks and the days on which it does. */
interface Block {
  readonly rule: RoomRule;
  readonly rooms: ReadonlyMap<number, readonly number[]>;
}

function roomObstacle(vacancy: Vacancy): Obstacle | null {
  const { instance, patient } = vacancy;
  if (instance.rooms.some((_, room) => roomTakes(vacancy, room))) return null;
  const rooms = [...instance.rooms.keys()];
  if (rooms.length === 0)
    return { constraints: ["RoomCapacity"], message: "the ward has no room", holders: [] };
  const blocks = decisiveBlocks(
    rooms,
    ROOM_RULES.map((rule) => {
      const blocked = rooms.map((room) => [room, rule.brokenOn(vacancy, room)] as const);
      return { rule, rooms: new Map(blocked.filter(([, days]) => days.length > 0)) };
    }),
  );
  const constraints = blocks.map(({ rule }) => rule.constraint);
  const lack =
    constraints.includes("RoomCapacity") || constraints.includes("RoomGenderMix")
      ? `no bed is free for gender ${patient.gender}`
      : "no room can be used";
  const stay = describeDays(vacancy.daysIn(0).map(({ day }) => day));
  const message = `${lack} on ${stay}: ${blocks.map((block) => describeBlock(vacancy, block)).join(", ")}`;
  const compatible = rooms.filter((room) => !patient.incompatibleRooms.includes(room));
  return { constraints, message, holders: compatible.flatMap((room) => peopleIn(vacancy, room)) };
}

function peopleIn({ daysIn }: Vacancy, room: number): Person[] {
  const people = new Set<Person>();
  for (const { stays } of daysIn(room)) for (const { person } of stays) people.add(person);
  return [...people];
}

/**
 * Each room may be blocked for a reason of its own. A rule is decisive if there are others with which it blocks
 * every room, and which would not without it. So where all rooms are full, an incompatible one is not named.
 */
function decisiveBlocks(rooms: readonly number[], blocks: readonly Block[]): Block[] {
  const blockAll = (some: readonly Block[]): boolean =>
    rooms.every((room) => some.some((block) => block.rooms.has(room)));
  const subsets = blocks.reduce<Block[][]>(
    (sets, block) => sets.flatMap((set) => [set, [...set, block]]),
    [[]],
  );
  return blocks.filter((block) =>
    subsets.some((others) => !blockAll(others) && blockAll([...others, block])),
  );
}

/** Such as "19 rooms full (r0 on day 3; r1 on days 4 to 5; …)". */
function describeBlock(vacancy: Vacancy, { rule, rooms }: Block): string {
  const named = [...rooms]
    .slice(0, ROOMS_NAMED)
    .map(([room, days]) => describeRoom(vacancy, rule.constraint, room, days));
  const more = rooms.size > ROOMS_NAMED ? "; …" : "";
  return `${counted(rooms.size, "room")} ${rule.state(vacancy)} (${named.join("; ")}${more})`;
}

function describeRoom(
  { instance }: Vacancy,
  broken: HardConstraintName,
  room: number,
  days: readonly number[],
): string {
  const { id } = instance.rooms[room];
  return broken === "PatientRoomCompatibility" ? id : `${id} on ${describeDays(days)}`;
}
