import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { browserPath, HOSTILE, useBrowser } from "../../../../packages/page/src/testing/browser.ts";
import { crashing, useFinishedSweep } from "../testing/finished-sweep.ts";

const grid = { name: HOSTILE[0], moves: 200_000, params: { "ward.startTemperature": [0.1, 0.9] } };
const { run, json, path } = useFinishedSweep(
  { configs: [grid, { name: HOSTILE[1], moves: 200_000 }, crashing(HOSTILE[2], HOSTILE[3])] },
  1,
);

it("never writes a page over another kind of file", async () => {
  const before = readFileSync(path("results/ihtc.db"));
  expect(await run("report", "-o", "results/ihtc.db")).toMatchObject({ status: 2 });
  expect(readFileSync(path("results/ihtc.db")).equals(before)).toBe(true);
});

describe.skipIf(!browserPath)("in a browser", () => {
  const open = useBrowser();
  async function page(...args) {
    expect(await run(...args, "-o", "page.html")).toMatchObject({ status: 0 });
    return open(path("page.html"));
  }

  it("the report opens with the verdict, draws every chart and keeps names as text", async () => {
    const report = await page("report");
    const { verdict, configs } = await json("compare");
    expect(await report.textContent("header #verdict")).toBe(verdict);
    expect(await report.locator("#standings tbody td:first-child").allTextContents()).toEqual(
      configs.map(({ config }) => config),
    );
    for (const section of ["pairs", "distributions", "convergence", "effects", "components"]) {
      expect(await report.locator(`#${section} svg`).count(), section).toBe(1);
    }
    expect(await report.textContent("#distributions svg")).toContain(HOSTILE[2]);
    expect(await report.textContent("#effects svg")).toMatch(/0\.1.*0\.9.*ward\.startTemperature/);
    expect(await report.textContent("#effects svg")).toContain(
      await report.textContent("#effects td.number"),
    );
    expect(await report.locator("#machines tbody tr").count()).toBe(configs.length);
    expect(await report.textContent("#failures")).toContain(HOSTILE[3]);
    expect(await report.textContent("#provenance")).toContain("200,000 moves × 1 thread");
    expect(await report.locator("img, script").count()).toBe(1);
  });

  it("the gap table sorts by number, with blanks last", async () => {
    const names = [HOSTILE[0], HOSTILE[1], "<img src=x>", "w"];
    writeFileSync(
      path("teams.csv"),
      `,A,B\n${names[0]},200,100\n${names[1]},-,100\n${names[2]},109,100\nw,120,100\n`,
    );
    await run("import", "teams.csv", "--sweep", "teams", "--db", "teams.db");
    const report = await page("report", "--db", "teams.db");
    const order = async () => {
      await report.locator("#gaps thead").getByText("A", { exact: true }).click();
      return (await report.locator("#gaps tbody th").allTextContents()).map((name) => names.indexOf(name));
    };
    expect([await order(), await order()]).toEqual([
      [2, 3, 0, 1],
      [0, 3, 2, 1],
    ]);
    expect(await report.locator("img, script").count()).toBe(1);
  });

  it("no table is clipped at 1,280 pixels by eight configs with long names", async () => {
    const names = Array.from({ length: 8 }, (_, at) => `simulatedAnnealing[ward.startTemperature=0.${at}5]`);
    writeFileSync(path("wide.csv"), `,${names}\nw,${names.map((_, at) => 1000 + 777 * at)}\n`);
    await run("import", "wide.csv", "--sweep", "wide", "--db", "wide.db");
    const report = await page("report", "--db", "wide.db");
    const overflows = await report.$$eval(".scroll", (all) =>
      all.map((box) => box.scrollWidth - box.clientWidth),
    );
    expect(Math.max(...overflows)).toBe(0);
  });

  it("one config with no feasible run still gets a report", async () => {
    writeFileSync(path("lone.csv"), "w,-\n");
    await run("import", "lone.csv", "--sweep", "lone", "--db", "lone.db");
    const report = await page("report", "--db", "lone.db");
    expect(await report.textContent("#verdict")).toContain("feasible in 0 of 1 finished run");
    expect(await report.innerText("body")).not.toMatch(/NaN|undefined|null/);
  });

  it("the view of an exported run shows its cost", async () => {
    const [{ instance, solution, cost }] = await json("export", "-o", "best");
    const view = await page("view", instance, solution);
    expect(await view.textContent(".figures dd")).toBe(cost.toLocaleString("en-US"));
  });
});
