import type { SchedulePart, Surgery } from "../schedule.ts";
import type { Breach } from "./breach.ts";

/** The surgeries of one surgeon, or in one theater, on one day. */
interface WorkingDay {
  /** The surgeon's or the theater's position in the instance. */
  readonly owner: number;
  readonly day: number;
  readonly surgeries: Surgery[];
  minutes: number;
}

/** H3: a surgeon keeps within the day's limit. Counts the minutes over. */
export function* surgeonOvertime(schedule: SchedulePart): Iterable<Breach> {
  for (const { owner, day, minutes } of surgeonDays(schedule)) {
    const { id, maxMinutes } = schedule.instance.surgeons[owner];
    const amount = minutes - maxMinutes[day];
    if (amount <= 0) continue;
    yield {
      surgeon: id,
      day,
      amount,
      message: `surgeon ${id} operates for ${minutes} minutes on day ${day}, with a limit of ${maxMinutes[day]}`,
    };
  }
}

/** H4: a theater's surgeries fit in its available minutes. Counts the minutes over. */
export function* operatingTheaterOvertime(schedule: SchedulePart): Iterable<Breach> {
  for (const { owner, day, minutes } of theaterDays(schedule)) {
    const { id, availableMinutes } = schedule.instance.theaters[owner];
    const amount = minutes - availableMinutes[day];
    if (amount <= 0) continue;
    yield {
      theater: id,
      day,
      amount,
      message: `theater ${id} is used for ${minutes} minutes on day ${day}, with ${availableMinutes[day]} available`,
    };
  }
}

/** S5: few theaters are opened. Counts the theater-days with a surgery. */
export function* openOperatingTheater(schedule: SchedulePart): Iterable<Breach> {
  for (const { owner, day } of theaterDays(schedule)) {
    const { id } = schedule.instance.theaters[owner];
    yield { theater: id, day, amount: 1, message: `theater ${id} is open on day ${day}` };
  }
}

/** S6: a surgeon stays in one theater all day. Counts the further theaters. */
export function* surgeonTransfer(schedule: SchedulePart): Iterable<Breach> {
  const { surgeons, theaters } = schedule.instance;
  for (const { owner, day, surgeries } of surgeonDays(schedule)) {
    const used = [...new Set(surgeries.map(({ theater }) => theaters[theater].id))];
    if (used.length === 1) continue;
    const { id } = surgeons[owner];
    yield {
      surgeon: id,
      day,
      amount: used.length - 1,
      message: `surgeon ${id} works in theaters ${used.join(", ")} on day ${day}`,
    };
  }
}

function surgeonDays(schedule: SchedulePart): WorkingDay[] {
  return workingDays(schedule, ({ patient }) => patient.surgeon);
}

function theaterDays(schedule: SchedulePart): WorkingDay[] {
  return workingDays(schedule, ({ theater }) => theater);
}

function workingDays(
  { instance, surgeries }: SchedulePart,
  ownerOf: (surgery: Surgery) => number,
): WorkingDay[] {
  if (surgeries.length === 0) return [];
  const found = new Map<number, WorkingDay>();
  for (const surgery of surgeries) {
    const owner = ownerOf(surgery);
    const key = owner * instance.days + surgery.day;
    const workingDay = found.get(key) ?? { owner, day: surgery.day, surgeries: [], minutes: 0 };
    workingDay.surgeries.push(surgery);
    workingDay.minutes += surgery.patient.surgeryMinutes;
    found.set(key, workingDay);
  }
  return [...found.values()].sort((a, b) => a.owner - b.owner || a.day - b.day);
}
