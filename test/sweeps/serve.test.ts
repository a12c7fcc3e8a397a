import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { eventually } from "../../packages/harness/src/testing/coordinate.ts";
import { scripted } from "../../packages/harness/src/testing/ward.ts";
import { browserPath, HOSTILE, useBrowser } from "../../packages/page/src/testing/browser.ts";
import { lab } from "./lab.ts";

describe.skipIf(!browserPath)("in a browser", () => {
  const open = useBrowser();

  it("serve follows a real sweep, keeps the reader's place, and leads to logs and schedules", async () => {
    const gate = 'if [ $2 = 2 ]; then touch "began-$$"; until [ -e go ]; do sleep 0.05; done; fi';
    const configs = [
      scripted(HOSTILE[0], "cat said.txt; exit 3"),
      scripted(HOSTILE[2], `${gate}; cp good.txt "$1"`),
    ];
    const trial = lab({ configs, seeds: 2, retries: 0, deadline: 600 });
    writeFileSync(join(trial.folder, "said.txt"), HOSTILE[3]);
    // The second slot does the other runs, wherever the shuffle puts the one that waits.
    const sweep = trial.startLocalSweep("--slots", "2");
    await trial.begun(1);
    const server = trial.start("serve", "--port", "0");
    const [url] = await once(server.child.stdout, "data");
    const page = await open(new URL(url));
    const shows = (selector, text) =>
      eventually(async () => expect(await page.textContent(selector)).toMatch(text));

    await shows("#progress tbody", /trialrunning/);
    expect(await page.locator("#workers tbody tr").count()).toBe(1);
    await shows("#gaps tbody", "0.00");
    await shows("#latest-failures", HOSTILE[0]);
    const failure = page.locator(
      `#${await page.locator("#latest-failures details").first().getAttribute("id")}`,
    );
    await failure.locator("summary").click({ position: { x: 4, y: 4 } });
    const heading = page.locator("#gaps th", { hasText: "Best" });
    await heading.dblclick();
    await page.evaluate(() => document.getElementById("gaps").scrollIntoView());

    trial.letGo();
    expect(await sweep.result).toMatchObject({ status: 1 });
    await shows("#progress tbody", /trialfinished4220/);
    await eventually(async () => expect(await page.textContent("#standings")).not.toContain("Unfinished"));
    expect(Math.abs((await page.locator("#gaps").boundingBox()).y)).toBeLessThan(2);
    expect(await heading.getAttribute("aria-sort")).toBe("descending");
    expect(await failure.innerText()).toContain(HOSTILE[3]);
    expect(await page.locator("img, script").count()).toBe(1);

    await failure.getByText("whole log").click();
    await shows("pre:last-of-type", HOSTILE[3]);
    await page.getByText("All runs").click();
    await page.getByRole("link", { name: "schedule" }).first().click();
    const [{ cost }] = trial.select("SELECT max(cost) AS cost FROM runs");
    await shows(".figures dd", cost.toLocaleString("en-US"));

    server.child.kill("SIGTERM");
    expect(await server.result).toMatchObject({ status: 143, stderr: expect.not.stringContaining("error") });
    await trial.expectNothingLeft();
  });
});
