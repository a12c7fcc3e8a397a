import { listAt, type Ward } from "@ihtc/ward";
import type { Guidance } from "../state/scoring.ts";

/** The order in which a greedy plan takes the patients, and tries each one's days. */
export interface Queue {
  readonly patients: readonly number[];
  daysOf(patient: number): Iterable<number>;
}

/** A release so many days later counts like a surgery that is longer by the mean. */
const DAYS_PER_SURGERY = 8;
/** A patient who gains the whole weight of an admission goes before those who want a day so much earlier. */
const DAYS_PER_GAIN = 10;

/** The mandatory by due day, then the others: short surgeries first, and early releases. Early days come first. */
export function plainQueue({ instance: { patients }, days, minutes, dayChoices }: Ward): Queue {
  const meanMinutes = minutes.reduce((sum, each) => sum + each, 1) / patients.length;
  const deadline = patients.map(({ mandatory, dueDay }) => (mandatory ? (dueDay ?? days) : days + 1));
  const turn = patients.map(({ mandatory, releaseDay }, patient) =>
    mandatory ? -minutes[patient] : minutes[patient] / meanMinutes + releaseDay / DAYS_PER_SURGERY,
  );
  return {
    patients: [...patients.keys()].sort((a, b) => deadline[a] - deadline[b] || turn[a] - turn[b]),
    daysOf: (patient) => listAt(dayChoices, patient),
  };
}

/** The mandatory as in the plain queue, then those whom the relaxed ward admits, then the rest. Cheap days come first. */
export function guidedQueue(ward: Ward, guidance: Guidance): Queue {
  const { days, instance, weights } = ward;
  const costOf = (patient: number, day: number): number =>
    guidance.ownCosts[patient * (days + 1) + day] + guidance.shadowCosts[patient * (days + 1) + day];
  const cheapestDays = instance.patients.map((_, patient) =>
    [...listAt(ward.dayChoices, patient)].sort((a, b) => costOf(patient, a) - costOf(patient, b)),
  );
  const turn = cheapestDays.map(([day = ward.out], patient) => {
    const gain = 1 - costOf(patient, day) / Math.max(1, weights.unscheduled);
    // Rooms fill with fewer gaps if patients come in the order of their days.
    return (gain < 0 ? days : 0) + day - DAYS_PER_GAIN * gain;
  });
  const { patients } = plainQueue(ward);
  const isMandatory = (patient: number): boolean => instance.patients[patient].mandatory;
  const optional = patients.filter((patient) => !isMandatory(patient)).sort((a, b) => turn[a] - turn[b]);
  return {
    patients: [...patients.filter(isMandatory), ...optional],
    daysOf: (patient) => cheapestDays[patient],
  };
}
