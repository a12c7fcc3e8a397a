import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { refusal, scratchFolder, withWarnings } from "../../../disk/src/testing/files.ts";
import { contentHash, readInstance } from "../files.ts";
import { generateInstance } from "../generator/generate.ts";
import { findInstanceFiles } from "../reading/instance-files.ts";
import { holdsSolution, parseInstance } from "../reading/read-instance.ts";
import { edited } from "../testing/workbooks.ts";
import { formatInstance } from "../writing/format-instance.ts";
import { instanceSheets } from "./instance-sheets.ts";

const ward = generateInstance({ patients: 8, days: 7, seed: 1 });
const sheets = instanceSheets(ward);
const read = (bytes) => withWarnings((options) => parseInstance(bytes, "ward.xlsx", options));
const roundTrip = async (instance) => read(await edited(instanceSheets(instance)));
const inSheet = (name, change) => (sheet) => (sheet.name === name ? change(sheet) : sheet);

/** For what our writer cannot make. */
async function withXml(sheet, from, to) {
  const parts = unzipSync(await edited(sheets));
  const name = `xl/worksheets/sheet${sheets.findIndex(({ name }) => name === sheet) + 1}.xml`;
  return zipSync({ ...parts, [name]: strToU8(strFromU8(parts[name]).replace(from, to)) });
}

test("each sheet has its line of help", () => {
  const names = ["Settings", "Patients", "Occupants", "Rooms", "Theaters", "Surgeons", "Nurses"];
  expect(sheets.filter(({ help }) => help).map(({ name }) => name)).toEqual(names);
});

test.each([{}, { shifts: 1, occupants: 0 }, { patients: 0, days: 30 }])(
  "a ward of %j comes back",
  async (shape) => {
    const instance = generateInstance({ patients: 8, days: 7, ...shape });
    expect(await roundTrip(instance)).toEqual({ result: instance, warnings: [] });
  },
);

test.skipIf(!officialData)("every official instance keeps its content hash", async () => {
  for (const file of readdirSync(officialPath("ihtc2024/instances"))) {
    const instance = readInstance(officialPath("ihtc2024/instances", file));
    expect(contentHash((await roundTrip(instance)).result), file).toBe(contentHash(instance));
  }
});

test("any names come back", async () => {
  const pieces = [
    "a",
    "A",
    "7",
    "0",
    " ",
    ",",
    ";",
    '"',
    "\\",
    "(",
    ")",
    "-",
    ":",
    "=",
    "\n",
    "\u200b",
    "e\u0301",
    "\ud800",
    "\ufffd",
  ];
  const name = fc.oneof(
    fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 5 }).filter((text) => text.trim()),
    fc.constantFrom("none", "off", "Total", "#N/A", "id", "a 7", "a", "TRUE", "_x000D_"),
  );
  const property = fc.asyncProperty(fc.uniqueArray(name, { minLength: 16, maxLength: 16 }), async (names) => {
    const renamed = (things) => things.map((thing, at) => ({ ...thing, id: names[at] }));
    const lists = ["patients", "rooms", "surgeons", "theaters", "nurses"].map((key) => [
      key,
      renamed(ward[key]),
    ]);
    const instance = {
      ...ward,
      ...Object.fromEntries(lists),
      shiftTypes: names.slice(0, 3),
      ageGroups: names.slice(3, 6),
    };
    expect((await roundTrip(instance)).result).toEqual(instance);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a workbook that LibreOffice saved gives its edits, and nothing else has changed", () => {
  const [patient, nurse] = [ward.patients[0], ward.nurses[0]];
  const added = [
    { day: 0, shift: 0, maxLoad: 5 },
    { day: 0, shift: 2, maxLoad: 10 },
  ];
  expect(read(readFileSync(`${import.meta.dirname}/fixtures/edited-in-libreoffice.xlsx`))).toEqual({
    result: {
      ...ward,
      patients: ward.patients.with(0, {
        ...patient,
        id: "Müller, A.",
        surgeryMinutes: 200,
        workload: Array(12).fill(3),
      }),
      nurses: ward.nurses.with(0, { ...nurse, roster: [...added, ...nurse.roster] }),
    },
    warnings: [],
  });
});

test("cells are read as people type them", async () => {
  const { result, warnings } = read(
    await edited(sheets, {
      "Patients!A3": 17,
      "Patients!B3": " Yes",
      "Patients!E3": "2",
      "Patients!G3": 6,
      "Patients!H3": 0.1 * 3 * 400,
      "Patients!J3": "r0 r1",
      "Patients!K3": 2,
      "Patients!L3": "0 1 2 | 2 1 0",
      "Nurses!C3": 12,
      "Nurses!D3": "early (5); late",
      "Nurses!E3": "-",
      "Nurses!F3": "night: 7",
    }),
  );
  expect(warnings).toEqual([]);
  expect(result.patients[0]).toMatchObject({
    id: "17",
    mandatory: true,
    surgeryMinutes: 120,
    incompatibleRooms: [0, 1],
    workload: [2, 2, 2, 2, 2, 2],
    skillRequired: [0, 1, 2, 2, 1, 0],
  });
  expect(result.nurses[0].roster.slice(0, 3).map(Object.values)).toEqual([
    [0, 0, 5],
    [0, 1, 12],
    [2, 2, 7],
  ]);
});

test("the order of columns, their letter case, blank rows and columns of one's own do not matter", async () => {
  const rearranged = ({ name, columns, rows }) => ({
    name: name.toUpperCase(),
    columns: [
      "Remarks",
      ...columns.toReversed().map((heading) => heading.toUpperCase().replaceAll("_", " ")),
    ],
    rows: rows.flatMap((row) => [[], ["checked", ...row.toReversed()]]),
  });
  expect(read(await edited(sheets, {}, rearranged))).toEqual({ result: ward, warnings: [] });
});

test.each([
  [
    { "Patients!E4": "long" },
    'sheet Patients, cell E4: length_of_stay of p1 is "long", but must be a whole number from 1',
  ],
  [{ "Patients!A4": "p0" }, 'sheet Patients, cell A4: id is "p0", but an earlier patient has that name'],
  [{ "Patients!A4": null }, "sheet Patients, cell A4: id is missing; it must be a name"],
  [{ "Patients!B4": "maybe" }, 'cell B4: mandatory of p1 is "maybe", but must be true or false'],
  [
    { "Patients!B4": true, "Patients!G4": null },
    "cell G4: surgery_due_day of p1 is missing; it must be a day",
  ],
  [
    { "Patients!J4": "r0, r9" },
    'cell J4: incompatible_room_ids of p1 is "r9", but the instance has no such room',
  ],
  [
    { "Patients!E4": 2, "Patients!K4": "1, 2" },
    "cell K4: workload_produced of p1 has 2 values, but a 2-day stay needs 6",
  ],
  [{ "Patients!K4": 2.5 }, "cell K4: workload_produced of p1 is 2.5, but must be a whole number"],
  [
    { "Patients!J2": "incompatible_rooms" },
    'cell J2: the heading "incompatible_rooms" is unknown; did you mean',
  ],
  [{ "Patients!M2": "Gender" }, 'cell M2: the heading "gender" is in C2 too'],
  [{ "Rooms!B3": "#REF!" }, "sheet Rooms, cell B3: capacity is #REF!; correct the formula"],
  [
    { "Theaters!C3": null },
    "sheet Theaters, cell C3: availability of t0 is missing; it must be a whole number from 0",
  ],
  [{ "Theaters!C3": "1.000" }, 'sheet Theaters, cell C3: availability of t0 is "1.000", but must be'],
  [
    { "Nurses!E3": "erly" },
    'sheet Nurses, cell E3: shift of n0 is "erly", but the instance has no such shift; did you mean "early"?',
  ],
  [{ "Nurses!C3": null, "Nurses!D3": "early" }, "sheet Nurses, cell C3: max_load of n0 is missing"],
  [{ "Settings!B3": 8 }, 'sheet Theaters: row 2 has no heading "day 7"; add that column'],
  [{ "Settings!B7": -1 }, "sheet Settings, cell B7: room_mixed_age is -1, but must be"],
  [{ "Settings!A7": "age" }, 'sheet Settings: the row "room_mixed_age" is missing'],
  [{ "Settings!A7": "days" }, "sheet Settings, cell A7: days is in row 3 too"],
])("%j is refused with its cell", async (cells, message) => {
  const bytes = await edited(sheets, cells);
  expect(refusal(() => read(bytes))).toContain(message);
});

test.each([
  [inSheet("Nurses", () => []), 'the sheet "Nurses" is missing'],
  [
    inSheet("Rooms", (sheet) => ({ ...sheet, columns: ["r7", "2"], rows: [sheet.columns, ...sheet.rows] })),
    "sheet Rooms: row 2 stands above the headings",
  ],
])("no sheet and no row is lost (%#)", async (change, message) => {
  const bytes = await edited(sheets, {}, change);
  expect(refusal(() => read(bytes))).toContain(message);
});

test.each([
  [
    { "Patients!B3": "no", "Patients!G3": 4 },
    "cell G3: surgery_due_day of p0 was ignored, since the patient is not mandatory",
  ],
  [{ "Rooms!A40": "Total", "Rooms!B40": 9 }, 'cell A40: the row "Total" was taken for a sum'],
  [{ "Nurses!K2": "day 7" }, "sheet Nurses: the columns from day 7 on are after the last day"],
])("%j gets a warning", async (cells, warning) => {
  const filled = (sheet) => ({ ...sheet, rows: [...sheet.rows, ...Array.from({ length: 40 }, () => [])] });
  expect(read(await edited(sheets, cells, filled)).warnings).toEqual([expect.stringContaining(warning)]);
});

test("a formula that was never calculated is not a day off", async () => {
  const bytes = await withXml("Nurses", /<\/row><row r="4"/, '<c r="D3"><f>D4</f><v/></c>$&');
  expect(refusal(() => read(bytes))).toContain("cell D3: day 0 is #UNCALCULATED!");
});

test("a cell that is merged across days holds for each of them", async () => {
  const bytes = await withXml(
    "Theaters",
    "</sheetData>",
    '$&<mergeCells><mergeCell ref="B3:H3"/></mergeCells>',
  );
  expect(read(bytes).result.theaters[0].availableMinutes).toEqual(
    Array(7).fill(ward.theaters[0].availableMinutes[0]),
  );
});

test("a folder gives its instances' workbooks as JSON, and passes over other workbooks", async () => {
  const other = await edited([{ name: "Admissions", columns: ["Day"], rows: [] }]);
  const folder = scratchFolder({
    "ward.xlsx": await edited(sheets),
    "plan.xlsx": other,
    "~$ward.xlsx": "lock",
  });
  for (const pattern of [".", "*.xlsx", "ward.xlsx"]) {
    const files = findInstanceFiles([pattern], folder).map(({ name, bytes }) => [name, String(bytes)]);
    expect(files).toEqual([["ward", formatInstance(ward)]]);
  }
  expect(refusal(() => findInstanceFiles(["plan.xlsx"], folder))).toContain("this is a solution");
  expect([other, await edited(sheets), formatInstance(ward)].map((file) => holdsSolution(file, ""))).toEqual([
    true,
    false,
    false,
  ]);
});
