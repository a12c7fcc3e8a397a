import { groupBy } from "@ihtc/basics";
import {
  type Instance,
  isInHorizon,
  type OldAdmission,
  type OldSchedule,
  type Patient,
  type Solution,
} from "@ihtc/model";
import { arrange, type Stay } from "@ihtc/validator";
import {
  type ChangePrices,
  flattenWard,
  GONE,
  type PatientChoices,
  possibleChoices,
  type Replanning,
  UNPLANNED,
  type Ward,
} from "@ihtc/ward";
import { excessOf, isPast } from "./past.ts";
import { narrowed, type Pins } from "./pins.ts";

/** A ward that is under way, and what must stay as it is. */
export interface Situation {
  readonly instance: Instance;
  readonly old: OldSchedule;
  readonly fromDay: number;
  readonly past: Solution;
  readonly pins: Pins;
}

/**
 * What is left to plan, as a ward of its own whose day 0 is `fromDay`. Whoever is in a bed by then is one of
 * its occupants, and pins narrow its patients' choices. So no move can touch the past or a pin.
 */
export interface Remainder {
  readonly ward: Ward & { readonly replanning: Replanning };
  /** The whole schedule: the past, followed by a solution of `ward`. */
  readonly afterPast: (solution: Solution) => Solution;
}

/** A patient who can still be admitted. `index` is of the whole instance; days count from `fromDay`. */
interface OpenPatient extends PatientChoices {
  readonly index: number;
  readonly patient: Patient;
  readonly oldDay: number;
  readonly oldRoom: number;
  readonly oldTheater: number;
  readonly isTheaterPinned: boolean;
}

export function remainderOf(situation: Situation, prices: ChangePrices): Remainder {
  const { instance, fromDay, past } = situation;
  const open = openPatients(situation);
  const inBed = arrange(instance, { ...past, assignments: [] }).stays.filter(
    ({ endDay }) => endDay > fromDay,
  );
  const ward = flattenWard(remainingInstance(situation, open, inBed), open);
  const replanning: Replanning = {
    prices,
    day: Int32Array.from(open, ({ oldDay }) => oldDay),
    room: Int32Array.from(open, ({ oldRoom }) => oldRoom),
    theater: Int32Array.from(open, ({ oldTheater }) => oldTheater),
    isTheaterPinned: Uint8Array.from(open, ({ isTheaterPinned }) => +isTheaterPinned),
    nurseOf: oldNurses(situation, ward),
    pastVisits: pastVisits(situation, ward, inBed),
    unavoidableExcess: unavoidableExcess(ward, open),
  };
  return {
    ward: { ...ward, replanning },
    afterPast(solution) {
      const later = <Entry extends { day: number }>(entry: Entry): Entry => ({
        ...entry,
        day: entry.day + fromDay,
      });
      const admissions = [...past.admissions];
      solution.admissions.forEach((admission, patient) => {
        admissions[open[patient].index] = admission && later(admission);
      });
      return { admissions, assignments: [...past.assignments, ...solution.assignments.map(later)] };
    },
  };
}

function openPatients({ instance, old, fromDay, pins }: Situation): OpenPatient[] {
  return possibleChoices(instance).flatMap((all, index) => {
    const admission = old.admissions[index];
    if (admission && isPast(admission, fromDay)) return [];
    const possible = { ...all, days: all.days.filter((day) => day >= fromDay) };
    const pin = pins.get(index);
    // A pinned change costs the same in every plan, so the search may take the new value for the old one.
    const wanted: Partial<OldAdmission> = { ...admission, ...pin };
    const { days, ...choices } = pin === undefined ? possible : narrowed(instance, possible, wanted, pin);
    if (days.length === 0) return [];

    const { releaseDay, dueDay, ...rest } = instance.patients[index];
    const patient = {
      ...rest,
      releaseDay: releaseDay - fromDay,
      dueDay: dueDay === null ? null : dueDay - fromDay,
    };
    const oldTheater = codeOf(wanted.theater);
    return {
      ...{ index, patient, ...choices, oldTheater },
      days: days.map((day) => day - fromDay),
      oldDay:
        wanted.day === undefined
          ? UNPLANNED
          : isInHorizon(instance, wanted.day)
            ? wanted.day - fromDay
            : GONE,
      oldRoom: codeOf(wanted.room),
      isTheaterPinned: oldTheater >= 0 && pin?.theater !== undefined,
    };
  });
}

function codeOf(reference: number | string | undefined): number {
  return typeof reference === "string" ? GONE : (reference ?? UNPLANNED);
}

/** A limit that the pins alone exceed is raised to what they take, or the search would fight it for ever. */
function remainingInstance(
  { instance, fromDay }: Situation,
  open: readonly OpenPatient[],
  inBed: readonly Stay[],
): Instance {
  const fixed = open.filter(hasFixedDay);
  const remaining = (limits: readonly number[], users: readonly OpenPatient[]): number[] => {
    const taken = limits.slice(fromDay).fill(0);
    for (const { days, patient } of users) taken[days[0]] += patient.surgeryMinutes;
    return taken.map((minutes, day) => Math.max(minutes, limits[fromDay + day]));
  };
  return {
    ...instance,
    days: instance.days - fromDay,
    patients: open.map(({ patient }) => patient),
    occupants: inBed.map(({ person, room, firstDay: day }) => {
      const shiftsDone = (fromDay - day) * instance.shiftTypes.length;
      return {
        ...person,
        room,
        lengthOfStay: person.lengthOfStay - (fromDay - day),
        workload: person.workload.slice(shiftsDone),
        skillRequired: person.skillRequired.slice(shiftsDone),
      };
    }),
    surgeons: instance.surgeons.map(({ id, maxMinutes }, surgeon) => {
      const users = fixed.filter(({ patient }) => patient.surgeon === surgeon);
      return { id, maxMinutes: remaining(maxMinutes, users) };
    }),
    theaters: instance.theaters.map(({ id, availableMinutes }, theater) => {
      const users = fixed.filter(
        ({ isTheaterPinned, oldTheater }) => isTheaterPinned && oldTheater === theater,
      );
      return { id, availableMinutes: remaining(availableMinutes, users) };
    }),
    nurses: instance.nurses.map((nurse) => ({
      ...nurse,
      roster: nurse.roster.flatMap((entry) =>
        entry.day < fromDay ? [] : { ...entry, day: entry.day - fromDay },
      ),
    })),
  };
}

function hasFixedDay({ mayWait, days }: PatientChoices): boolean {
  return !mayWait && days.length === 1;
}

function oldNurses({ old, fromDay }: Situation, { rooms, shifts, shiftsPerDay }: Ward): Int32Array {
  const nurseOf = new Int32Array(rooms * shifts).fill(UNPLANNED);
  for (const { room, day, shift, nurse } of old.assignments) {
    if (day >= fromDay) nurseOf[room * shifts + (day - fromDay) * shiftsPerDay + shift] = codeOf(nurse);
  }
  return nurseOf;
}

function pastVisits(
  { past }: Situation,
  { persons, patients, nurses }: Ward,
  inBed: readonly Stay[],
): Int32Array {
  const visits = new Int32Array(persons * nurses);
  const byRoom = groupBy(past.assignments, ({ room }) => room);
  inBed.forEach(({ room, firstDay }, occupant) => {
    for (const { day, nurse } of byRoom.get(room) ?? [])
      if (day >= firstDay) visits[(patients + occupant) * nurses + nurse]++;
  });
  return visits;
}

function unavoidableExcess({ instance }: Ward, open: readonly OpenPatient[]): Int32Array {
  const admissions = open.map((one) =>
    hasFixedDay(one) && one.rooms.length === 1 ? { day: one.days[0], room: one.rooms[0], theater: 0 } : null,
  );
  return Int32Array.from(
    arrange(instance, { admissions, assignments: [] }).roomDayList,
    ({ stays, capacity }) =>
      excessOf(
        stays.map(({ person }) => person),
        capacity,
      ),
  );
}
