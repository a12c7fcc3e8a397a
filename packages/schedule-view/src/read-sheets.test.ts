import { generateWithSolution, instanceSheets, parseOldSchedule, parseSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal, withWarnings } from "../../disk/src/testing/files.ts";
import { edited } from "../../model/src/testing/workbooks.ts";
import { scheduleSheets } from "./sheets.ts";

const { instance, solution } = generateWithSolution({ patients: 20, days: 7, seed: 2 });
const sheets = scheduleSheets(instance, solution, "ward", null);
const read = (bytes, ward = instance) =>
  withWarnings((options) => parseSolution(bytes, "plan.xlsx", ward, options));
const [day, id] = sheets[0].rows[0];
const patient = instance.patients.findIndex((patient) => patient.id === id);

test("any schedule comes back from its workbook with its admissions and its score", async () => {
  const ward = { ...instance, rooms: instance.rooms.map((room, at) => ({ ...room, id: `East, ${at} ` })) };
  const [days, room] = [fc.nat(ward.days - 1), fc.nat(ward.rooms.length - 1)];
  const schedules = fc.record({
    admissions: fc.array(fc.option(fc.record({ day: days, room, theater: fc.constant(0) })), {
      minLength: 20,
      maxLength: 20,
    }),
    assignments: fc.array(
      fc.record({ nurse: fc.nat(ward.nurses.length - 1), day: days, shift: fc.nat(2), room }),
      { maxLength: 200, size: "max" },
    ),
  });
  const property = fc.asyncProperty(schedules, async (schedule) => {
    const { result, warnings } = read(await edited(scheduleSheets(ward, schedule, "ward", null)), ward);
    const { cost, violations } = validate(ward, schedule);
    expect({ admissions: result.admissions, warnings }).toEqual({
      admissions: schedule.admissions,
      warnings: [],
    });
    expect(validate(ward, result)).toMatchObject({ cost, violations });
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("an edit of Admissions counts, and a sheet that disagrees with it is named", async () => {
  const { result, warnings } = read(await edited(sheets, { "Admissions!A2": day + 1 }));
  expect(result.admissions[patient].day).toBe(day + 1);
  expect(warnings).toEqual([
    expect.stringMatching(/sheet Beds, cell \w+: p\d+ has another place .* only Admissions and Nurses/),
  ]);
});

test("the sheets that are not read may be deleted", async () => {
  const needed = (sheet) => (["Admissions", "Nurses"].includes(sheet.name) ? sheet : []);
  const { result, warnings } = read(await edited(sheets, { "Admissions!A2": "Not admitted" }, needed));
  expect([result.admissions[patient], warnings]).toEqual([null, []]);
});

test.each([
  [
    { "Admissions!A2": 7 },
    "sheet Admissions, cell A2: Day is 7, but must be a whole day within the instance's horizon",
  ],
  [{ "Admissions!A2": null }, "sheet Admissions, cell A2: Day is missing"],
  [{ "Admissions!C2": "r77" }, 'sheet Admissions, cell C2: Room is "r77", but the instance has no such room'],
  [{ "Admissions!B3": id }, `sheet Admissions, cell B3: ${id} is listed a second time`],
  [
    { "Nurses!C2": "Kim", "Nurses!D2": "r0", "Nurses!C3": "Kim", "Nurses!D3": "r1" },
    'sheet Nurses, cell C2: Nurse is "Kim", but',
  ],
])("%j is refused with its cell", async (cells, message) => {
  const bytes = await edited(sheets, cells);
  expect(refusal(() => read(bytes))).toContain(message);
});

test("an old schedule may name what is gone", async () => {
  const old = parseOldSchedule(await edited(sheets, { "Admissions!C2": "r77" }), "plan.xlsx", instance);
  expect(old.misfits).toEqual([`room r77 is gone, and was planned for ${id}`]);
});

test("an instance's workbook is not taken for a schedule", async () => {
  const bytes = await edited(instanceSheets(instance));
  expect(refusal(() => read(bytes))).toContain("this is an instance");
});
