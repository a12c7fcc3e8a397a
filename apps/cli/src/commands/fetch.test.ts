import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, generateInstance } from "@ihtc/model";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../../packages/disk/src/testing/files.ts";
import { serve } from "../../../../test/loopback-server.ts";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { ihtc } from "../testing/run-cli.ts";

const WARD = strToU8(formatInstance(generateInstance({ patients: 3, days: 3 })));
const series = (prefix, count) =>
  Array.from({ length: count }, (_, index) => `${prefix}${String(index + 1).padStart(2, "0")}.json`);
const SMALL = series("small", 9);
const zipOf = (names, more = {}) =>
  zipSync({ ...Object.fromEntries(names.map((name) => [name, WARD])), ...more });
const sending = (body) => (_, response) => response.end(body);

async function fetchFrom(listener, set = "small", cwd = scratchFolder()) {
  const result = await ihtc(["fetch", set, "--from", `${await serve(listener)}/files`], { cwd });
  return { ...result, written: readdirSync(cwd, { recursive: true }).sort() };
}

test("unpacks the set's files and no others, and prints the credit", async () => {
  const zip = zipOf([...SMALL.map((name) => `../${name}`), "../../stray.json", "__MACOSX/._small01.json"]);
  const { status, stdout, written } = await fetchFrom((request, response) =>
    response.end(request.url === "/files/ihtp_small.zip" ? zip : ""),
  );
  expect([status, written]).toEqual([0, ["data", ...SMALL.map((name) => join("data", name))]]);
  expect(stdout).toContain("CC BY 4.0");
});

test.each([
  ["answered 404", (_, response) => response.writeHead(404).end()],
  ["cannot be downloaded", (request) => request.destroy()],
  [
    "cannot be downloaded",
    (request, response) =>
      response.writeHead(200, { "content-length": 999 }).write("PK", () => request.destroy()),
  ],
  ["is not a zip", sending("<html>Please log in</html>")],
  ["damaged or incomplete", sending(zipOf(SMALL).subarray(0, 2000))],
  ["small09.json is missing", sending(zipOf(SMALL.slice(0, 8)))],
  ["small09.json: days is missing", sending(zipOf(SMALL, { "small09.json": strToU8("{}") }))],
])("writes nothing, and says what to get by hand: %s", async (cause, listener) => {
  const { status, stderr, written } = await fetchFrom(listener);
  expect([status, written]).toEqual([2, []]);
  expect(stderr).toContain(cause);
  expect(stderr).toContain("ihtp_small.zip by hand");
});

test("refuses files whose published hash differs", async () => {
  const { stderr, written } = await fetchFrom(sending(zipOf(series("i", 30))), "public");
  expect([stderr, written]).toEqual([expect.stringContaining("i01.json is not the official file"), []]);
});

test("can be repeated, but keeps a file that the user has changed", async () => {
  const cwd = scratchFolder();
  const again = () => fetchFrom(sending(zipOf(SMALL)), "small", cwd);
  expect((await again()).status).toBe(0);
  writeFileSync(join(cwd, "data/small05.json"), JSON.stringify(JSON.parse(Buffer.from(WARD).toString())));
  expect((await again()).status).toBe(0);
  writeFileSync(join(cwd, "data/small05.json"), "mine");
  expect(await again()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("small05.json is already there"),
  });
  expect(readFileSync(join(cwd, "data/small05.json"), "utf8")).toBe("mine");
});

test.skipIf(!officialData).each([
  ["public", 30],
  ["test", 10],
  ["small", 9],
  ["long", 24],
])("takes the official %s zip", async (set, count) => {
  const mirror = (request, response) =>
    response.end(readFileSync(officialPath(request.url.replace("/files", "ihtc2024/archives"))));
  const { status, written } = await fetchFrom(mirror, set);
  expect([status, written.length - 1]).toEqual([0, count]);
});
