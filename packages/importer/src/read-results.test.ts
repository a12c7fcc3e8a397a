import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { damaged, fromFile, survives } from "../../disk/src/testing/damage.ts";
import { readResults } from "./read-results.ts";
import { read, utf16 } from "./testing/tables.ts";

const layouts = {
  "a run per row": [
    "instance,config,seed,cost\ni01,Müller,4,3900\ni02,Müller,4,-\n",
    ["i01 Müller 4 3900", "i02 Müller 4 infeasible"],
  ],
  "the final's table": [
    "Instance,iteration,violations,cost,Institution,Rank\nm01.json,3,0,3384,Ü,1.0\nm01.json,8,2,3000,Ü,2.0\n",
    ["m01 Ü 3 3384", "m01 Ü 8 infeasible"],
  ],
  "a team per column": [
    ",T1,Équipe\ni01.json,3892,9843\ni02.json,1316,100000000\n",
    ["i01 T1 1 3892", "i01 Équipe 1 9843", "i02 T1 1 1316", "i02 Équipe 1 infeasible"],
  ],
  "a submission": ["instance,score\ni01,3892\ni02,-\n", ["i01 mine 1 3892", "i02 mine 1 infeasible"]],
  "a submission with no header": ["i01,-\ni02,1316\n", ["i01 mine 1 infeasible", "i02 mine 1 1316"]],
};

const savings = {
  "as it is": (text) => text,
  "with a byte-order mark": (text) => `\ufeff${text}`,
  "in UTF-16 with tabs": (text) => utf16(text.replaceAll(",", "\t")),
  "on Windows": (text) => Buffer.from(text.replaceAll("\n", "\r\n"), "latin1"),
  "with semicolons": (text) => text.replaceAll(",", ";"),
  "with blank rows": (text) => `\n${text.replaceAll("\n", "\n,\n\n")}`,
  "under a title": (text) => `Results of 2024\n\n${text}`,
  "from the second column on": (text) => text.replace(/^(?=.)/gm, ","),
  "in capitals": (text) =>
    text.replace(/instance|config|seed|cost|score|\b[im]0\d|json/g, (word) => word.toUpperCase()),
};

describe.each(Object.entries(layouts))("%s", (_, [text, expected]) => {
  it.each(Object.entries(savings))("is read %s", (_, save) => {
    expect(read(save(text)).results).toEqual(expected);
  });
});

it.each([
  ["teams with numbers for names", ",1,2\nw,5,6", ["w 1 1 5", "w 2 1 6"]],
  ["one team", ",T1\nw,5", ["w T1 1 5"]],
  ["a header in another language", "Instanz;A;B\nw;5;6", ["w A 1 5", "w B 1 6"]],
  ["the instances last", "A,B,\n5,6,w", ["w A 1 5", "w B 1 6"]],
  ["repeats without seeds", "instance,cost\nw,5\nw.json,6", ["w mine 1 5", "w mine 2 6"]],
  ["paths", "instance,cost\ndata/sol_i01.json,3900", ["i01 mine 1 3900"]],
  [
    "a column of feasibility",
    "instance,feasible,cost\nw,no,5\nv,0,",
    ["w mine 1 infeasible", "v mine 1 infeasible"],
  ],
  ["our own guard against formulas", "instance,config,cost\nw,'=1+1,5", ["w =1+1 1 5"]],
  [
    "spelt-out numbers",
    "instance;a;b;c;d\nw;12 345;1.234,5;1,234,567;1E+08",
    ["w a 1 12345", "w b 1 1234.5", "w c 1 1234567", "w d 1 infeasible"],
  ],
])("reads %s", (_, text, expected) => {
  expect(read(text)).toMatchObject({ results: expected, warnings: [] });
});

it.each([
  ["a row of means", ",A,B\nw,5,6\nMean,5,6", "on line 3"],
  ["a row of units", ",A,B\n-,(pts),(pts)\nw,5,6", "on line 2"],
  ["a column of remarks", "instance,A,B,Origin\nw,5,6,paper", "not imported: Origin"],
  ["a remark of doubt", "instance,A,B,Notes\nw,5,6,B is infeasible", 'Notes says "B is infeasible"'],
  ["an empty cost", ",A,B\nw,5,6\nv,,", "2 empty costs, the first on line 3"],
])("skips %s, and says so", (_, text, warning) => {
  expect(read(text)).toMatchObject({
    results: ["w A 1 5", "w B 1 6"],
    warnings: [expect.stringContaining(warning)],
  });
});

it("finds the record of an official instance", () => {
  expect(read("i01,5\nward,5").runs.map(({ record }) => record)).toEqual([3842, null]);
});

it.each([
  [
    "instance,cost\nw,lots",
    'line 2, column cost: expected a cost, or "-" for no feasible solution, but found "lots"',
  ],
  ["instance,cost\nw,-5", 'found "-5"'],
  ["instance;cost\nw;3.892", "could be 3892 or a fraction"],
  ["instance,cost\nw,3,892", "line 2: column 3 has a value"],
  ["instance,seed,cost\nw,1,5\nw.json,1,6", "line 3: mine on w with seed 1 is on line 2 too"],
  ["instance,config,seed,price\nw,a,1,5", 'no column called "cost"'],
  ["instance,cost,cost\nw,5,6", 'two columns are called "cost"'],
  [",A,A\nw,5,6", 'two columns are called "A"'],
  ["instance,cost\n,5", "the instance has no name"],
  ["instance,cost", "no results"],
  ["instance,A,B", "no results"],
  ["w,5,6\nv,7,8", "found no table of results"],
])("refuses %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

it("gives sound results or our own error for any damaged table", () => {
  const tables = fc.oneof(...Object.values(layouts).map(([text]) => damaged(text)));
  const check = (path) => {
    for (const { instance, config, seed, feasible, cost } of readResults(path, { sweep: "mine" }).runs) {
      expect(instance && config && Number.isSafeInteger(seed) && (!feasible || cost >= 0)).toBe(true);
    }
  };
  survives(tables, fromFile("t.csv", check));
});
