import { listAt, type Ward } from "@ihtc/ward";
import type { CaredStay } from "../nursing/stay-nurses.ts";
import { each, type LinearModel, type LinkingRow } from "../program/linear-model.ts";
import type { Names } from "./names.ts";

/** A model that is being built for a ward. */
export interface Draft {
  readonly ward: Ward;
  readonly names: Names;
  readonly linear: LinearModel;
}

/** The column that is 1 if a person's stay begins on a day. */
export interface DayChoice extends CaredStay {
  readonly column: number;
}

/** Each patient comes on one possible day, or is left out if optional: H5, H6, S7 and S8. */
export function addDays({ ward, names, linear }: Draft): { choices: DayChoice[]; rows: LinkingRow[] } {
  const { weights } = ward;
  const choices: DayChoice[] = [];
  const rows = ward.instance.patients.map(({ mandatory, releaseDay }, person) => {
    const own = [...listAt(ward.dayChoices, person)].map((day) => {
      const column = linear.binary(
        `stay_${names.person[person]}_d${day}`,
        weights.delay * (day - releaseDay),
      );
      return { person, day, column };
    });
    choices.push(...own);
    const excess = mandatory ? undefined : linear.binary(names.leftOut(person), weights.unscheduled);
    const columns = [...own.map(({ column }) => column), ...(excess === undefined ? [] : [excess])];
    // Negated, since an excess always has the coefficient −1.
    return { ...linear.exactly(`Once_${names.person[person]}`, each(columns, -1), -1), excess };
  });
  return { choices, rows };
}

/** Stays that must be chosen, so that rooms and nurses can treat occupants like patients. */
export function addOccupants({ ward, names, linear }: Draft): DayChoice[] {
  return ward.instance.occupants.map((_, occupant) => {
    const person = ward.patients + occupant;
    const column = linear.binary(`stay_${names.person[person]}_d0`);
    linear.exactly(`Once_${names.person[person]}`, [[column, 1]], 1);
    return { person, day: 0, column };
  });
}

/** The days of a stay, within the horizon. */
export function daysOf({ days, stay }: Ward, { person, day }: CaredStay): number[] {
  return Array.from({ length: Math.min(stay[person], days - day) }, (_, i) => day + i);
}
