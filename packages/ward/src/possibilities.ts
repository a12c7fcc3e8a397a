import type { Instance, Patient } from "@ihtc/model";

/** What the search may do with a patient. */
export interface PatientChoices {
  /** In order. */
  readonly days: readonly number[];
  readonly rooms: readonly number[];
  /** Whether the patient may be left out, if only at the price of a violation. */
  readonly mayWait: boolean;
}

/** Per patient, all that no hard constraint rules out on its own. */
export function possibleChoices(instance: Instance): PatientChoices[] {
  const days = possibleDays(instance);
  const withBeds = [...instance.rooms.keys()].filter((room) => instance.rooms[room].capacity > 0);
  return instance.patients.map((patient, index) => {
    const incompatible = new Set(patient.incompatibleRooms);
    const rooms = incompatible.size === 0 ? withBeds : withBeds.filter((room) => !incompatible.has(room));
    return { days: rooms.length > 0 ? days[index] : [], rooms, mayWait: true };
  });
}

/** Per patient, the admission days that no hard constraint rules out on its own. */
function possibleDays(instance: Instance): number[][] {
  const staffed = staffedDays(instance);
  const longestSession = staffed.map((_, day) =>
    instance.theaters.reduce((longest, theater) => Math.max(longest, theater.availableMinutes[day]), -1),
  );
  return instance.patients.map((patient) =>
    admissionWindow(instance, patient).filter(
      (day) =>
        patient.surgeryMinutes <= instance.surgeons[patient.surgeon].maxMinutes[day] &&
        patient.surgeryMinutes <= longestSession[day] &&
        !staffed.slice(day, day + patient.lengthOfStay).includes(false),
    ),
  );
}

/** The days from the patient's release to the due day or the end of the horizon. */
export function admissionWindow(instance: Instance, patient: Patient): number[] {
  const last = Math.min(patient.dueDay ?? instance.days, instance.days - 1);
  return Array.from({ length: Math.max(0, last - patient.releaseDay + 1) }, (_, i) => patient.releaseDay + i);
}

/** Per day, whether each of its shifts has a nurse. */
function staffedDays(instance: Instance): boolean[] {
  const covered = Array.from({ length: instance.days }, () => new Set<number>());
  for (const nurse of instance.nurses) for (const { day, shift } of nurse.roster) covered[day].add(shift);
  return covered.map((shifts) => shifts.size === instance.shiftTypes.length);
}
