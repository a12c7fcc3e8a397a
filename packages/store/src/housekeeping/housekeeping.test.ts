import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { refusal, scratchFolder } from "../../../disk/src/testing/files.ts";
import { loadSolutionFile } from "../load.ts";
import { SweepLock } from "../lock.ts";
import { changeStore, openForWriting, readStore } from "../open.ts";
import { Sqlite } from "../sqlite.ts";
import { VIEWS } from "../views.ts";
import { deletePart, previewDeletion } from "./delete.ts";
import { renamePart, setNote } from "./label.ts";
import { mergeDatabases } from "./merge.ts";
import { DETAIL_TABLES, SHARED_TABLES } from "./tables.ts";

const RELEASED = new URL("../../../../test/fixtures/released/3c86e08/results.db", import.meta.url);

/** The released file: the sweep "study", whose run 1 is default on ward1 with seed 1, and an imported one. */
function released(sql = "") {
  const path = join(scratchFolder(), "results.db");
  copyFileSync(RELEASED, path);
  new Sqlite(path).exec(sql).close();
  return path;
}

function current(sql = "") {
  const path = released();
  changeStore(path, (db) => db.exec(sql));
  return path;
}

const select = (path, sql) => readStore(path, (db) => db.prepare(sql).raw().all());
const tables = (path) =>
  select(path, "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'").flat();

/** All that a user can see, but for the ids. */
function contents(path) {
  const line = (row) => JSON.stringify(row, (key, value) => (key.endsWith("_id") ? undefined : value));
  return readStore(path, (db) => ({
    views: Object.keys(VIEWS).map((view) => db.prepare(`SELECT * FROM ${view}`).all().map(line).sort()),
    solutions: db
      .prepare("SELECT run_id FROM runs")
      .pluck()
      .all()
      .map((id) => `${loadSolutionFile(db, id)}`)
      .sort(),
  }));
}

/** A row for each table that the released file leaves empty. */
const RARE_ROWS = `INSERT INTO known_cost VALUES ('bound', 'ward1', NULL, 900, 'a paper', 1);
  INSERT INTO log VALUES (1, x'00');
  INSERT INTO tuning (sweep_id) VALUES (1); INSERT INTO trial VALUES (1, 1, 1, 'search');
  INSERT INTO code_file VALUES ('f', x'00'); INSERT INTO code VALUES ('c', NULL, '{}', '[{"sha256": "f"}]');
  UPDATE attempt SET code = 'c' WHERE id = 1;`;

const FORGET_RESULT = (runs) =>
  ["output", "search", "result"].map((table) => `DELETE FROM ${table} WHERE run_id IN (${runs});`).join("");

describe("tables.ts", () => {
  test("has every table", () => {
    const listed = [...Object.entries(DETAIL_TABLES).flat(2), ...Object.keys(SHARED_TABLES), "known_cost"];
    expect(listed.sort()).toEqual(tables(current()).sort());
  });

  test("a column that refers to another row is one that a merge translates", () => {
    const translated = [
      ...["config", "instance", "worker"].map((table) => `${table}.sweep_id`),
      ...["run.config_id", "run.instance_id", "run.attempt_id", "attempt.run_id", "attempt.worker_id"],
      ...Object.entries(DETAIL_TABLES).flatMap(([owner, list]) =>
        list.map((table) => `${table}.${owner}_id`),
      ),
    ];
    const sql = `SELECT owner.name || '.' || field.name FROM sqlite_schema AS owner, pragma_table_info(owner.name) AS field
      WHERE owner.type = 'table' AND field.name GLOB '*_id'`;
    expect(select(current(), sql).flat().sort()).toEqual(translated.sort());
  });

  test("a merge copies a new column of any table", () => {
    const names = tables(current());
    const withColumn = (value) =>
      names.map((table) => `ALTER TABLE ${table} ADD COLUMN extra DEFAULT ${value};`).join("");
    const target = join(scratchFolder(), "all.db");
    openForWriting(target).exec(withColumn(0)).close();
    mergeDatabases(target, [current(withColumn(1))]);
    for (const table of names)
      expect(select(target, `SELECT 1 FROM ${table} WHERE NOT extra`), table).toEqual([]);
  });
});

describe("merging", () => {
  test("a released file into a new one carries all of it, and leaves it as it is", () => {
    const [source, target] = [released(), join(scratchFolder(), "all.db")];
    expect(mergeDatabases(target, [source]).map(({ added }) => added)).toEqual([16, 2]);
    expect(contents(target)).toEqual(contents(source));
    expect(readFileSync(source).equals(readFileSync(released()))).toBe(true);
    expect(mergeDatabases(target, [source, target]).map(({ added, completed }) => added + completed)).toEqual(
      [0, 0, 0, 0],
    );
    expect(contents(target)).toEqual(contents(source));
  });

  test("knows every table", () => {
    const source = current(RARE_ROWS);
    const target = join(scratchFolder(), "all.db");
    mergeDatabases(target, [source]);
    for (const table of tables(source)) {
      const count = `SELECT count(*) FROM ${table}`;
      expect(select(source, count), `${table} needs a row in this test`).not.toEqual([[0]]);
      expect(select(target, count), table).toEqual(select(source, count));
    }
  });

  test("two halves of a sweep make the whole, in either order", () => {
    const half = (seed) => {
      const runs = `SELECT id FROM run WHERE seed = ${seed} AND config_id <= 4`;
      return released(`${FORGET_RESULT(runs)} DELETE FROM attempt WHERE run_id IN (${runs});
        UPDATE run SET status = 'pending', attempts = 0, attempt_id = NULL WHERE id IN (${runs})`);
    };
    for (const [target, source] of [
      [half(1), half(2)],
      [half(2), half(1)],
    ]) {
      expect(mergeDatabases(target, [source])[0]).toMatchObject({ added: 0, completed: 8, unchanged: 8 });
      const study = "SELECT * FROM runs WHERE sweep = 'study' ORDER BY run_id";
      expect(select(target, study)).toEqual(select(released(), study));
    }
  });

  test("an attempt that was under way in a common copy is completed, not doubled", () => {
    const target = released(`${FORGET_RESULT(1)} UPDATE run SET status = 'running' WHERE id = 1;
      UPDATE attempt SET ending = NULL WHERE run_id = 1`);
    const copy = join(scratchFolder(), "copy.db");
    mergeDatabases(copy, [target]);
    expect(select(copy, "SELECT status, ending FROM runs WHERE run_id = 1")).toEqual([
      ["pending", "stopped"],
    ]);
    mergeDatabases(target, [released()]);
    expect(contents(target)).toEqual(contents(released()));
  });

  test("a point of a grid under another name is the same config", () => {
    const target = released("UPDATE config SET name = 'hot' WHERE id = 2");
    expect(mergeDatabases(target, [released()])[0]).toMatchObject({ added: 0, unchanged: 16 });
    expect(contents(target)).toEqual(contents(released()));
  });

  /** The config 1 as a command, in a grid of its own. */
  const withCommand = ({ name = "mine", argument = "{tenure}", params = {}, script = "v1" }) =>
    current(`UPDATE config SET name = '${name}', family = 'mine', command = '["./solve", "${argument}"]',
      given_params = '${JSON.stringify(params)}', params = '{}', program = '{"solve": "${script}"}' WHERE id = 1`);
  const point = (tenure, script) =>
    withCommand({ name: `mine[tenure=${tenure}]`, params: { tenure }, script });

  test("a command is known by the arguments that it gets", () => {
    const target = withCommand({ argument: "10" });
    expect(mergeDatabases(target, [point("10"), withCommand({ argument: "10" })])).toMatchObject(
      Array(4).fill({ added: 0 }),
    );
    expect(contents(target)).toEqual(contents(point("10")));
    const [whole, fraction] = ["1", "1.0"].map((tenure) => withCommand({ params: { tenure } }));
    expect(refusal(() => mergeDatabases(whole, [fraction]))).toContain('"mine" differs in command');
  });

  test.each(["10", "20"])(
    "an edited script joins the grid, at tenure=%s, only as the same solver",
    (tenure) => {
      const [target, source] = [point("10"), point(tenure, "v2")];
      expect(refusal(() => mergeDatabases(target, [source]))).toContain("the files of its command: solve");
      const [{ added }] = mergeDatabases(target, [source], { sameSolver: true });
      expect(added).toBe(tenure === "10" ? 0 : 4);
    },
  );

  test("a command from before its files were recorded learns them", () => {
    const target = point("10");
    changeStore(target, (db) => db.exec("UPDATE config SET program = NULL"));
    mergeDatabases(target, [point("10")]);
    expect(contents(target)).toEqual(contents(point("10")));
  });

  test("sweeps that are named only after their files are one if they share a config", () => {
    const from = (folder, suffix = "") =>
      current(`UPDATE sweep SET source = '/${folder}/study.yaml', spec = '{}' WHERE id = 1;
        UPDATE config SET name = name || '${suffix}', family = family || '${suffix}'`);
    expect(mergeDatabases(from("a"), [from("b")])[0]).toMatchObject({ unchanged: 16 });
    expect(refusal(() => mergeDatabases(from("a"), [from("b", "2")]))).toContain("/b/study.yaml there");
  });

  test.each([
    ["mine", "theirs", "mine\ntheirs"],
    ["not checked", "checked", "not checked\nchecked"],
    ["mine", "mine\ntheirs", "mine\ntheirs"],
  ])("keeps the notes %j and %j, once", (own, theirs, joined) => {
    const [target, source] = [own, theirs].map((note) => current(`UPDATE sweep SET note = '${note}'`));
    mergeDatabases(target, [source, source]);
    expect(select(target, "SELECT DISTINCT note FROM sweeps")).toEqual([[joined]]);
  });

  test("leaves no new file after a conflict", () => {
    const folder = scratchFolder();
    const others = [released(), current("UPDATE result SET cost = 7 WHERE run_id = 1")];
    expect(refusal(() => mergeDatabases(join(folder, "new.db"), others))).toContain("conflict");
    expect(readdirSync(folder)).toEqual([]);
  });

  test.each([
    [
      "UPDATE result SET cost = 7 WHERE run_id = 1",
      "default on ward1, seed 1, costs 1106 here, but costs 7 there",
    ],
    ["UPDATE config SET move_limit = 5 WHERE id = 1", 'the config "default" differs in moves'],
    ["UPDATE sweep SET solver_build = 'other' WHERE id = 1", "c82ebc26fe13 here, and of other there"],
    ["UPDATE instance SET content_hash = 'x' WHERE id = 1", '"ward1" is another instance'],
    ["UPDATE instance SET ignored_hash = 'x' WHERE id = 1", '"ward1" is another instance'],
    ["UPDATE sweep SET imported = 1", "imported"],
  ])("%s is a conflict, which is named, and nothing is written", (change, message) => {
    const [target, harmless] = [released(), current("UPDATE sweep SET name = name || '2'")];
    const before = readFileSync(target);
    expect(refusal(() => mergeDatabases(target, [harmless, current(change)]))).toContain(message);
    expect(readFileSync(target).equals(before)).toBe(true);
  });

  test("after the renaming that a conflict asks for, both sweeps are kept", () => {
    const target = released("UPDATE result SET cost = 7 WHERE run_id = 1");
    changeStore(target, (db) => renamePart(db, { sweep: "study" }, "mine"));
    mergeDatabases(target, [released(), released()]);
    expect(select(target, "SELECT sweep, count(*) FROM attempts GROUP BY 1")).toEqual([
      ["mine", 16],
      ["study", 16],
    ]);
  });

  test("a missing file makes no target", () => {
    const target = join(scratchFolder(), "all.db");
    expect(refusal(() => mergeDatabases(target, ["absent.db"]))).toContain("absent.db: no such database");
    expect(existsSync(target)).toBe(false);
  });
});

describe("deleting", () => {
  test("a grid takes its points, and leaves the rest", () => {
    const path = released();
    const part = { sweep: "study", config: "hot" };
    expect(readStore(path, (db) => previewDeletion(db, part))).toEqual(
      ["0.2", "0.4"].map((value) => ({
        config: `hot[ward.startTemperature=${value}]`,
        runs: 4,
        results: 4,
        solutions: 4,
      })),
    );
    const others = "SELECT * FROM runs WHERE config NOT LIKE 'hot%'";
    const before = select(path, others);
    changeStore(path, (db) => deletePart(db, part));
    expect(select(path, "SELECT * FROM runs").sort()).toEqual(before.sort());
  });

  test("every sweep leaves no row in any table", () => {
    const path = current(RARE_ROWS);
    for (const [sweep] of select(path, "SELECT sweep FROM sweeps"))
      changeStore(path, (db) => deletePart(db, { sweep }));
    for (const table of tables(path).filter((name) => name !== "known_cost"))
      expect(select(path, `SELECT * FROM ${table}`), table).toEqual([]);
  });
});

test("renaming a grid renames its points, and a name that is taken is refused", () => {
  const path = released();
  const rename = (config, to) => changeStore(path, (db) => renamePart(db, { sweep: "study", config }, to));
  expect(refusal(() => rename("default", "hot"))).toContain('has a config "hot" already');
  expect(refusal(() => rename("hott", "warm"))).toContain('Did you mean "hot"?');
  expect(refusal(() => rename("hot", " "))).toContain("A name has 1 to 200 characters");
  rename("hot", "it's 100%");
  expect(select(path, "SELECT config, family FROM configs WHERE config_id = 2")).toEqual([
    ["it's 100%[ward.startTemperature=0.2]", "it's 100%"],
  ]);
});

test("a sweep that is running is left alone", () => {
  const path = current();
  const coordinator = openForWriting(path);
  const lock = new SweepLock(coordinator, "study");
  const sweep = "study";
  for (const change of [
    (db) => deletePart(db, { sweep }),
    (db) => renamePart(db, { sweep }, "x"),
    (db) => setNote(db, sweep, "x"),
  ]) {
    expect(refusal(() => changeStore(path, change))).toContain('"study" is running');
  }
  expect(refusal(() => mergeDatabases(path, [released()]))).toContain('"study" is running');
  lock.release();
  coordinator.close();
  expect(changeStore(path, (db) => setNote(db, sweep, "x"))).toBe(null);
});
