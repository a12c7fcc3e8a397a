import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { formatTable } from "@ihtc/formats/print";
import { describe, expect, it } from "vitest";
import { hasLatex } from "../../../../test/prerequisites.ts";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { query } from "../query/query.ts";
import { overrun, verifiedStore } from "../testing/sweeps.ts";

const BARE = "\\input{table}";
const inFloat = (name) =>
  `\\begin{${name}}\\centering\\caption{Costs.}\\input{table}\\label{costs}\\end{${name}}`;

function paperOf(names, instances, costs = [50_000, 51_000, null]) {
  const rows = Object.fromEntries(Array.from({ length: instances }, (_, at) => [`*w_${at}`, costs]));
  const db = overrun(
    verifiedStore(Object.fromEntries(names.map((name) => [name, rows]))),
    `cost = ${costs[0]}`,
  );
  return query(db, "paper", {}, "latex");
}

/** Typesets the table with no package, and checks that it fits the page and needs no bitmap font. */
function typeset(table, body, options = "") {
  const warnings = [];
  const cwd = scratchFolder({
    "table.tex": formatTable(table, "latex", (warning) => warnings.push(warning)),
    "paper.tex": `\\documentclass[${options}]{article}\\begin{document}${body}\\end{document}`,
  });
  execFileSync("pdflatex", ["-halt-on-error", "paper.tex"], { cwd, stdio: "pipe" });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  const log = read("paper.log").replaceAll("\n", "");
  expect(log).toContain("Output written");
  expect(
    log.match(/Overfull.{40}|Float too large.{20}|Missing character.{30}|\d+pk>|\/cm-super\//g),
  ).toBeNull();
  return { warnings, labels: read("paper.aux") };
}

describe.skipIf(!hasLatex)("a table fits the page", () => {
  it("whatever the names and their number", () => {
    const names = [
      "hot[rate=0.2,tenure=5,restarts=100]",
      "[a]_%&#{}$\\~^",
      "é ß α 熱 🙂",
      "\\input{x}",
      "≥Δ°µ§²--\"'`",
    ];
    expect(typeset(paperOf(names, 60), BARE).warnings).toEqual([
      expect.stringContaining("pdfLaTeX lacks 熱 and 🙂"),
      expect.stringContaining("too tall for one float"),
    ]);
  });

  it("where the names are wider than the figures under them", () => {
    expect(
      typeset(paperOf(["ALNS-WARM-MIP", "MEMETIC-GRASP", "RANDOM-GREEDY"], 1, [38]), BARE).warnings,
    ).toEqual([]);
  });

  it.each([
    ["table", ""],
    ["table*", "twocolumn"],
  ])("in a %s, where it has thirty instances of three configs", (float, options) => {
    const { labels, warnings } = typeset(paperOf(["hot", "warm", "cold"], 30), inFloat(float), options);
    expect(warnings).toEqual([expect.stringContaining("takes 2 pages")]);
    expect(labels).toContain("\\newlabel{costs}{{1}");
  });

  it("with many columns and long texts, as failures have", () => {
    const columns = [
      "run_id",
      "sweep",
      "config",
      "instance",
      "seed",
      "outcome",
      "violations",
      "attempts",
      "worker",
      "error",
    ];
    const errors = [
      `Traceback:\n  File "/${"long/path_".repeat(20)}solver.py"\n`.repeat(30),
      "W".repeat(400),
      "exit status 3",
    ];
    const rows = errors.map((error, at) => [
      at,
      "trial",
      "M".repeat(32),
      "i01",
      1,
      "crashed",
      null,
      3,
      "node-17.cluster",
      error,
    ]);
    typeset({ columns, rows }, inFloat("table"));
  });
});
