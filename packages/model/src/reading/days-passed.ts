// A hospital's export has today as day 0. This works out how many days have passed since an old schedule's day 0.

import type { Instance } from "../instance.ts";

/** An old schedule's entries, in its own days. */
interface OldDays {
  /** The admission days of those who are occupants today. */
  readonly inBed: readonly number[];
  /** The admission days of those who are still patients. */
  readonly waiting: readonly number[];
  /** The shifts worked by nurses who are still there. */
  readonly duties: readonly { readonly nurse: number; readonly day: number; readonly shift: number }[];
}

/** How badly the old schedule fits today's ward, if so many days have passed. */
interface Fit {
  readonly daysPassed: number;
  /** Occupants who would not have been admitted yet, and waiting patients who would. */
  readonly wrongPeople: number;
  /** The share of the remaining duties that are not on the roster. */
  readonly offRoster: number;
  /** Both together. */
  readonly score: number;
}

/** Rosters count as evidence if this share of the duties is off them, and another day leaves a third as many. */
const CLEAR_SHARE = 0.1;
/** Fewer duties may fit by chance. */
const FEWEST_DUTIES = 6;
const MOST_DAYS_PASSED = 366;

/** The number of days that the occupants or the rosters point to, if they speak against the one assumed. */
export function likelierDaysPassed(
  instance: Instance,
  old: OldDays,
  assumed: number | undefined,
): number | null {
  const fitAfter = createFit(instance, old);
  const given = fitAfter(assumed ?? 0);
  if (given.wrongPeople === 0 && given.offRoster <= CLEAR_SHARE) return null;
  const lastDay = [...old.inBed, ...old.duties.map(({ day }) => day)].reduce((a, b) => Math.max(a, b), 0);
  const others = [...Array(Math.min(lastDay + 1, MOST_DAYS_PASSED) + 1).keys()]
    .filter((daysPassed) => daysPassed !== given.daysPassed)
    .map(fitAfter)
    .sort((a, b) => a.score - b.score || a.daysPassed - b.daysPassed);
  const [best] = others;
  const occupantsShow = others.some(({ wrongPeople }) => wrongPeople < given.wrongPeople);
  const rostersShow = given.offRoster > CLEAR_SHARE && best.offRoster < given.offRoster / 3;
  // Where the user has said nothing, the occupants are reason enough to ask.
  if (assumed === undefined && occupantsShow) return best.daysPassed;
  return best.score < given.score && (occupantsShow || rostersShow) ? best.daysPassed : null;
}

function createFit(
  { days, nurses }: Instance,
  { inBed, waiting, duties }: OldDays,
): (daysPassed: number) => Fit {
  const rosters = nurses.map(({ roster }) => new Set(roster.map(({ day, shift }) => shift * days + day)));
  return (daysPassed) => {
    const wrongPeople =
      inBed.filter((day) => day >= daysPassed).length + waiting.filter((day) => day < daysPassed).length;
    const remaining = duties.filter(({ day }) => day >= daysPassed && day < daysPassed + days);
    const off = remaining.filter(
      ({ nurse, day, shift }) => !rosters[nurse].has(shift * days + day - daysPassed),
    );
    const offRoster = remaining.length < FEWEST_DUTIES ? 1 : off.length / remaining.length;
    const score = offRoster + wrongPeople / (inBed.length + waiting.length || 1);
    return { daysPassed, wrongPeople, offRoster, score };
  };
}
