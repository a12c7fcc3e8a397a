import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { refusal } from "../../../disk/src/testing/files.ts";
import { parseSheets } from "../spreadsheets/parse-sheets.ts";
import { formatWorkbook } from "./format-workbook.ts";

const read = (bytes) => parseSheets(bytes, "table.xlsx");
const cells = (bytes) => read(bytes)[0].rows.map((row) => row.cells);

function workbook(sheet, parts = {}) {
  const all = {
    "xl/workbook.xml": '<workbook><sheet name="cost > 0" r:id="a"/></workbook>',
    "xl/_rels/workbook.xml.rels": '<Relationship Id="a" Target="/xl/a.xml"/>',
    "xl/a.xml": `<worksheet>${sheet}</worksheet>`,
    ...parts,
  };
  return zipSync(Object.fromEntries(Object.entries(all).map(([name, xml]) => [name, strToU8(xml)])));
}

const text = (xml) => `<c t="inlineStr"><is>${xml}</is></c>`;

test("sheets that we write come back with their names, types, gaps and row numbers", async () => {
  const rows = [[], [1.5, true, "=1+1"], ["_x000D_", null, "a\u0007b"]];
  const sheets = read(
    await formatWorkbook([
      { name: "One", columns: ["a <&> b", "山田"], rows },
      { name: "Two", columns: ["c"], rows: [] },
    ]),
  );
  expect(sheets.map(({ name }) => name)).toEqual(["One", "Two"]);
  expect(sheets[0].rows).toEqual([
    { line: 1, cells: ["a <&> b", "山田"], numbers: [] },
    { line: 3, cells: ["1.5", "TRUE", "=1+1"], numbers: [1.5] },
    { line: 4, cells: ["_x000D_", "", "a\u0007b"], numbers: [] },
  ]);
});

test.each([
  ["CDATA", text("<t><![CDATA[a <b> &amp; </t>]]></t>"), "a <b> &amp; </t>"],
  ["an escaped line end", text("<t>late_x000D_\nacceptance_x000D_</t>"), "late acceptance"],
  ["a > in an attribute", '<c note="a>b" t="b"><v>1</v></c>', "TRUE"],
  ["a comment", "<!-- <c><v>1</v></c> --><c><v>2</v></c>", "2"],
  ["prefixes", "<x:c><x:f>1+2</x:f><x:v>3</x:v></x:c>", "3"],
  ["runs and a phonetic guide", text("<r><t>山</t></r><r><t>田</t></r><rPh><t>やま</t></rPh>"), "山田"],
])("a cell with %s is read", (_, cell, expected) => {
  expect(read(workbook(`<row>${cell}</row>`))).toMatchObject([
    { name: "cost > 0", rows: [{ cells: [expected] }] },
  ]);
});

test("a percentage or a date does not pass for a number", () => {
  const styles = `<styleSheet><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="[Red]0 &quot;pts&quot;"/>
    <cellXfs><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="165"/></cellXfs></styleSheet>`;
  const row = '<row><c s="0"><v>0.015</v></c><c s="1"><v>45292</v></c><c s="2"><v>7</v></c></row>';
  expect(cells(workbook(row, { "xl/styles.xml": styles }))).toEqual([
    ["1.5%", "2024-01-01T00:00:00.000Z", "7"],
  ]);
});

test("a merged cell is in each of its rows", () => {
  const rows = `<row>${text("<t>a</t>")}</row><row><c r="B2"><v>1</v></c></row><row><c r="B3"><v>2</v></c></row>`;
  expect(cells(workbook(`${rows}<mergeCell ref="A1:A2"/>`))).toEqual([["a"], ["a", "1"], ["", "2"]]);
});

test.each([
  ["<row><c></row>", "xl/a.xml: line 1, column 25: the workbook is damaged"],
  [`<row>${text("<t>&own;</t>")}</row>`, "undefined entity"],
  ['<row><c t="s"><v>0</v></c></row>', "its texts are missing"],
  ["<a>".repeat(99), "limit of 64 levels"],
  ['<row><c r="XFD1"><v>1</v></c></row>'.repeat(200), "more cells"],
])("a sheet that is damaged or too large is refused (%#)", (sheet, message) => {
  expect(refusal(() => read(workbook(sheet)))).toContain(message);
});

test.each([
  ["in another letter case", "xl/SharedStrings.xml", ""],
  [
    "where a relationship says",
    "texts/all.xml",
    '<Relationship Type="a/sharedStrings" Target="../Texts/All.xml"/>',
  ],
])("shared texts are found %s", (_, name, relationship) => {
  const parts = {
    "xl/_rels/workbook.xml.rels": `<all><Relationship Id="a" Target="A.xml"/>${relationship}</all>`,
    [name]: "<sst><si><t>i01</t></si></sst>",
  };
  expect(cells(workbook('<row><c t="s"><v>0</v></c></row>', parts))).toEqual([["i01"]]);
});
