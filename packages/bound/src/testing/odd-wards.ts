import { RandomSource } from "@ihtc/basics";
import { SOFT_CONSTRAINTS } from "@ihtc/model";

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A ward of any small shape, with weights from 0 to the highest allowed, and nurses who are short of time. */
export function oddWard(seed, size = {}) {
  const random = new RandomSource(seed);
  const [days, shifts] =
    size.horizon ??
    random.pick([
      [1, 1],
      [1, 3],
      [2, 1],
      [2, 2],
      [3, 1],
      [4, 1],
    ]);
  const loadUnit = random.pick([1, 1, 1, 7, 2500]);
  const weight = () => random.pick([0, 1, 1, 2, 3, 5, 10, 37, 1000, 1_000_000]);
  const minutes = () => times(days, () => random.pick([0, 60, 90, 120, 200, 200]));
  const rooms = times(random.integer(1, 3), (i) => ({ id: `r${i}`, capacity: random.integer(1, 3) }));
  const surgeons = times(random.integer(1, 2), (i) => ({ id: `s${i}`, maxMinutes: minutes() }));

  function person(id) {
    const lengthOfStay = random.integer(1, days + 1);
    return {
      id,
      lengthOfStay,
      gender: random.pick(["A", "A", "B"]),
      ageGroup: random.integer(0, 2),
      workload: times(lengthOfStay * shifts, () => loadUnit * random.integer(0, 4)),
      skillRequired: times(lengthOfStay * shifts, () => random.integer(0, 2)),
    };
  }

  function patient(i) {
    const mandatory = random.chance(0.25);
    const releaseDay = random.chance(0.6) ? 0 : random.integer(0, days - 1);
    return {
      ...person(`p${i}`),
      mandatory,
      releaseDay,
      dueDay: mandatory ? random.integer(releaseDay, days) : null,
      surgeryMinutes: random.pick([0, 30, 60, 90]),
      surgeon: random.integer(0, surgeons.length - 1),
      incompatibleRooms: [...rooms.keys()].filter(() => random.chance(0.15)),
    };
  }

  const roster = (presence) =>
    times(days * shifts, (i) => ({ day: Math.floor(i / shifts), shift: i % shifts }))
      .filter(() => random.chance(presence))
      .map((entry) => ({ ...entry, maxLoad: loadUnit * random.integer(0, 6) }));

  return {
    days,
    skillLevels: 3,
    shiftTypes: times(shifts, (i) => `shift${i}`),
    ageGroups: ["young", "adult", "old"],
    weights: {
      ...Object.fromEntries(SOFT_CONSTRAINTS.map((constraint) => [constraint.weight, weight()])),
      unscheduled: random.pick([0, 50, 5000, 1_000_000]),
    },
    rooms,
    surgeons,
    theaters: times(random.integer(1, 2), (i) => ({ id: `t${i}`, availableMinutes: minutes() })),
    occupants: rooms.flatMap(({ capacity }, room) =>
      times(random.integer(0, random.chance(0.05) ? 2 : Math.min(2, capacity)), (i) => ({
        ...person(`o${room}-${i}`),
        gender: random.chance(0.05) ? "B" : "A",
        room,
      })),
    ),
    patients: times(random.integer(0, 3), patient),
    nurses: times(size.nurses ?? random.integer(2, 3), (i) => ({
      id: `n${i}`,
      skill: random.integer(0, 2),
      roster: roster(size.presence ?? (i === 0 ? 0.95 : 0.6)),
    })),
  };
}

/** Per duty: often 0, sometimes the weight of workload, else between. */
export function randomPrices({ maxLoad, weights }, random) {
  const price = () =>
    Math.min(weights.workload, random.pick([0, 1e6, random.between(0, 2), random.between(0, 2)]));
  return Float64Array.from(maxLoad, (load) => (load < 0 ? 0 : price()));
}
