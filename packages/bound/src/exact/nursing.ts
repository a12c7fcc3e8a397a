import { cached, groupBy } from "@ihtc/basics";
import { listAt, type Ward } from "@ihtc/ward";
import { each, type Term } from "../program/linear-model.ts";
import { type DayChoice, type Draft, daysOf } from "./days.ts";
import type { Presence } from "./rooms.ts";

/** The column that is 1 if a nurse cares for a stay in a shift. */
interface Care {
  readonly person: number;
  readonly shift: number;
  readonly nurse: number;
  readonly column: number;
  readonly load: number;
}

/**
 * Each room has a nurse from the roster: S2, S3 and S4. Every possible stay picks its own nurses, which keeps the
 * linear relaxation tight, and the room's nurse forces that pick.
 */
export function addNursing(draft: Draft, stays: readonly DayChoice[], presences: readonly Presence[]): void {
  const cares = stays.flatMap((stay) => addCare(draft, stay));
  addWorkload(draft, cares);
  addRoomNurses(draft, cares, presences);
}

/** Without the ward's stand-in for shifts in which nobody works. */
export function nursesOn({ onDuty, instance }: Ward, shift: number): number[] {
  return [...listAt(onDuty, shift)].filter((nurse) => nurse < instance.nurses.length);
}

function addCare({ ward, names, linear }: Draft, stay: DayChoice): Care[] {
  const { person, day } = stay;
  const { weights, shiftsPerDay } = ward;
  const name = `${names.person[person]}_d${day}`;
  const meets = cached((nurse: number) =>
    linear.nonNegative(`meets_${name}_${names.nurse[nurse]}`, weights.continuity),
  );
  return Array.from({ length: daysOf(ward, stay).length * shiftsPerDay }, (_, i) => {
    const shift = day * shiftsPerDay + i;
    const at = ward.careStart[person] + i;
    const cares = nursesOn(ward, shift).map((nurse) => {
      const careName = `${name}_${names.shift[shift]}_${names.nurse[nurse]}`;
      const shortfall = Math.max(0, ward.skillRequired[at] - ward.skill[nurse]);
      const column = linear.nonNegative(`care_${careName}`, weights.skill * shortfall);
      linear.implies(`Meets_${careName}`, column, meets(nurse));
      return { person, shift, nurse, column, load: ward.workload[at] };
    });
    linear.sumsTo(
      `Care_${name}_${names.shift[shift]}`,
      cares.map(({ column }) => column),
      stay.column,
    );
    return cares;
  }).flat();
}

function addWorkload({ ward, names, linear }: Draft, cares: readonly Care[]): void {
  for (const [duty, own] of groupBy(cares, ({ shift, nurse }) => shift * ward.nurses + nurse)) {
    const name = `${names.nurse[own[0].nurse]}_${names.shift[own[0].shift]}`;
    const overload = linear.nonNegative(`overload_${name}`, ward.weights.workload);
    const loads = own.map(({ column, load }): Term => [column, load]);
    linear.atMost(`Workload_${name}`, [...loads, [overload, -1]], ward.maxLoad[duty]);
  }
}

function addRoomNurses(
  { ward, names, linear }: Draft,
  cares: readonly Care[],
  presences: readonly Presence[],
): void {
  // A nurse on an empty room is free, so every room that may be occupied has one.
  const staffOf = cached((room: number, shift: number) => {
    const columns = new Map(
      nursesOn(ward, shift).map((nurse) => [nurse, linear.binary(names.staff(room, shift, nurse))]),
    );
    linear.exactly(`OneNurse_${names.room[room]}_${names.shift[shift]}`, each([...columns.values()]), 1);
    return columns;
  });
  const bedsOf = groupBy(presences, ({ person, day }) => person * ward.days + day);
  for (const own of groupBy(cares, ({ person, shift, nurse }) => `${person} ${shift} ${nurse}`).values()) {
    const [{ person, shift, nurse }] = own;
    const name = `${names.person[person]}_${names.shift[shift]}_${names.nurse[nurse]}`;
    const hasNurse = linear.nonNegative(`nurse_${name}`);
    linear.sumsTo(
      `Nurse_${name}`,
      own.map(({ column }) => column),
      hasNurse,
    );
    const day = Math.floor(shift / ward.shiftsPerDay);
    for (const { room, column } of bedsOf.get(person * ward.days + day) ?? [])
      linear.bothImply(
        `Shares_${name}_${names.room[room]}`,
        column,
        staffOf(room, shift).get(nurse) as number,
        hasNurse,
      );
  }
}
