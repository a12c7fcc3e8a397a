import { Dice } from "@ihtc/model";

const WEIGHTS = ["ageMix", "skill", "continuity", "workload", "openTheater", "surgeonTransfer", "delay"];

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** A ward of any small shape, with weights from 0 to the highest allowed, and nurses who are short of time. */
export function oddWard(seed, size = {}) {
  const dice = new Dice(seed);
  const [days, shifts] =
    size.horizon ??
    dice.pick([
      [1, 1],
      [1, 3],
      [2, 1],
      [2, 2],
      [3, 1],
      [4, 1],
    ]);
  const loadUnit = dice.pick([1, 1, 1, 7, 2500]);
  const weight = () => dice.pick([0, 1, 1, 2, 3, 5, 10, 37, 1000, 1_000_000]);
  const minutes = () => times(days, () => dice.pick([0, 60, 90, 120, 200, 200]));
  const rooms = times(dice.integer(1, 3), (i) => ({ id: `r${i}`, capacity: dice.integer(1, 3) }));
  const surgeons = times(dice.integer(1, 2), (i) => ({ id: `s${i}`, maxMinutes: minutes() }));

  function person(id) {
    const lengthOfStay = dice.integer(1, days + 1);
    return {
      id,
      lengthOfStay,
      gender: dice.pick(["A", "A", "B"]),
      ageGroup: dice.integer(0, 2),
      workload: times(lengthOfStay * shifts, () => loadUnit * dice.integer(0, 4)),
      skillRequired: times(lengthOfStay * shifts, () => dice.integer(0, 2)),
    };
  }

  function patient(i) {
    const mandatory = dice.chance(0.25);
    const releaseDay = dice.chance(0.6) ? 0 : dice.integer(0, days - 1);
    return {
      ...person(`p${i}`),
      mandatory,
      releaseDay,
      dueDay: mandatory ? dice.integer(releaseDay, days) : null,
      surgeryMinutes: dice.pick([0, 30, 60, 90]),
      surgeon: dice.integer(0, surgeons.length - 1),
      incompatibleRooms: [...rooms.keys()].filter(() => dice.chance(0.15)),
    };
  }

  const roster = (presence) =>
    times(days * shifts, (i) => ({ day: Math.floor(i / shifts), shift: i % shifts }))
      .filter(() => dice.chance(presence))
      .map((entry) => ({ ...entry, maxLoad: loadUnit * dice.integer(0, 6) }));

  return {
    days,
    skillLevels: 3,
    shiftTypes: times(shifts, (i) => `shift${i}`),
    ageGroups: ["young", "adult", "old"],
    weights: {
      ...Object.fromEntries(WEIGHTS.map((name) => [name, weight()])),
      unscheduled: dice.pick([0, 50, 5000, 1_000_000]),
    },
    rooms,
    surgeons,
    theaters: times(dice.integer(1, 2), (i) => ({ id: `t${i}`, availableMinutes: minutes() })),
    occupants: rooms.flatMap(({ capacity }, room) =>
      times(dice.integer(0, Math.min(2, capacity)), (i) => ({
        ...person(`o${room}-${i}`),
        gender: "A",
        room,
      })),
    ),
    patients: times(dice.integer(0, 3), patient),
    nurses: times(size.nurses ?? dice.integer(2, 3), (i) => ({
      id: `n${i}`,
      skill: dice.integer(0, 2),
      roster: roster(size.presence ?? (i === 0 ? 0.95 : 0.6)),
    })),
  };
}

/** Per duty: often 0, sometimes the weight of workload, else between. */
export function randomPrices({ maxLoad, weights }, dice) {
  const price = () => Math.min(weights.workload, dice.pick([0, 1e6, dice.between(0, 2), dice.between(0, 2)]));
  return Float64Array.from(maxLoad, (load) => (load < 0 ? 0 : price()));
}
