/** The ward as a hospital exports it some days into a schedule: today is day 0, and those in bed are occupants. */
export function rolledForward(instance, { admissions }, daysPassed) {
  const occupant = ({ id, gender, ageGroup, lengthOfStay, workload, skillRequired }, room, day) => {
    const shiftsDone = (daysPassed - day) * instance.shiftTypes.length;
    const care = { workload: workload.slice(shiftsDone), skillRequired: skillRequired.slice(shiftsDone) };
    return { id, gender, ageGroup, room, lengthOfStay: lengthOfStay - (daysPassed - day), ...care };
  };
  const hasCome = (patient) => admissions[patient]?.day < daysPassed;
  const today = (day) => Math.max(0, day - daysPassed);
  return {
    ...instance,
    days: instance.days - daysPassed,
    occupants: [
      ...instance.occupants.map((one) => occupant(one, one.room, 0)),
      ...instance.patients.flatMap((one, i) =>
        hasCome(i) ? occupant(one, admissions[i].room, admissions[i].day) : [],
      ),
    ].filter(({ lengthOfStay }) => lengthOfStay > 0),
    patients: instance.patients
      .filter((_, i) => !hasCome(i))
      .map((one) => ({ ...one, releaseDay: today(one.releaseDay), dueDay: one.dueDay && today(one.dueDay) })),
    surgeons: instance.surgeons.map((one) => ({ ...one, maxMinutes: one.maxMinutes.slice(daysPassed) })),
    theaters: instance.theaters.map((one) => ({
      ...one,
      availableMinutes: one.availableMinutes.slice(daysPassed),
    })),
    nurses: instance.nurses.map((one) => ({
      ...one,
      roster: one.roster
        .filter(({ day }) => day >= daysPassed)
        .map((duty) => ({ ...duty, day: today(duty.day) })),
    })),
  };
}
