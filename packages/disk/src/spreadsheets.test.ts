import { expect, test } from "vitest";
import { readSheets } from "./spreadsheets.ts";
import { refusal, scratchFile } from "./testing/files.ts";

const read = (content) => readSheets(scratchFile("table", content))[0].rows;
const cells = (content) => read(content).map((row) => row.cells);
const TABLE = [
  ["instance", "cost"],
  ["i01", "3842"],
  ["i02", "1264"],
];

test.each([
  ["commas", "instance,cost\ni01,3842\ni02,1264\n"],
  ["semicolons and blank rows", "\r\ninstance;cost\r\n;\r\ni01;3842\r\n\r\ni02;1264"],
  ["tabs in UTF-16", Buffer.from("\ufeffinstance\tcost\ni01\t3842\ni02\t1264", "utf16le")],
  ["padding and quotes", '"instance", "cost"\n i01\u00a0, 3842 \n"i02","1264"'],
  ["aligned columns", "  instance  cost\n  i01       3842 \n  i02       1264"],
  ["a declared delimiter", "sep=:\ninstance:cost\ni01:3842\ni02:1264"],
])("%s give the same cells", (_, content) => {
  expect(cells(content)).toEqual(TABLE);
});

test("neither a title nor decimal commas decide the delimiter", () => {
  expect(cells("Results, first phase, all teams\ninstance;mean\ni01;1,5\ni02;2,5").at(-1)).toEqual([
    "i02",
    "2,5",
  ]);
  expect(cells("Results; final\ninstance,cost\ni01,3842\ni02,1264").slice(1)).toEqual(TABLE);
});

test("rows keep their line numbers past blank lines and quoted line breaks", () => {
  expect(read('a,b\n\n"x\ny",1\nz,2').map(({ line }) => line)).toEqual([1, 3, 5]);
});

test.each([
  ['a,b\n1,"2\n3,4', "a double quote in row 2 is never closed"],
  [",,\n,,", "the table is empty"],
])("%j is refused", (content, message) => {
  expect(refusal(() => read(content))).toContain(message);
});
