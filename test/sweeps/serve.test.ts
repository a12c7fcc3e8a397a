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

  async function serve(trial) {
    const server = trial.start("serve", "--port", "0");
    const [url] = await once(server.child.stdout, "data");
    const page = await open(new URL(url));
    const shows = (selector, text) =>
      eventually(async () => expect(await page.textContent(selector)).toMatch(text));
    return { server, page, shows };
  }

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
    const { server, page, shows } = await serve(trial);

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
    await shows("#progress tbody", /trialfinished422002/);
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

  it("serve shows failed attempts at once, renews a run's page, and sees a kill", async () => {
    const waits = 'touch "began-$$"; until [ -e go ]; do sleep 0.05; done';
    // The first attempt crashes, and the second waits.
    const script = `if mkdir tried; then printf '\\033[31mred\\033[0m alert'; exit 3; fi; ${waits}; cp good.txt "$1"`;
    const trial = lab({ configs: [scripted("flaky", script)], deadline: 600 });
    const killed = trial.startLocalSweep();
    await trial.begun(1);
    const { page, shows } = await serve(trial);

    await shows("#progress tbody", /trialrunning100101/);
    await shows("#latest-failures", /attempt 1: crashed, to be tried again.*red alert/s);
    await shows("#failures", "to be tried again: 1 of flaky");
    await page.getByText("All runs").click();
    await shows("tbody", "running");

    killed.child.kill("SIGKILL");
    await shows("tbody", "pending");
    await page.goto(new URL("/runs?status=running", page.url()).href);
    await shows("#renewed", "No run matches");
    await page.goto(new URL("/runs/1", page.url()).href);
    await shows("#renewed", /Attempt 2: stopped.*Attempt 1: crashed.*red alert/s);

    trial.letGo();
    expect(await trial.startLocalSweep().result).toMatchObject({ status: 0 });
    await shows("#renewed", /feasible.*Attempt 3: finished/s);
  });

  it("serve searches runs as they are typed, sorts them by cost, and keeps the sorting", async () => {
    const configs = [
      scripted("Ärger[a=1,b=2]", 'cp good.txt "$1"'),
      scripted("bad", 'cp infeasible.txt "$1"'),
      { name: "ours" },
    ];
    const trial = lab({ configs, moves: 100_000 });
    await trial.startLocalSweep().result;
    const { page, shows } = await serve(trial);
    const column = (number) => page.locator(`tbody td:nth-child(${number})`).allTextContents();
    const viaSchedule = async (link, goBack) => {
      await link.click();
      await shows("h1", "ward");
      await goBack();
    };

    await shows("#gaps", "ours");
    const heading = page.locator("#gaps th", { hasText: "ours" });
    await heading.getByRole("button").press("Enter");
    await page.keyboard.press("Enter");
    await viaSchedule(page.locator("#gaps td a").first(), () => page.goBack());
    await eventually(async () => expect(await heading.getAttribute("aria-sort")).toBe("descending"));

    await page.getByText("All runs").click();
    const rising = trial
      .select("SELECT config FROM runs WHERE feasible ORDER BY cost")
      .map(({ config }) => config);
    for (const order of [rising, rising.toReversed()]) {
      await page.getByRole("link", { name: "Cost" }).click();
      await eventually(async () => expect(await column(3)).toEqual([...order, "bad"]));
    }
    await viaSchedule(page.getByRole("link", { name: "schedule" }).first(), () =>
      page.getByText("← Back").click(),
    );
    await shows("a.desc", "Cost");

    await page.getByLabel("Config").pressSequentially(" äRGER[A=1, b ");
    await page.keyboard.press("Enter");
    await eventually(async () => expect(await column(3)).toEqual(["Ärger[a=1,b=2]"]));
    await shows("a.desc", "Cost");
  });

  it("serve shows the stage, the leader and the progress in the middle of a tuning", async () => {
    const script = `echo >> calls; [ $(wc -l < calls) -gt 8 ] && touch began-1 && sleep 600
      if [ "$3" = good ]; then cp good.txt "$1"; else cp infeasible.txt "$1"; fi`;
    const trial = lab({
      command: ["sh", "-c", script, "sh", "{output}", "{options}"],
      space: { mode: { values: [HOSTILE[0], "good"], default: HOSTILE[0] } },
      params: { name: HOSTILE[2] },
      budget: { runs: 40 },
      deadline: 600,
    });
    trial.start("tune", "trial.yaml", "--workers=1", "--allow-commands");
    await trial.begun(1);
    const { page, shows } = await serve(trial);

    await shows("#leaders tbody", `trialsearchs2name = ${HOSTILE[2]}, mode = good`);
    await shows("#tuning h3", "trial: 8 runs so far, in the search");
    expect(await page.locator("#tuning svg").first().locator("circle").count()).toBe(2);
    expect(await page.textContent("#verdict")).toMatch(/^s2 /);
  }, 120_000);
});
