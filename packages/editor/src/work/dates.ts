import { DAY_NUMBERS, type DayNames } from "@ihtc/schedule-view";
import type { Work } from "./work.ts";

const MILLISECONDS_A_DAY = 86_400_000;
const MONDAY = 1;

/** "day 3", or "days 3 to 5, 8 and 9". */
const DAYS_IN_TEXT = /\b(due |release )?(?:day (\d+)|days (\d+(?:(?:,| to| and) \d+)*))\b/g;

/** Dates such as "Mon 4 Jan" if the first day has one, and else numbers. */
export function dayNamesOf({ instance, firstDate }: Pick<Work, "instance" | "firstDate">): DayNames {
  if (firstDate === null) return DAY_NUMBERS;
  const dateOf = (day: number): Date => new Date(Date.parse(firstDate) + day * MILLISECONDS_A_DAY);
  const nameOf = (day: number): string => {
    const [weekday, date, month] = dateOf(day).toUTCString().split(/,? /);
    return `${weekday} ${Number(date)} ${month}`;
  };
  const { patients, occupants, rooms, nurses, surgeons, theaters } = instance;
  // A room may be called "day 1", and no date must take the place of that name.
  const isAmbiguous = [patients, occupants, rooms, nurses, surgeons, theaters]
    .flat()
    .some(({ id }) => id.match(DAYS_IN_TEXT));
  const withDates = (_: string, kind: string | undefined, one: string | undefined, several: string): string =>
    (kind ? `${kind}day ` : "") + (one ?? several).replace(/\d+/g, (day) => nameOf(Number(day)));
  return {
    heading: (day) => nameOf(day).replace(" ", "\n"),
    inText: isAmbiguous ? DAY_NUMBERS.inText : (sentence) => sentence.replace(DAYS_IN_TEXT, withDates),
    startsWeek: (day) => dateOf(day).getUTCDay() === MONDAY,
  };
}
