import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { validate } from "@ihtc/validator";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { ihtc } from "../testing/run-cli.ts";

const input = (name) =>
  fileURLToPath(new URL(`../../../../test/fixtures/inputs/${name}.json`, import.meta.url));

async function edit(...files) {
  const output = join(scratchFolder(), "editor.html");
  expect((await ihtc(["edit", ...files, "-o", output])).status).toBe(0);
  const page = readFileSync(output, "utf8");
  expect(page.length).toBeLessThan(1.5e6);
  return JSON.parse(page.match(/id="documents">(.*?)<\/script>/)[1]);
}

test("with no file, the page holds a feasible example", async () => {
  const { instance, solution } = await edit();
  expect(validate(instance, solution).feasible).toBe(true);
});

test("the page holds the files, and names them without their folders", async () => {
  expect(await edit(input("instance"), input("solution"))).toMatchObject({
    wardName: "instance.json",
    scheduleName: "solution.json",
    instance: { days: 3 },
    solution: { admissions: { length: 4 } },
  });
});
