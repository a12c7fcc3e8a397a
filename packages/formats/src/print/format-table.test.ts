import { describe, expect, it } from "vitest";
import { formatSentence, formatTable } from "./format-table.ts";

const single = (text, format) => formatTable({ columns: ["name"], rows: [[text]] }, format);
const table = {
  columns: ["config", "gap", "ok"],
  rows: [
    ["熱い", -1.23456, true],
    ["l56_6", -0.001, false],
    ["none", null, null],
  ],
  digits: { gap: 2 },
};

describe("table", () => {
  it("aligns numbers to the right, and wide characters by their width", () => {
    expect(formatTable(table, "table").split("\n")).toEqual([
      "config    gap  ok",
      "------  -----  ---",
      "熱い    -1.23  yes",
      "l56_6    0.00  no",
      "none        -  -",
      "",
    ]);
  });

  it("never shows a p-value as zero", () => {
    const text = formatTable(
      { columns: ["p"], rows: [[1e-9], [0.5]], digits: { p: 4 }, neverZero: ["p"] },
      "table",
    );
    expect(text).toContain("<0.0001\n 0.5000");
  });

  it("sends no control code to the terminal", () => {
    expect(single("a\u001b[2J\nb\u202e", "table")).toContain("a\\u001b[2J\\nb\\u202e");
  });
});

describe("csv", () => {
  it("keeps every digit, and negative numbers as numbers", () => {
    expect(formatTable(table, "csv")).toBe("config,gap,ok\n熱い,-1.23456,true\nl56_6,-0.001,false\nnone,,\n");
  });

  it.each([
    ["=1+1", "'=1+1"],
    ["+x", "'+x"],
    ["-x", "'-x"],
    ["@x", "'@x"],
    [" =x", "' =x"],
    ["-", "-"],
    ["a;=1", '"a;=1"'],
    ['a,"b"\nc', '"a,""b""\nc"'],
  ])("writes %j as %j", (text, written) => {
    expect(single(text, "csv")).toBe(`name\n${written}\n`);
  });
});

describe("json", () => {
  it("loses no column, whatever its name", () => {
    const text = formatTable({ columns: ["a", "a", "__proto__"], rows: [[1, "=2", null]] }, "json");
    expect(Object.entries(JSON.parse(text)[0])).toEqual([
      ["a", 1],
      ["a:2", "=2"],
      ["__proto__", null],
    ]);
  });
});

it.each([0, 1, 9000])("writes %i rows in pieces as it would write them whole", (count) => {
  const many = { columns: ["n"], rows: Array.from({ length: count }, (_, n) => [n]) };
  const objects = many.rows.map(([n]) => ({ n }));
  expect(formatTable(many, "json")).toBe(`${JSON.stringify(objects, null, 2)}\n`);
  expect(formatTable(many, "csv")).toBe(`${["n", ...many.rows].join("\n")}\n`);
});

describe("markdown", () => {
  it("marks numeric columns and leaves plain names alone", () => {
    expect(formatTable(table, "markdown")).toContain("| ------ | ----: | --- |\n");
    expect(formatTable(table, "markdown")).toContain("| l56_6  |");
  });

  it("escapes markup", () => {
    expect(single("<b>|_x_ [a](b)", "markdown")).toContain("| \\<b\\>\\|\\_x\\_ \\[a\\](b) |");
  });
});

describe("latex", () => {
  it("escapes every special character", () => {
    expect(single("[a]_%&#{}$\\~^", "latex")).toContain(
      "{[}a]\\_\\%\\&\\#\\{\\}$\\$$\\textbackslash{}\\textasciitilde{}\\textasciicircum{} \\\\",
    );
  });

  it.each([
    ["tenure≥10", "tenure$\\geq$10"],
    ["Δ-eval²", "$\\Delta$-eval$^2$"],
    ["--fast ---x", "-{}-fast -{}-{}-x"],
    ['"a', "{\\usefont{OT1}{cmtt}{m}{n}\\char34}a"],
    ["5†", "5$\\dagger$"],
  ])("prints %s as it is written", (text, written) => {
    expect(formatSentence(text, "latex")).toBe(written);
  });

  it("escapes sentences too", () => {
    expect(formatSentence("a_b is 4% cheaper", "latex")).toBe("a\\_b is 4\\% cheaper");
  });
});
