import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateWithSolution } from "@ihtc/model";
import { readInstance, readSolution } from "@ihtc/model/files";
import { describeExplanation, diff, explain, validate } from "@ihtc/validator";
import { describe, expect, it } from "vitest";
import { officialData, officialPath } from "../../../test/official-data.ts";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { browserPath, HOSTILE, useBrowser } from "../../page/src/testing/browser.ts";
import { renderView } from "./view.ts";

const ward = generateWithSolution({ patients: 40, days: 10, seed: 3 });
const labels = { instance: "ward", solution: "sol.json" };

it("refuses a ward that no browser could lay out", () => {
  const rooms = Array.from({ length: 60 }, (_, at) => ({ id: `r${at}`, capacity: 1000 }));
  expect(() => renderView({ ...ward.instance, rooms }, ward.solution, labels)).toThrow(
    "too large for one page",
  );
});

describe.skipIf(!browserPath)("in a browser", () => {
  const open = useBrowser();
  function view({ instance, solution }, names = labels, changes = null, window = {}) {
    const path = join(scratchFolder(), "view.html");
    writeFileSync(path, renderView(instance, solution, names, changes));
    return open(path, window);
  }
  const admitted = ward.solution.admissions.findIndex(Boolean);
  const { id, lengthOfStay } = ward.instance.patients[admitted];
  const { room, day } = ward.solution.admissions[admitted];
  const care = ward.solution.assignments.filter(
    (duty) => duty.room === room && duty.day >= day && duty.day < day + lengthOfStay,
  );

  it("draws each stay in its room, over its days", async () => {
    const page = await view(ward);
    const drawn = await page.$$eval(".beds .person", (bars) => {
      const days = [...document.querySelectorAll(".beds thead th")]
        .slice(1)
        .map((th) => th.getBoundingClientRect());
      return bars.map((bar) => {
        const { left, right } = bar.getBoundingClientRect();
        const under = [...days.keys()].filter((at) => days[at].left + 9 > left && days[at].right - 9 < right);
        return [
          bar.textContent,
          bar.closest("tbody").querySelector("th").textContent,
          under[0],
          under.length,
        ].join();
      });
    });
    const { occupants, patients, rooms, days } = ward.instance;
    const stay = (person, at) =>
      [person.id, rooms[at.room].id, at.day, Math.min(person.lengthOfStay, days - at.day)].join();
    const stays = [
      ...occupants.map((occupant) => stay(occupant, { room: occupant.room, day: 0 })),
      ...ward.solution.admissions.flatMap((admission, at) =>
        admission ? stay(patients[at], admission) : [],
      ),
    ];
    expect(drawn.sort()).toEqual(stays.sort());
    expect(await page.locator(".waiting .person").allTextContents()).toEqual(
      patients.filter((_, at) => !ward.solution.admissions[at]).map((patient) => patient.id),
    );
  });

  it("shows a patient's nurses on hovering, and keeps them after a click", async () => {
    const page = await view(ward);
    const bar = page.locator(".beds").getByText(id, { exact: true });
    await bar.hover();
    const nurses = await page.locator("#card dl").last().locator("dt").allTextContents();
    expect(new Set(nurses)).toEqual(new Set(care.map(({ nurse }) => ward.instance.nurses[nurse].id)));
    expect(await page.locator(".nursing .marked").count()).toBe(care.length);
    expect(await page.locator(".surgery .marked").count()).toBe(2);
    await page.hover("h1");
    expect(await page.isVisible("#card")).toBe(false);

    await bar.click();
    await page.hover("h1");
    expect(await page.textContent("#card h3")).toContain(id);
    await page.keyboard.press("Escape");
    expect(await page.isVisible("#card")).toBe(false);
  });

  it("finds a patient by id, and marks the shifts of a nurse", async () => {
    const page = await view(ward);
    await page.locator("#find").pressSequentially(id.toUpperCase());
    expect(await page.textContent(".beds .marked")).toBe(id);
    const shifts = page.locator(`[data-nurse="${care[0].nurse}"]`);
    await shifts.first().click();
    expect(await page.locator(".marked").count()).toBe(await shifts.count());
  });

  const large = generateWithSolution({ patients: 150, days: 21, rooms: 30, seed: 1 });
  const LAPTOP = { viewport: { width: 1366, height: 650 } };
  const PHONE = { viewport: { width: 390, height: 700 }, isMobile: true, hasTouch: true };
  /** Whether the element is on the screen, with nothing over it. */
  const isInSight = (locator) =>
    locator.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const [left, top] = [x + Math.min(width / 2, 10), y + height / 2];
      const isOnScreen = left < visualViewport.width && top < visualViewport.height;
      return isOnScreen && element.contains(document.elementFromPoint(left, top));
    });

  it.each([LAPTOP, PHONE])(
    "scrolls to an id that is typed key by key, at $viewport.width pixels",
    async (window) => {
      const page = await view(large, labels, null, window);
      const last = await page
        .locator(".beds .person:not(.occupant)", { hasText: /^p0/ })
        .last()
        .textContent();
      await page.click("#find");
      await page.keyboard.type(last.replace(/^p0+/, "P"));
      expect(await page.textContent(".person.marked")).toBe(last);
      await page.evaluate(() => new Promise(requestAnimationFrame));
      expect(await isInSight(page.locator(".person.marked"))).toBe(true);

      await page.keyboard.type("x");
      expect(await page.textContent("#found")).toMatch(/^No patient has the id “P\d+x”$/);
      expect(await page.locator(".marked").count()).toBe(0);
    },
  );

  it.each([LAPTOP, PHONE])(
    "lets a long card be read to its end, at $viewport.width pixels",
    async (window) => {
      const { instance, solution } = large;
      const assignments = solution.assignments.map((one, at) => ({
        ...one,
        nurse: at % instance.nurses.length,
      }));
      const lengths = instance.patients.map((one, at) =>
        solution.admissions[at] ? Math.min(one.lengthOfStay, instance.days - solution.admissions[at].day) : 0,
      );
      const page = await view({ instance, solution: { ...solution, assignments } }, labels, null, window);
      await page.click("#find");
      await page.keyboard.type(instance.patients[lengths.indexOf(Math.max(...lengths))].id);
      expect(await isInSight(page.locator("#card h3"))).toBe(true);
      await page.hover("#card h3");
      await page.mouse.wheel(0, 5000);
      await expect.poll(() => isInSight(page.locator("#card dt").last()), { timeout: 20_000 }).toBe(true);
    },
  );

  it("leads from each line under Violations and Changes to its place", async () => {
    const admissions = ward.instance.patients.map((_, at) =>
      at % 2 ? { day: 0, room: 0, theater: 0 } : null,
    );
    const solution = {
      admissions,
      assignments: ward.solution.assignments.map((one) => ({ ...one, nurse: 0 })),
    };
    const page = await view(
      { ...ward, solution },
      labels,
      diff(ward.instance, ward.solution, solution),
      LAPTOP,
    );
    const targets = await page.$$eval("main a", (links) =>
      links.map((link) => {
        const target = document.querySelector(link.hash);
        return [link.textContent, target.title || target.textContent];
      }),
    );
    expect(targets.length).toBeGreaterThan(50);
    // A cell's title has the sentence, and a sentence about a patient has the id. A handover may name several rooms.
    for (const [line, target] of targets.filter(([line]) => !line.includes(" rooms ")))
      expect(target.includes(line) || line.includes(`${target} `), line).toBe(true);

    for (const line of [/^surgeon/, /^room r0 holds/, /^day \d+ /]) {
      await page.locator("main a", { hasText: line }).first().press("Enter");
      expect(await isInSight(page.locator(":target"))).toBe(true);
    }
  });

  it("explains a selected patient as the command does, whether admitted or not", async () => {
    const solution = { ...ward.solution, admissions: ward.solution.admissions.with(admitted, null) };
    const page = await view({ ...ward, solution });
    for (const patient of [id, ward.instance.patients[solution.admissions.findIndex(Boolean)].id]) {
      await page.locator(".person").getByText(patient, { exact: true }).click();
      await page.click("#why h3");
      const explanation = explain(ward.instance, solution, patient);
      expect(await page.textContent("#why h3")).toBe(explanation.conclusion);
      expect(await page.locator("#why dd").allTextContents()).toEqual(
        describeExplanation(explanation).map(({ lines }) => lines.join("\n")),
      );
    }
    await page.keyboard.press("Escape");
    expect(await page.isVisible("#why")).toBe(false);
  });

  it("marks the changes from an old schedule, and no more", async () => {
    const old = {
      admissions: ward.solution.admissions.with(admitted, { day, room, theater: HOSTILE[2] }),
      assignments: [...ward.solution.assignments, { ...care[0], nurse: HOSTILE[2] }],
    };
    const page = await view(ward, labels, diff(ward.instance, old, ward.solution));
    expect(await page.locator("button.changed").allTextContents()).toEqual([id]);
    expect(await page.$$eval("td.changed", (cells) => cells.map((cell) => cell.title))).toEqual([
      expect.stringContaining(`takes room ${ward.instance.rooms[room].id} from ${HOSTILE[2]}`),
    ]);
    await page.hover("button.changed");
    for (const place of ["#changes", "#card"])
      expect(await page.textContent(place)).toContain(`${id} moves from theater ${HOSTILE[2]}`);
  });

  it("puts violations first, and marks them where they happen", async () => {
    const admissions = ward.instance.patients.map((_, at) =>
      at % 2 ? { day: 0, room: 0, theater: 0 } : null,
    );
    const page = await view({ ...ward, solution: { admissions, assignments: [] } });
    expect(await page.textContent("h2")).toBe("Violations");
    expect(await page.textContent(".status")).toContain("infeasible");
    for (const place of [
      ".beds .violation",
      ".beds .misplaced",
      ".surgery .violation",
      ".nursing .violation",
    ]) {
      expect(await page.locator(place).count(), place).toBeGreaterThan(0);
    }
    expect(await page.textContent(".beds")).toContain("no bed");
  });

  it("marks every overload and skill shortfall", async () => {
    const weaken = (nurse) => ({
      ...nurse,
      skill: 0,
      roster: nurse.roster.map((duty) => ({ ...duty, maxLoad: 6 })),
    });
    const instance = { ...ward.instance, nurses: ward.instance.nurses.map(weaken) };
    const page = await view({ ...ward, instance });
    const { findings } = validate(instance, ward.solution);
    for (const [mark, name] of [
      ["overloaded", "ExcessiveNurseWorkload"],
      ["flagged", "RoomSkillLevel"],
    ]) {
      const titles = await page.$$eval(`.nursing .${mark}`, (cells) =>
        cells.flatMap((cell) => cell.title.split("\n")),
      );
      const messages = findings.filter(({ constraint }) => constraint === name).map(({ message }) => message);
      expect(messages.length).toBeGreaterThan(0);
      expect(titles).toEqual(expect.arrayContaining(messages));
    }
  });

  it("keeps every id and name as text", async () => {
    const hostile = (at) => HOSTILE[at % HOSTILE.length] + at;
    const instance = { ...ward.instance };
    for (const list of ["patients", "occupants", "rooms", "nurses", "surgeons", "theaters"]) {
      instance[list] = instance[list].map((item, at) => ({ ...item, id: hostile(at) }));
    }
    for (const list of ["shiftTypes", "ageGroups"])
      instance[list] = instance[list].map((_, at) => hostile(at));
    const page = await view({ ...ward, instance }, { instance: HOSTILE[2], solution: HOSTILE[0] });
    await page.click(`[data-person="${instance.occupants.length + admitted}"]`);
    for (const heading of ["#card h3", "#why h3"])
      expect(await page.textContent(heading)).toContain(hostile(admitted));
    expect(await page.title()).toContain(HOSTILE[2]);
    expect(await page.locator(".beds [scope=rowgroup]").allTextContents()).toEqual(
      instance.rooms.map((of) => of.id),
    );
    expect(await page.locator("img, b, script").count()).toBe(2);
  });

  it.each([
    { patients: 0, occupants: 0 },
    { shifts: 1, rooms: 1, bedsPerRoom: 20, ageGroups: 1 },
    { shifts: 4, days: 1 },
  ])("draws the odd ward %j", async (shape) => {
    const page = await view(generateWithSolution({ patients: 12, days: 5, ...shape }));
    expect(await page.innerText("body")).not.toMatch(/NaN|undefined|Infinity/);
  });

  it.skipIf(!officialData)("fits i27 in the window, with no nurse cut off", async () => {
    const instance = readInstance(officialPath("ihtc2024/instances/i27.json"));
    const page = await view({
      instance,
      solution: readSolution(officialPath("ihtc2024/solutions/sol_i27.json"), instance),
    });
    const overflowing = await page.$$eval(
      "html, .nursing td",
      (all) => all.filter((of) => of.scrollWidth > of.clientWidth).length,
    );
    expect(overflowing).toBe(0);
  });
});
