import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { formatInstance, formatSolution, generateWithSolution } from "../packages/model/dist/index.js";
import { solveInThisThread } from "../packages/solver/dist/engine.js";
import { validate } from "../packages/validator/dist/index.js";

const { instance, solution } = generateWithSolution({ patients: 12, days: 7, seed: 1 });

/** Bundles entries for a browser, and gives their exports from a context that has none of Node's globals. */
async function inBrowser(entries) {
  const contents = entries.map((entry) => `export * from "./${entry}";`).join("");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../packages", import.meta.url)) },
    bundle: true,
    platform: "browser",
    globalName: "bundle",
    write: false,
  });
  const webGlobals = {
    TextDecoder,
    TextEncoder,
    Blob,
    performance,
    setTimeout,
    queueMicrotask,
    AbortController,
    MessageChannel,
  };
  return runInNewContext(`${outputFiles[0].text}; bundle`, webGlobals);
}

test("the readers, the writers and the validator need nothing of Node", async () => {
  const page = await inBrowser(["model/dist", "validator/dist", "formats/dist/spreadsheets"]);
  const windowsFile = Buffer.from(`\ufeff${formatInstance(instance).replaceAll("\n", "\r\n")}`, "utf16le");
  const ward = page.parseInstance(windowsFile, "ward.json");
  const schedule = page.parseSolution(formatSolution(instance, solution), "schedule.json", ward);
  const workbook = await page.formatWorkbook(page.instanceSheets(ward));
  expect(page.formatInstance(page.parseInstance(workbook, "ward.xlsx"))).toBe(formatInstance(instance));
  expect(page.validate(ward, schedule)).toEqual(validate(instance, solution));
});

test("nor do the formats", async () => {
  const entries = ["spreadsheets", "print", "documents"];
  const page = await inBrowser(entries.map((name) => `formats/dist/${name}`));
  const table = { name: "Costs", columns: ["instance", "cost"], rows: [["i01", 3842]] };
  for (const file of [await page.formatWorkbook([table]), Buffer.from(page.formatTable(table, "csv"))]) {
    expect(page.parseSheets(file, "costs")[0].rows[1].cells).toEqual(["i01", "3842"]);
  }
  expect(page.parseParams(Buffer.from("noise: 8"), "params.yaml")).toEqual({ noise: 8 });
});

test("the solver's engine finds the same schedule as on Node", async () => {
  const page = await inBrowser(["solver/dist/engine"]);
  const budget = { moves: 5000, seed: 3 };
  const result = await page.solveInThisThread(instance, budget);
  expect(result.feasible).toBe(true);
  expect(result.solution).toEqual((await solveInThisThread(instance, budget)).solution);
});
