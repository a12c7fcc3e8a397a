import { chmodSync, copyFileSync, cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { sha256 } from "@ihtc/disk";
import { formatZip, listZip, zipChunks } from "@ihtc/formats/zip";
import { changeStore, readStore } from "@ihtc/store";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { ArchivePaths } from "./layout.ts";
import { verify } from "./verify.ts";
import { writeArchive } from "./write-archive.ts";

const RELEASES = new URL("../../../test/fixtures/released/", import.meta.url);
const OPTIONS = { version: "1.0.0", ihtcCommand: [] };
const SCRIPT = "echo solving";

/** A released database, in which the config "default" of the sweep "study" has become a command with stored code. */
function database(sql = "") {
  const path = join(scratchFolder(), "results.db");
  copyFileSync(new URL("3c86e08/results.db", RELEASES), path);
  chmodSync(path, 0o644);
  const [program, files] = [
    { "run.sh": sha256(SCRIPT) },
    [{ path: "run.sh", executable: true, sha256: sha256(SCRIPT) }],
  ];
  edit(
    path,
    `INSERT INTO code_file VALUES ('${sha256(SCRIPT)}', pack('${SCRIPT}'));
    INSERT INTO code VALUES ('c', NULL, '${JSON.stringify(program)}', '${JSON.stringify(files)}');
    UPDATE config SET code = 'c', command = '["./run.sh"]', program = '${JSON.stringify(program)}' WHERE id = 1; ${sql}`,
  );
  return path;
}

function edit(path, sql) {
  changeStore(path, (db) => {
    db.function("pack", (text) => gzipSync(text)).function("unpack", (gzip) => String(gunzipSync(gzip)));
    db.exec(sql);
  });
}

async function archive(db, options = {}) {
  const [path, warnings] = [join(scratchFolder(), "paper.zip"), []];
  await writeArchive(path, { ...OPTIONS, db, onWarning: (text) => warnings.push(text), ...options });
  const files = new Map(
    listZip(readFileSync(path), path).map(({ name, read }) => [name, Buffer.from(read())]),
  );
  return { path, files, warnings, text: Buffer.concat([...files.values()]).toString("latin1") };
}

/** The faults of an archive with one file changed by somebody who also corrects the list of hashes. */
async function faultsAfter({ path, files }, name, content) {
  const changed = new Map(files).set(name, content);
  const hashes = [...changed]
    .filter(([file]) => file !== "SHA256SUMS")
    .map(([file, bytes]) => `${sha256(bytes)}  ${file}\n`);
  writeFileSync(path, formatZip(changed.set("SHA256SUMS", hashes.join(""))));
  return (await verify(path, OPTIONS)).faults;
}

test.each(["3c86e08", "8d2b986"])(
  "the database of release %s verifies, and so does its archive",
  async (release) => {
    const folder = scratchFolder();
    cpSync(new URL(release, RELEASES), folder, { recursive: true });
    const db = join(folder, "results.db");
    const before = readFileSync(db);
    const checked = readStore(db, (store) => store.prepare("SELECT sum(verified) FROM runs").pluck().get());
    const [first, second] = [await archive(db), await archive(db)];
    for (const path of [db, first.path])
      expect(await verify(path, OPTIONS)).toMatchObject({ checked, faults: [] });
    expect([...first.files.keys()].filter((name) => name.startsWith("solutions/"))).toHaveLength(checked);
    expect(readFileSync(first.path).equals(readFileSync(second.path))).toBe(true);
    expect(readFileSync(db).equals(before)).toBe(true);
  },
);

describe("an archive", () => {
  const PRIVATE = `UPDATE sweep SET coordinator = 'process 1 on someone-laptop', file_text = '# for someone-laptop';
    UPDATE worker SET host = 'node-17', name = 'node-17:99';
    UPDATE sweep SET source = '/home/someone/work/study.yaml', note = 'on node-17, from /home/someone/data' WHERE id = 1;
    UPDATE sweep SET note = 'not for the paper' WHERE id = 2; UPDATE attempt SET error = 'at /scratch/someone';
    UPDATE config SET env = '{"API_TOKEN":"0123-4567-89"}', command = '["./run.sh", "node-17:80"]' WHERE id = 1; CREATE TABLE diary AS SELECT 'my own table'`;

  test("has the chosen sweeps, and no key, host or home folder", async () => {
    const { text, files, path } = await archive(database(PRIVATE), { sweeps: ["study"] });
    expect(text.match(/node-17|someone|0123-4567-89|not for the paper|my own table/g)).toBe(null);
    expect(text).toContain("on (host), from ~/data");
    expect(String(files.get("code/study/default/run.sh"))).toBe(SCRIPT);
    expect((await verify(path, OPTIONS)).faults).toEqual([]);
  });

  test("names hosts and folders if asked, but has no key even then", async () => {
    const { text } = await archive(database(PRIVATE), { keepNames: true });
    expect(new Set(text.match(/node-17|someone|0123-4567-89/g))).toEqual(new Set(["node-17", "someone"]));
  });

  test("leaves out a key that was listed among the files", async () => {
    const key = `{"secretKey": "${"k".repeat(40)}"}`;
    const { files, warnings, path } = await archive(
      database(`UPDATE code_file SET sha256 = '${sha256(key)}', gzip = pack('${key}');
        UPDATE code SET files = json_set(files, '$[0].sha256', '${sha256(key)}')`),
    );
    expect([files.has("code/study/default/run.sh"), warnings[0]]).toEqual([
      false,
      "Left out as secret: run.sh",
    ]);
    expect((await verify(path, OPTIONS)).unchecked.join()).toContain('"default" (run.sh)');
  });

  test("gives any names paths of their own, inside it", () => {
    const paths = new ArchivePaths();
    expect(["..", "a/b", "a:b", "A_b", "a/b"].map((name) => paths.child("code", name))).toEqual(
      ["__", "a_b", "a_b~2", "A_b~3", "a_b"].map((name) => `code/${name}`),
    );
  });
});

describe("verify", () => {
  const SWAP = "(SELECT solution_gzip FROM output WHERE run_id = 2)";

  test.each([
    [
      "UPDATE result SET cost = cost - 1 WHERE run_id = 1",
      /^run 1 .*cost is stored as 1105, but its solution gives 1106/,
    ],
    ["UPDATE result SET cost_delay = cost_delay + 1 WHERE run_id = 1", /^run 1 .*cost_delay/],
    [`UPDATE output SET solution_gzip = ${SWAP} WHERE run_id = 1`, /^run 1 /],
    [
      "UPDATE output SET solution_gzip = pack(unpack(solution_gzip) || ' ') WHERE run_id = 1",
      /^run 1 .*hash/,
    ],
    ["UPDATE output SET solution_gzip = x'00' WHERE run_id = 1", /^run 1 .*damaged/],
    ["DELETE FROM output WHERE run_id = 1", /^run 1 .*solution is missing/],
    ["UPDATE instance_file SET gzip = pack(unpack(gzip) || ' ') WHERE rowid = 1", /^instance ward1 .*hash/],
    ["UPDATE code_file SET gzip = pack('rm -r .')", /"default".*run.sh was changed/],
    [
      "UPDATE code SET files = json_set(files, '$[0].path', '../run.sh')",
      /"default".*leads out of its folder/,
    ],
    ["UPDATE instance SET ignored_keys = '{'", /JSON/],
    ["DROP VIEW runs; CREATE VIEW runs AS SELECT 1 AS cost", /view runs is missing or was changed/],
  ])("names the fault after %s", async (sql, fault) => {
    expect((await verify(database(sql), OPTIONS)).faults[0]).toMatch(fault);
  });

  test("finds each edited file of an archive, even with its hash corrected", async () => {
    const made = await archive(database());
    const names = [
      "solutions/study/default/seed1/sol_ward1.json",
      "code/study/default/run.sh",
      "instances/study/ward2.json",
    ];
    for (const name of [...names, "runs.csv", "table.tex"]) {
      expect(await faultsAfter(made, name, `${made.files.get(name)} `)).toEqual([
        `${name}: differs from the database`,
      ]);
    }
    expect(await faultsAfter(made, "../escape", "x")).toEqual(["../escape: the database has no such file"]);
    writeFileSync(made.path, formatZip(new Map(made.files).set("README.md", "All is well")));
    expect((await verify(made.path, OPTIONS)).faults).toEqual([expect.stringMatching(/^README.md: changed/)]);
  });

  test("takes an archive that was packed again inside a folder", async () => {
    const { path, files } = await archive(database());
    writeFileSync(
      path,
      formatZip(new Map([["paper/", ""], ...[...files].map(([name, bytes]) => [`paper/${name}`, bytes])])),
    );
    expect((await verify(path, OPTIONS)).faults).toEqual([]);
  });

  test("refuses a zip that is no archive, or that unpacks to too much", async () => {
    const path = join(scratchFolder(), "other.zip");
    const zip = Buffer.concat([...zipChunks([{ path: "notes.txt", content: ["a", "b"] }])]);
    writeFileSync(path, zip);
    await expect(verify(path, OPTIONS)).rejects.toThrow("not an archive of ihtc");
    zip.writeUInt32LE(2 ** 30, zip.indexOf("PK\x01\x02") + 24);
    writeFileSync(path, zip);
    await expect(verify(path, OPTIONS)).rejects.toThrow("more than the limit of 128 MB");
    writeFileSync(path, "cost,1\n");
    await expect(verify(path, OPTIONS)).rejects.toThrow("neither a zip nor a database");
  });
});
