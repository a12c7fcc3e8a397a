import { groupBy } from "@ihtc/basics";
import { each, type Term } from "../program/linear-model.ts";
import type { DayChoice, Draft } from "./days.ts";

/** Each surgery has a theater, within the limits on minutes: H3, H4, S5 and S6. */
export function addSurgery(draft: Draft, choices: readonly DayChoice[]): void {
  const { ward, names, linear } = draft;
  for (const [day, ofDay] of groupBy(choices, ({ day }) => day)) {
    const theaters = ward.instance.theaters.map(({ availableMinutes }, theater) => {
      const name = `${names.theater[theater]}_d${day}`;
      const open = linear.binary(`open_${name}`, ward.weights.openTheater);
      return { name, open, minutes: availableMinutes[day], booked: [] as Term[] };
    });
    for (const [surgeon, own] of groupBy(ofDay, ({ person }) => ward.surgeon[person]))
      addSurgeon(draft, surgeon, own, theaters);
    for (const { name, open, minutes, booked } of theaters)
      linear.atMost(`TheaterTime_${name}`, [...booked, [open, -minutes]], 0);
  }
}

interface TheaterDay {
  readonly open: number;
  readonly minutes: number;
  readonly booked: Term[];
}

/** One surgeon's choices on one day. Books them in the theaters. */
function addSurgeon(
  { ward, names, linear }: Draft,
  surgeon: number,
  choices: readonly DayChoice[],
  theaters: readonly TheaterDay[],
): void {
  const [{ day }] = choices;
  const name = `${names.surgeon[surgeon]}_d${day}`;
  const minutes = choices.map(({ person, column }): Term => [column, ward.minutes[person]]);
  const works = linear.binary(`works_${name}`);
  linear.atMost(
    `SurgeonTime_${name}`,
    [...minutes, [works, -ward.instance.surgeons[surgeon].maxMinutes[day]]],
    0,
  );

  const uses = theaters.map(({ open }, theater) => {
    const column = linear.binary(`uses_${name}_${names.theater[theater]}`);
    linear.implies(`Opens_${name}_${names.theater[theater]}`, column, open);
    return column;
  });
  const transfers = linear.nonNegative(`transfers_${name}`, ward.weights.surgeonTransfer);
  linear.exactly(`Transfers_${name}`, [...each(uses), [works, -1], [transfers, -1]], 0);

  for (const { person, column: stay } of choices) {
    const options = theaters.flatMap(({ minutes: available, booked }, theater) => {
      if (ward.minutes[person] > available) return [];
      const column = linear.binary(names.operate(person, day, theater));
      linear.implies(`Uses_${names.person[person]}_d${day}_${names.theater[theater]}`, column, uses[theater]);
      booked.push([column, ward.minutes[person]]);
      return column;
    });
    linear.sumsTo(`OneTheater_${names.person[person]}_d${day}`, options, stay);
  }
}
