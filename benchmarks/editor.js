// Times the page of `ihtc edit` in Chromium, with a real mouse.
// Build first, then: node benchmarks/editor.js INSTANCE SOLUTION [SECONDS_OF_SEARCH: 3, 10 or 60]

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

const CLI = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const PATIENTS_MOVED = 20;
const [instance, solution, seconds = "10"] = process.argv.slice(2);

/** @param {string[]} args */
const ihtc = (...args) => execFileSync(process.execPath, [CLI, ...args], { encoding: "utf8", stdio: "pipe" });

/**
 * @param {string} name
 * @param {number[]} values In milliseconds.
 */
function report(name, values) {
  const sorted = values.toSorted((a, b) => a - b).map(Math.round);
  console.log(
    `${name}: median ${sorted[sorted.length >> 1]} ms, longest ${sorted.at(-1)} ms, of ${sorted.length}`,
  );
}

/**
 * Milliseconds from a click until the page holds an element that matches, and until the next frame has been drawn.
 * @param {Page} page
 * @param {import("playwright-core").Locator} target
 * @param {string} selector
 * @returns {Promise<[number, number]>}
 */
async function timeClick(page, target, selector) {
  await target.hover();
  await page.evaluate(`globalThis.timing = new Promise((resolve) => addEventListener("click", () => {
    const start = performance.now();
    const observer = new MutationObserver(() => {
      if (!document.querySelector(${JSON.stringify(selector)})) return;
      const written = performance.now() - start;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve([written, performance.now() - start])));
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  }, { once: true, capture: true })), 0`);
  await target.click();
  return page.evaluate("timing");
}

/** @param {Page} page */
async function timeEdits(page) {
  const patients = page.locator(".beds .person:not(.occupant)");
  const step = Math.floor((await patients.count()) / PATIENTS_MOVED);
  /** @type {number[][][]} */
  const [shading, scoring] = [[], []];
  for (let count = 0; count < PATIENTS_MOVED; count++) {
    shading.push(await timeClick(page, patients.nth(count * step), ".places:last-child .place"));
    const open = page.locator("#board .place.open");
    const place =
      (await open.count()) > 0 ? open.last() : page.locator("#board .place:not(.present)").first();
    scoring.push(await timeClick(page, place, "#board .pinned"));
    await page.keyboard.press("Control+z");
  }
  for (const [at, moment] of ["in the page", "on the screen"].entries()) {
    report(
      `Places shaded, ${moment}`,
      shading.map((times) => times[at]),
    );
    report(
      `Edit scored, ${moment}`,
      scoring.map((times) => times[at]),
    );
  }
}

/**
 * The first nurse who has a room is ill for the whole period.
 * @param {Page} page
 */
async function timeRepair(page) {
  await page.getByRole("tab", { name: "Nurses" }).click();
  await page.locator(".nurse").first().click();
  await page.getByRole("button", { name: "Record news" }).click();
  await page.getByLabel("Until").press("End");
  await page.getByRole("button", { name: "Record", exact: true }).click();
  await page.getByRole("tab", { name: "Beds" }).click();
  const violations = await page.textContent("#violations");
  const [wait] = await timeClick(page, page.getByRole("button", { name: "Repair" }), ".bar .found");
  console.log(`Repair of ${violations} violations: first feasible answer after ${Math.round(wait)} ms`);
  await page.getByRole("button", { name: "Stop" }).click();
  await page.getByRole("button", { name: "Reject" }).click();
  await page.keyboard.press("Control+z");
}

/**
 * @param {Page} page
 * @param {string} folder
 */
async function compareSpeeds(page, folder) {
  await page.getByLabel("Search for").selectOption(seconds);
  await page.getByRole("button", { name: "Repair" }).click();
  const effort = await page.getAttribute("#proposed", "title", { timeout: 0 });
  const [moves, taken] = (effort?.replaceAll(",", "").match(/[\d.]+/g) ?? []).map(Number);
  const budget = ["--threads", "1", "--time-limit", seconds];
  const node = JSON.parse(
    ihtc("replan", instance, solution, ...budget, "--json", "-o", join(folder, "new.json")),
  );
  const [inPage, inNode] = [moves / taken, node.moves / node.seconds].map(Math.round);
  console.log(
    `Moves a second: ${inPage} in the page, ${inNode} in Node, or ${Math.round((100 * inPage) / inNode)}%`,
  );
}

const folder = mkdtempSync(join(tmpdir(), "ihtc-editor-"));
const executablePath =
  process.env.CHROME_BIN || execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
try {
  const [file, example] = [join(folder, "editor.html"), join(folder, "example.html")];
  ihtc("edit", instance, solution, "-o", file);
  ihtc("edit", "-o", example);
  const [size, exampleSize] = [file, example].map((path) => (statSync(path).size / 1e6).toFixed(2));
  console.log(`File: ${size} MB, and ${exampleSize} MB with the example ward`);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true });
  await page.goto(pathToFileURL(file).href);
  const drawn =
    "new Promise((resolve) => requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))))";
  console.log(`Ready after ${Math.round(await page.evaluate(drawn))} ms`);
  await timeEdits(page);
  await timeRepair(page);
  await compareSpeeds(page, folder);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
