import { cpSync, mkdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { fillPlaceholders } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { describe, expect, test } from "vitest";
import { officialData, officialPath } from "../../../../test/official-data.ts";
import { Sqlite } from "../../../store/src/sqlite.ts";
import { planner } from "../testing/planned.ts";

const RELEASE = new URL("../../../../test/fixtures/released/3c86e08/", import.meta.url);

/** The database of release 3c86e08, after `change` has been made in its own schema. */
function released(change) {
  const trial = planner();
  cpSync(RELEASE, trial.folder, { recursive: true });
  mkdirSync(dirname(trial.db));
  trial.write("results/ihtc.db", readFileSync(new URL("results.db", RELEASE)));
  const db = new Sqlite(trial.db);
  change(db);
  db.close();
  return trial;
}

/** What that release stored for the command [sh, s.sh, "{rate}", 2.0] with rate: [1.0], in a JSON file. */
function oldCommand(status = "done") {
  const trial = released((db) =>
    db.exec(`UPDATE run SET status = '${status}' WHERE status = 'failed';
      UPDATE config SET name = 'mine[rate=1]', family = 'mine', given_params = '{"rate":1}', params = '{"rate":1}',
        command = '["sh","s.sh","{rate}","2","{output}"]' WHERE name = 'broken'`),
  );
  trial.write("s.sh", "echo 1");
  const resume = (rates, seeds, options = {}) => {
    const config = `{"name": "mine", "command": ["sh", "s.sh", "{rate}", 2.0, "{output}"], "params": {"rate": [${rates}]}}`;
    const text = `{"name": "study", "instances": "ward?.json", "moves": 20000, "seeds": ${seeds}, "configs": [${config}]}`;
    const { sweep, missing } = trial.plan(options, trial.write("study.json", text));
    return sweep.configs.map(({ name, command, givenParams }) =>
      [name, ...fillPlaceholders(command, givenParams).slice(2, 4), missing.get(name)].join(" "),
    );
  };
  return { ...trial, resume };
}

test("a command that got rounded numbers goes on getting them, and a new config does not", () => {
  const { resume, warnings } = oldCommand();
  expect(resume("1.0", 3)).toEqual(["mine[rate=1] 1 2 2"]);
  expect(warnings[0]).toMatch(/got 1 for 1.0 and 2 for 2.0.*new name/);
  expect(resume("1.0, 3.0", 3)).toEqual(["mine[rate=1] 1 2 2", "mine[rate=3.0] 3.0 2.0 6"]);
});

test("one that has only failed gets them as written", () => {
  expect(oldCommand("failed").resume("1.0", 2, { retryFailed: true })).toEqual(["mine[rate=1.0] 1.0 2.0 4"]);
});

test("a command's files are recorded when its sweep is first resumed", () => {
  const { resume, write, warnings } = oldCommand();
  resume("1.0", 2);
  expect(warnings).toContainEqual(expect.stringContaining("no record of its command's files"));
  write("s.sh", "echo 2");
  expect(() => resume("1.0", 3)).toThrow("s.sh has changed");
});

test("an instance that was saved again since resumes", () => {
  const { write, plan, folder } = released(() => {});
  write("ward1.json", readFileSync(`${folder}/ward1.json`, "utf8").replaceAll("\n", "\r\n"));
  expect(plan({}, `${folder}/study.yaml`).done).toBe(12);
});

describe.skipIf(!officialData)("official data", () => {
  test("an official instance that was stored minified gains its record", () => {
    const text = JSON.stringify(
      JSON.parse(readFileSync(officialPath("ihtc2024/instances/i01.json"), "utf8")),
    );
    const { select } = released((db) => {
      db.prepare("INSERT INTO instance_file VALUES (?, ?)").run(sha256(text), gzipSync(text));
      db.prepare("UPDATE instance SET sha256 = ? WHERE id = 1").run(sha256(text));
    });
    expect(select("SELECT instance, record FROM instances WHERE sweep = 'study'")).toEqual([
      { instance: "ward1", record: 3842 },
      { instance: "ward2", record: null },
    ]);
  });
});
