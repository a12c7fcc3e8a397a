import { readFileSync } from "node:fs";
import { readSheets } from "@ihtc/disk/spreadsheets";
import { formatTable } from "@ihtc/formats/print";
import { formatWorkbook } from "@ihtc/formats/spreadsheets";
import { describe, expect, it } from "vitest";
import { read, utf16 } from "./testing/tables.ts";

const fixture = (name) => `${import.meta.dirname}/fixtures/${name}`;
const brief = ({ runs }) =>
  runs.map((run) => `${run.instance} ${run.config} ${run.feasible ? run.cost : "-"}`).sort();
const sheet = (name, text) => {
  const [columns, ...rows] = text.split("\n").map((line) => line.split(","));
  return { name, columns, rows };
};

describe.each(
  readSheets(fixture("expected.tsv"))[0]
    .rows.slice(1)
    .map(({ cells }) => cells),
)("%s", (name, runs) => {
  const expected = runs.split("; ").sort();
  it("gives what is expected", () => {
    const found = read(readFileSync(fixture(name)), { sweep: "t" });
    expect(brief(found)).toEqual(expected);
    expect(found.warnings.filter((text) => !/parts of Total|another limit/.test(text))).toEqual([]);
  });

  it("gives the same in other encodings, separators and letter case", () => {
    const rows = readSheets(fixture(name)).flatMap(({ rows }) => rows.map(({ cells }) => cells));
    const text = (separator) =>
      rows.map((cells) => cells.map((cell) => `"${cell}"`).join(separator)).join("\r\n");
    const european = text(";").replace(/[.,]/g, (mark) => (mark === "." ? "," : "."));
    const saved = [
      utf16(text("\t")),
      european,
      text(",").toUpperCase(),
      text("|").toLowerCase(),
      `Results, 2024\n\n${text(",")}`,
    ];
    const lower = (all) => all.map((run) => run.toLowerCase());
    for (const content of saved) expect(lower(brief(read(content, { sweep: "t" })))).toEqual(lower(expected));
  });
});

it.each([
  [
    "figures named after their solver",
    "Instance,SA cost,SA time (s),TS_cost,TS_gap%\nw,5,60,6,1",
    "w SA 5; w TS 6",
  ],
  [
    "figures before their solver",
    "Instance,Cost (SA),Time (SA),cost_TS,time_TS\nw,5,60,6,61",
    "w SA 5; w TS 6",
  ],
  ["each solver's violations", "Instance,SA,Violations,TS,Violations\nw,5,0,4,2", "w SA 5; w TS -"],
  [
    "a solver that is cheap by being infeasible",
    "Instance,SA,SA viol,TS,TS viol\ni01,3900,0,300,4",
    "i01 SA 3900; i01 TS -",
  ],
  ["figures known by their unit", "Instance,SA (60 s),SA (s),Peak RSS [MB]\nw,5,6,7", "w SA (60 s) 5"],
  ["solvers that are all far below the record", "Instance,A,B\ni01,10,20", "i01 A 10; i01 B 20"],
  ["violations by name", "Instance,SA,TS,TS viol.,SA viol.\nw,5,4,0,2", "w SA -; w TS 4"],
  [
    "what is known of the instance",
    "#,Instance,Patients,Days,BKS,LB,Best known,Ours\n1,w,28,14,4,3,4,5",
    "w Ours 5",
  ],
  ["the best of several solvers", "Instance,SA,TS,Best,Winner,Avg.\nw,5,7,5,SA,6", "w SA 5; w TS 7"],
  [
    "solvers with telling names",
    "Instance,Best fit,Branch and bound,Heuristic,Solver 2\nw,5,6,7,8",
    "w Best fit 5; w Branch and bound 6; w Heuristic 7; w Solver 2 8",
  ],
  [
    "a figure that only its size gives away",
    "Instance,SA,Czas\ni01,3900,600\ni02,1300,598",
    "i01 SA 3900; i02 SA 1300",
  ],
  ["a cost that only its size gives away", "Instancja,Solver,Wynik,Czas\ni01,SA,3900,600", "i01 SA 3900"],
  [
    "another language",
    "Instanz;Verfahren;Lauf;Kosten;Zulässig\nw;SA;1;5;WAHR\nw;SA;2;4;FALSCH",
    "w SA -; w SA 5",
  ],
  [
    "a config under any heading",
    "instance,setting,cost\nw,a,5\nw,b,6\nv,a,7\nv,b,8",
    "v a 7; v b 8; w a 5; w b 6",
  ],
  ["a status under any heading", "instance,check,cost\nw,feasible,5\nv,infeasible,4", "v mine -; w mine 5"],
  [
    "time-outs and unfinished runs",
    "instance,status,cost\nu,TIME_LIMIT,5\nv,timeout,0\nw,running,4",
    "u mine 5; v mine -",
  ],
  ["numbered runs", "Instance,1,2,Mean\nw,5,7,6", "w mine 5; w mine 7"],
  [
    "the runs of several solvers",
    "Instance,SA run 1,SA run 2,SA mean,TS_seed1\nw,5,7,6,8",
    "w SA 5; w SA 7; w TS 8",
  ],
  [
    "runs under their solver",
    "Instance,SA,,,TS,\n,1,2,Best,1,2\nw,5,6,5,7,8",
    "w SA 5; w SA 6; w TS 7; w TS 8",
  ],
  [
    "solvers above the header",
    "Table 2\n,,SA,,TS,\nInstance,Record,Cost,Time,Cost,Time\nw,1,5,60,6,61",
    "w SA 5; w TS 6",
  ],
  [
    "solvers under their figure",
    ",cost,cost,time,time\nsolver,SA,TS,SA,TS\ninstance,,,,\ni01,3900,4100,60,61",
    "i01 SA 3900; i01 TS 4100",
  ],
  ["a data frame's index", ",instance,SA\n0,w,5\n1,v,6", "v SA 6; w SA 5"],
  [
    "instances across",
    "Solver,i01,i02,Mean\nSA,3900,1300,2600\nTS,4100,-,\nBest,3900,1300,",
    "i01 SA 3900; i01 TS 4100; i02 SA 1300; i02 TS -",
  ],
  ["instances across, with seeds", "config,seed,i01\nSA,1,3900\nSA,2,3950", "i01 SA 3900; i01 SA 3950"],
  ["settings above the table", "Time limit,600\nDataset,public\nInstance,SA\ni01,3900", "i01 SA 3900"],
  [
    "a mean under each instance",
    "instance,seed,cost\nw,1,5\n,2,7\n,mean,6\nAverage cost,,6",
    "w mine 5; w mine 7",
  ],
  ["a config in two spellings", "instance,config,cost\nw,Tabu,5\nv,tabu ,6", "v Tabu 6; w Tabu 5"],
  [
    "a config in two sweeps",
    "sweep,config,instance,seed,cost\na,best,w,1,5\nb,best,w,1,6\nb,x,w,1,7",
    "w a/best 5; w b/best 6; w x 7",
  ],
  ["solvers of one letter", "Instance,S,T\ni01,3900,4000", "i01 S 3900; i01 T 4000"],
  ["settings beside costs", "Instance,SA,Alpha,Optimal?\ntest01,3200,0.99,no", "test01 SA 3200"],
  ["a column of errors", "Instance,Cost,Error\nw,5,\nv,0,segfault", "v mine -; w mine 5"],
  ["footnotes", "instance,cost\ni01,3900\nNumber of best,1\nSource: our runs, 2024", "i01 mine 3900"],
  [
    "a program's output",
    "# by run.sh, 2024\ninstance cost\ni01 3900\ni02 1300",
    "i01 mine 3900; i02 mine 1300",
  ],
  ["Markdown", "| instance | SA |\n| --- | --: |\n| w | 5 |", "w SA 5"],
  ["thousands, by the rest of the column", "instance;cost\nw;3.892\nv;1.234,5", "v mine 1234.5; w mine 3892"],
  ["a fraction, by the rest of the table", "instance;cost;time\nw;3,892;0,5", "w mine 3.892"],
  ["thousands, by the other costs", 'instance,cost\nw,"1,264"\nv,912', "v mine 912; w mine 1264"],
])("reads %s", (_, text, expected) => {
  expect(brief(read(text))).toEqual(expected.split("; "));
});

it.each([
  ["Instance,Best,Mean\nw,5,6", "--column", { columns: ["mean"] }, "w mine 6"],
  ["Instance,SA best,SA avg,TS best,TS avg\nw,5,6,7,8", "--column", { columns: ["best"] }, "w SA 5; w TS 7"],
  ["Instance,SA,,TS,\n,Best,Mean,Best,Mean\nw,5,6,7,8", "--column", { columns: ["Mean"] }, "w SA 6; w TS 8"],
  ["Instance,Time\nw,5", "--column", { columns: ["Time"] }, "w mine 5"],
  [",A,B\ni01,1.5,2.0", "far below the records", { columns: ["B"] }, "i01 B 2"],
  ["instance;cost\nw;3.892", "--decimal", { decimal: "," }, "w mine 3892"],
  ["Instance,SA,Foo\nv,900,2\nw,800,0", "--column", { columns: ["SA"] }, "v SA 900; w SA 800"],
  ["Instance,SA,TS,Violations\nw,5,6,1", "--column", { columns: ["TS"] }, "w TS -"],
])("stops at %j and names %s, which settles it", (text, option, options, expected) => {
  expect(() => read(text)).toThrow(option);
  expect(brief(read(text, options))).toEqual(expected.split("; "));
});

it.each([
  ["instance,SA\nw,5\ninstance,TS\nw,6", {}, "line 3: a table with other headings"],
  ["SA\ninstance,cost\nw,5\nTS\ninstance,cost\nw,6", {}, 'comes again under "TS"'],
  ["instance,cost\nw,5\nv,6\n,11", {}, "line 4: the instance has no name"],
  ["instance,cost\nw,5", { columns: ["cots"] }, 'Did you mean "cost"?'],
  ["instance,metric,value\nw,cost,5\nw,time,6", {}, "different figures"],
  ["instance,cost\nw,5", { sheets: ["a"] }, "text file"],
])("refuses %j", (text, options, message) => {
  expect(() => read(text, options)).toThrow(message);
});

it.each([{ ignore: ["TS"] }, { columns: ["SA"] }])(
  "gives no solver's violations to another, with %j",
  (options) => {
    expect(brief(read("Instance,SA,TS,TS violations\nw,5,4,2", options))).toEqual(["w SA 5"]);
  },
);

it("says how each column was taken", () => {
  expect(read(readFileSync(fixture("figures-beside-costs.csv"))).columns).toEqual([
    "Instance: instance",
    "Annealing: cost of Annealing",
    "Violations: violations",
    "Time (s): left out: not the cost of a run",
    "Gap %: left out: not the cost of a run",
  ]);
});

it("warns of a feasible cost far below the record", () => {
  expect(read("instance,cost,violations\ni01,100,1\ni02,1250,0\ni03,1049,0").warnings).toEqual([
    expect.stringContaining("line 4: the cost 1049 of mine on i03 is far below the record of 10490."),
  ]);
});

it("warns of instances that differ only in their folder", () => {
  expect(read("instance,cost\nsmall/w,5\nlarge/w,50").warnings).toEqual([
    expect.stringContaining("took small/w and large/w as one instance"),
  ]);
});

it("believes a number's type, in a workbook", async () => {
  const workbook = await formatWorkbook([{ name: "a", columns: ["instance", "cost"], rows: [["w", 3.892]] }]);
  expect(brief(read(workbook))).toEqual(["w mine 3.892"]);
});

it("asks which sheets are meant if they overlap, and skips one of notes", async () => {
  const workbook = await formatWorkbook([
    sheet("Notes", "Time limit,600\nThreads,4"),
    sheet("SA", "instance,cost\nw,5"),
    sheet("TS", "instance,cost\nw,6"),
  ]);
  expect(() => read(workbook)).toThrow(
    'the sheets "SA" and "TS" each have a result for w. Choose with --sheet',
  );
  expect(brief(read(workbook, { sheets: ["ts"] }))).toEqual(["w mine 6"]);
  expect(brief(read(workbook, { sheets: ["SA", "TS"] }))).toEqual(["w SA 5", "w TS 6"]);
  expect(() => read(workbook, { sheets: ["Note"] })).toThrow('Did you mean "Notes"?');
});

it("reads any config's name back from our own CSV", () => {
  const names = ["best", "time", "-", "=1+1", "a,b", "0.5", "none", "cost", "i01"];
  const rows = names.map((name) => [name, "w", 1, 5]);
  const csv = formatTable({ columns: ["config", "instance", "seed", "cost"], rows }, "csv");
  expect(read(csv).runs.map(({ config }) => config)).toEqual(names);
});
