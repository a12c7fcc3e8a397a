import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readInstance, readSolution } from "@ihtc/model/files";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { useBrowser } from "../../../page/src/testing/browser.ts";
import { renderEditor } from "../render-editor.ts";

/** Starts a browser for the suite. Returns a function that opens the editor, and gives what a planner does there. */
export function useEditor() {
  const open = useBrowser();
  return async (documents, options = {}) => {
    const folder = scratchFolder();
    const path = join(folder, "editor.html");
    writeFileSync(path, renderEditor({ wardName: "ward.json", scheduleName: "schedule.json", ...documents }));
    return planner(await open(path, { viewport: { width: 1280, height: 800 }, ...options }), folder);
  };
}

function planner(page, folder) {
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const field = (name) => page.getByLabel(name, { exact: true });
  const number = async (id) => Number((await page.textContent(id)).replaceAll(",", ""));

  async function pointAt(target) {
    await target.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await target.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
  }

  return {
    page,
    button,
    field,
    person: (id) => page.locator(".person").getByText(id, { exact: true }),
    figures: async () => ({ cost: await number("#cost"), violations: await number("#violations") }),

    /** Leaves the mouse down, over the target. */
    async dragTo(source, target) {
      await pointAt(source);
      await page.mouse.down();
      await page.mouse.move(5, 5);
      await pointAt(target);
    },

    async recordNews(title, answers = {}) {
      await button("Record news…").click();
      await field(title).check();
      for (const [name, value] of Object.entries(answers)) {
        const control = page.getByRole("dialog").getByLabel(name, { exact: true });
        if (typeof value === "object") await control.selectOption(value);
        else await control.fill(String(value));
      }
      await button("Record").click();
    },

    /** Stops the search as soon as it has a feasible schedule. */
    async search(kind) {
      await field("Search for").selectOption("10 min");
      await button(kind).click();
      await page.getByText("Best so far: feasible").waitFor();
      await button("Stop").click();
      await button("Accept").waitFor();
    },

    /** Saves both files, and reads them. */
    async save(format = "JSON") {
      await button("Save…").click();
      const paths = [];
      for (const part of ["ward", "schedule"]) {
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          button(`Save ${part} as ${format}`).click(),
        ]);
        paths.push(join(folder, download.suggestedFilename()));
        await download.saveAs(paths.at(-1));
      }
      await page.keyboard.press("Escape");
      const instance = readInstance(paths[0]);
      return { paths, instance, solution: readSolution(paths[1], instance) };
    },
  };
}
