import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { formatInstance, formatSolution, generateWithSolution } from "../packages/model/dist/index.js";
import { validate } from "../packages/validator/dist/index.js";

const { instance, solution } = generateWithSolution({ patients: 12, days: 7, seed: 1 });

/** Bundles a module for a browser, and gives its exports from a context that has none of Node's globals. */
async function inBrowser(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../packages", import.meta.url)) },
    bundle: true,
    platform: "browser",
    globalName: "bundle",
    write: false,
  });
  const webGlobals = { TextDecoder, TextEncoder, Blob, performance, setTimeout, queueMicrotask };
  return runInNewContext(`${outputFiles[0].text}; bundle`, webGlobals);
}

test("the readers, the writers and the validator need nothing of Node", async () => {
  const page = await inBrowser('export * from "./model/dist"; export * from "./validator/dist";');
  const windowsFile = Buffer.from(`\ufeff${formatInstance(instance).replaceAll("\n", "\r\n")}`, "utf16le");
  const ward = page.parseInstance(windowsFile, "ward.json");
  const schedule = page.parseSolution(formatSolution(instance, solution), "schedule.json", ward);
  expect(page.formatInstance(ward)).toBe(formatInstance(instance));
  expect(page.validate(ward, schedule)).toEqual(validate(instance, solution));
});

test("nor do the formats", async () => {
  const entries = ["spreadsheets", "print", "documents"];
  const page = await inBrowser(entries.map((name) => `export * from "./formats/dist/${name}";`).join(""));
  const table = { name: "Costs", columns: ["instance", "cost"], rows: [["i01", 3842]] };
  for (const file of [await page.formatWorkbook([table]), Buffer.from(page.formatTable(table, "csv"))]) {
    expect(page.parseSheets(file, "costs")[0].rows[1].cells).toEqual(["i01", "3842"]);
  }
  expect(page.parseParams(Buffer.from("noise: 8"), "params.yaml")).toEqual({ noise: 8 });
});
