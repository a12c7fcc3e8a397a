import { RandomSource } from "@ihtc/basics";
import { formatInstance, formatSolution, generateWithSolution, parseInstance } from "@ihtc/model";
import { describe, expect, it } from "vitest";
import { ihtc } from "../../../apps/cli/src/testing/run-cli.ts";
import { refusal, scratchFile } from "../../disk/src/testing/files.ts";
import { browserPath, HOSTILE } from "../../page/src/testing/browser.ts";
import { ward as smallWard, sound } from "../../validator/src/testing/small-ward.ts";
import { useEditor } from "./testing/planner.ts";

const ward = generateWithSolution({ patients: 24, days: 7, rooms: 5, seed: 2 });
/** a0 and p0 are in r0 on days 0 and 1, p1 and p2 enter r1 on day 1, and p3 waits. */
const small = { instance: smallWard, solution: sound };

async function figuresOfCommand({ paths }) {
  const { cost, violations } = JSON.parse((await ihtc(["validate", ...paths, "--json"])).stdout);
  return { cost, violations };
}

const admissionOf = ({ instance, solution }, id) =>
  solution.admissions[instance.patients.findIndex((patient) => patient.id === id)];

describe.skipIf(!browserPath)("the editor", () => {
  const openEditor = useEditor();

  it("takes a planner from a workbook, by an edit and news, to a repaired schedule", async () => {
    const { page, button, field, person, figures, dragTo, recordNews, search, save } =
      await openEditor(small);
    const workbook = scratchFile("north.xlsx", "");
    await ihtc(["convert", scratchFile("north.json", formatInstance(ward.instance)), "-o", workbook]);
    await field("Open…").setInputFiles([
      scratchFile("monday.json", formatSolution(ward.instance, ward.solution)),
      workbook,
    ]);
    await page.getByRole("heading", { name: "north.xlsx" }).waitFor();
    await field("Today").selectOption("day 2");
    const opened = await figures();

    const { id } = ward.instance.patients[ward.solution.admissions.findLastIndex((one) => one?.day > 2)];
    const place = page.locator("#board .place.open").first();
    await dragTo(person(id), place);
    const price = Number((await place.textContent()).replace("−", "-"));
    await expect.poll(() => page.textContent(".drag-tip")).toContain(`cost ${await place.textContent()}`);
    await page.mouse.up();
    expect(await figures()).toEqual({ cost: opened.cost + price, violations: 0 });
    expect(await person(id).getAttribute("aria-description")).toContain("pinned");

    const { nurse } = ward.solution.assignments.find(({ day }) => day === 2);
    await recordNews("A nurse is ill", { Nurse: { label: ward.instance.nurses[nurse].id } });
    const broken = await figures();
    expect(broken.violations).toBeGreaterThan(0);
    const before = await save();

    await search("Repair");
    const proposed = await figures();
    await button("Accept").click();
    await button("Undo").click();
    expect(await figures()).toEqual(broken);
    await button("Redo").click();
    const after = await save("xlsx");
    expect(await figuresOfCommand(after)).toEqual({ cost: proposed.cost, violations: 0 });
    expect(admissionOf(after, id)).toEqual(admissionOf(before, id));
    const past = ({ solution }) => solution.admissions.map((one) => (one?.day < 2 ? one : null));
    expect(past(after)).toEqual(past(ward));
  });

  it("shows the figures of `ihtc validate` after a random series of edits", async () => {
    const { page, figures, dragTo, recordNews, save } = await openEditor(ward);
    const random = new RandomSource(7);
    const any = async (selector) =>
      page.locator(selector).nth(random.integer(0, (await page.locator(selector).count()) - 1));
    const patient = () => any(".board .person:not(.occupant):not(.sample)");
    const place = () => page.locator("#board .place").nth(random.integer(0, 34));
    const drag = async (target) => dragTo(await patient(), target).then(() => page.mouse.up());
    const steps = [
      () => drag(place()),
      () => drag(place()),
      () => drag(page.locator("#waiting-list h2")),
      () => page.keyboard.press(random.pick(["Control+z", "Control+z", "Control+y"])),
      async () => {
        await page.click("#tab-Nurses");
        await (await any(".nurse")).click();
        await page.selectOption("#nurse", { index: random.integer(0, 5) });
        await page.click("#tab-Beds");
      },
    ];
    for (const title of [
      "A stay runs longer",
      "An emergency arrives",
      "A patient cancels",
      "A theater closes",
    ]) {
      for (const step of random.order(steps.length)) await steps[step]();
      await (await patient()).click();
      await recordNews(title);
    }
    const shown = await figures();
    expect(shown.violations).toBeGreaterThan(0);
    expect(await figuresOfCommand(await save())).toEqual(shown);
  });

  it("works by keyboard alone", async () => {
    const { page, figures } = await openEditor(small);
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const focused = () => page.locator(":focus").evaluate((one) => one.ariaLabel ?? one.textContent);
    const lastStep = () => page.getByRole("status", { name: "Last step" }).textContent();
    const opened = await figures();

    await press("/", "Tab");
    expect(await focused()).toBe("a0");
    await press("ArrowDown", "ArrowDown", "ArrowDown", "Enter");
    expect(await focused()).toBe("Room r1, day 1: present place");
    await press("ArrowUp");
    expect(await focused()).toMatch(/^Room r0, day 1: .*full/);
    await press("Enter");
    expect([await focused(), await lastStep()]).toEqual(["p2", "Moved p2 to day 1, room r0, theater t0"]);
    expect((await figures()).violations).toBe(2);
    await press("p");
    expect([await focused(), await lastStep()]).toEqual(["p2", "Unpinned p2"]);
    await press("Delete", "Tab");
    expect(await lastStep()).toBe("Moved p2 to the waiting list");
    expect(await focused()).toBe("Clear the selection");

    await press("/", "Shift+Tab", "ArrowRight", "ArrowRight", "Tab", "Tab", "ArrowDown", "Enter", "End");
    expect(await lastStep()).toMatch(/^Gave room r0 nurse n\d on day 0 \(late\)$/);
    await press("Escape");
    expect(await focused()).toMatch(/^Room r0, day 0, late: n\d$/);
    await press(...new Array(4).fill("Control+z"));
    expect(await figures()).toEqual(opened);
  });

  it("moves a patient by two taps, shows dates, locks the past, and asks before it is left", async () => {
    const { page, button, field, person, dragTo, figures } = await openEditor(small, { hasTouch: true });
    await field("First day").fill("2027-01-04");
    await field("Today").selectOption("Tue 5 Jan");
    const opened = await figures();
    await dragTo(person("p0"), page.locator("#waiting-list h2"));
    await page.mouse.up();
    await dragTo(person("p2"), page.locator('[data-group="1"] td').first());
    await page.mouse.up();
    expect(await page.getByRole("alert").textContent()).toContain(
      "The past is locked, and Mon 4 Jan is before today",
    );
    expect(await figures()).toEqual(opened);

    await person("p3").tap();
    await button(/^Room r0, Wed 6 Jan/).tap();
    await page.getByRole("link", { name: /^surgeon s0 operates .* on Wed 6 Jan/ }).tap();
    expect(await page.getAttribute(".surgery .marked", "class")).toContain("violation");

    page.removeAllListeners("dialog");
    const asking = page.waitForEvent("dialog");
    await page.evaluate(() => setTimeout(() => location.reload()));
    const question = await asking;
    expect(question.type()).toBe("beforeunload");
    await question.dismiss();
  });

  it("names the pins that conflict, and changes nothing if the proposal is rejected", async () => {
    const { page, button, field, person, figures } = await openEditor(small);
    await person("p2").click();
    await button(/^Room r0, day 1/).click();
    await person("p0").press("p");
    const before = await figures();
    await button("Repair").click();
    await button("Stop").click();
    expect(await field("Conflicts").textContent()).toMatch(/room r0 holds 3 on day 1.*p0 and p2 are pinned/);
    await page.keyboard.press("Control+z");
    await button("Reject").click();
    expect([await figures(), await page.locator("#board .pinned").count()]).toEqual([before, 2]);
  });

  it("makes a schedule for a ward that has none, and prints all of it", async () => {
    const { page, button, figures, search } = await openEditor({ instance: ward.instance });
    expect((await figures()).violations).toBeGreaterThan(0);
    await search("Optimise");
    await button("Accept").click();
    expect((await figures()).violations).toBe(0);
    await page.emulateMedia({ media: "print" });
    await expect.poll(() => page.locator("table.calendar:visible").count()).toBe(3);
    expect(await page.locator(".button:visible").count()).toBe(0);
  });

  it("gives a bad file the command's message and keeps the work, and offers what fits of an old schedule", async () => {
    const { page, button, field, person, figures } = await openEditor(small);
    const drop = (name, text) =>
      page.evaluate(
        ([name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          document.body.dispatchEvent(
            new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        [name, text],
      );
    await person("p2").press("Delete");
    const before = await figures();
    const damaged = formatInstance(smallWard).replace(/"capacity": ?2/, '"capacity": -2');
    await drop("bad.json", damaged);
    expect(await page.textContent("[role=alert] p")).toBe(refusal(() => parseInstance(damaged, "bad.json")));
    expect(await page.locator("[role=alert] button").allTextContents()).toEqual(["Dismiss"]);
    expect(await figures()).toEqual(before);

    await field("Open…").setInputFiles(
      scratchFile("old.json", formatSolution(smallWard, sound).replace('"p1"', '"p9"')),
    );
    await button("Open what still fits the ward").click();
    expect(await page.textContent("[role=alert] p")).toMatch(
      /patient p9 is gone.*\nYour earlier work was not saved/,
    );
    await button("Undo").click();
    expect(await figures()).toEqual(before);
  });

  it("keeps every name as text, and gives every control a name", async () => {
    const instance = { ...ward.instance };
    const hostile = (at) => HOSTILE[at % HOSTILE.length] + at;
    for (const list of ["patients", "occupants", "rooms", "nurses", "surgeons", "theaters"])
      instance[list] = instance[list].map((item, at) => ({ ...item, id: hostile(at) }));
    for (const list of ["shiftTypes", "ageGroups"])
      instance[list] = instance[list].map((_, at) => hostile(at));
    const { page, button, field, recordNews } = await openEditor({ ...ward, instance, wardName: HOSTILE[2] });
    await recordNews("An emergency arrives", { "Patient id": HOSTILE[2] });
    const unnamed =
      /- (button|combobox|listbox|textbox|searchbox|spinbutton|radio|tab|link)( \[.*\])?(:.*)?$/m;
    for (const step of [
      () => page.getByText("Why not sooner?").click(),
      () => page.locator("#board .place").last().click(),
      () => page.click("#tab-Theaters"),
      () => page.click("#tab-Changes"),
      () => page.click("#tab-Nurses"),
      () => page.locator(".nurse").first().click(),
      () => button("Record news…").click(),
      () => field("An emergency arrives").check(),
    ]) {
      await step();
      expect(await page.locator("img, svg, script").count()).toBe(2);
      expect(await page.locator("body").ariaSnapshot()).not.toMatch(unnamed);
    }
    expect(await page.textContent("h1")).toBe(HOSTILE[2]);
  });
});
