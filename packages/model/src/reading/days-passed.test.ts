import { expect, test } from "vitest";
import { generateWithSolution } from "../generator/generate.ts";
import { rolledForward } from "../testing/rolled-forward.ts";
import { formatSolution } from "../writing/format-solution.ts";
import { parseOldSchedule } from "./read-old-schedule.ts";

const { instance, solution } = generateWithSolution({ patients: 60, days: 14, seed: 1 });

function read(ward, daysPassed, text = formatSolution(instance, solution)) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  return { ...parseOldSchedule(text, "old.json", ward, { daysPassed, onWarning }), warnings };
}

test.each([1, 2, 7, 13])(
  "after %i days, everything keeps its calendar day and the past is no misfit",
  (days) => {
    const shifted = (one) => one && { ...one, day: one.day - days };
    const old = read(rolledForward(instance, solution, days), days);
    expect(old).toMatchObject({ misfits: [], warnings: [] });
    expect(old.admissions).toEqual(solution.admissions.filter((one) => !(one?.day < days)).map(shifted));
    expect(new Set(old.assignments)).toEqual(
      new Set(solution.assignments.map(shifted).filter(({ day }) => day >= 0)),
    );
  },
);

test("without the number of days, the error gives it", () => {
  for (let seed = 1; seed <= 10; seed++) {
    const planned = generateWithSolution({ patients: 8 * seed, days: 14, seed });
    const text = formatSolution(planned.instance, planned.solution);
    for (const days of [1, 2, 5, 7, 10]) {
      const ward = rolledForward(planned.instance, planned.solution, days);
      expect(() => read(ward, undefined, text), `seed ${seed}, ${days} days`).toThrow(
        `give --days-passed ${days} (`,
      );
    }
  }
});

test("either the occupants or the rosters are enough to show the shift", () => {
  const ward = rolledForward(instance, solution, 4);
  expect(() => read({ ...ward, occupants: [] })).toThrow("give --days-passed 4 (");
  expect(() => read({ ...ward, nurses: [] })).toThrow("give --days-passed");
});

test("a number that the ward speaks against is used, with a warning", () => {
  const ward = rolledForward(instance, solution, 2);
  expect(read(ward, 0).warnings).toEqual([expect.stringContaining("is day 2 of this schedule, not day 0")]);
  expect(read(instance, 3).warnings).toEqual([
    expect.stringContaining("is day 0 of this schedule, not day 3"),
  ]);
});

test("a patient who came early, a cancellation and ill nurses are no shift of days", () => {
  const byDay = instance.patients
    .map((patient, i) => ({ patient, ...solution.admissions[i] }))
    .filter(({ day }) => day !== undefined)
    .sort((a, b) => a.day - b.day);
  const [cancelled, early] = [byDay[0].patient, byDay.at(-1).patient];
  const ward = {
    ...instance,
    patients: instance.patients.filter((one) => one !== early && one !== cancelled),
    occupants: [...instance.occupants, { ...early, room: 0 }],
    nurses: instance.nurses.map((one, i) => (i % 3 === 0 ? { ...one, roster: [] } : one)),
  };
  expect(read(ward).warnings).toEqual([]);
});

test("a patient who should have come in, and still waits, has a day that is gone", () => {
  const missed = solution.admissions.findIndex((one) => one?.day > 1);
  const days = solution.admissions[missed].day + 1;
  const ward = rolledForward(instance, { admissions: solution.admissions.with(missed, null) }, days);
  const misfits = [`day -1 is gone, and was planned for ${instance.patients[missed].id}`];
  expect(read(ward, days)).toMatchObject({ misfits, warnings: [] });
});

test.each([-1, 1.5])("%d days are refused", (days) => {
  expect(() => read(instance, days)).toThrow("a whole number of at least 0");
});
