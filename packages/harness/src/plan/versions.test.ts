import { execFileSync } from "node:child_process";
import { changeStore, deletePart } from "@ihtc/store";
import { describe, expect, test } from "vitest";
import { hasGit } from "../../../../test/prerequisites.ts";
import { planner } from "../testing/planned.ts";
import { ward } from "../testing/ward.ts";

const mine = { name: "mine", command: ["sh", "solver.sh", "{output}"], files: ["solver.sh"] };

/** A finished sweep of a script and our solver, with two seeds. */
function finished(config = mine, prepare = (_) => {}) {
  const trial = planner({ seeds: 2, configs: [config, { name: "default" }] });
  trial.write("solver.sh", "# one");
  prepare(trial);
  trial.finish();
  const names = () => trial.select("SELECT config FROM configs ORDER BY config_id").map((row) => row.config);
  return { ...trial, names };
}

const git = (cwd, ...args) =>
  execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.org", ...args], {
    cwd,
    encoding: "utf8",
  }).trim();

describe("--tag", () => {
  test("stores a changed config beside the old one, and reuses the rest", () => {
    const { write, finish, plan, names } = finished();
    expect(finish({ tag: true })).toBe(0);
    write("solver.sh", "# two");
    expect(plan().solvers.outdated).toEqual(["mine"]);
    expect(finish({ tag: true })).toBe(2);
    expect(names()).toEqual(["mine", "default", expect.stringMatching(/^mine@[0-9a-f]{7}$/)]);
  });

  test("takes a config whose runs have all failed, also after a start without it", () => {
    const { db, write, plan, names } = finished();
    changeStore(db, (store) => store.exec("UPDATE run SET status = 'failed' WHERE config_id = 1"));
    write("solver.sh", "# repaired");
    expect(plan().solvers.outdated).toEqual(["mine"]);
    plan({ tag: "repaired" });
    expect(names()).toEqual(["mine", "default", "mine@repaired"]);
  });

  test("is not needed to go on with a version, or to go back to one", () => {
    const { write, finish, plan, edit, select } = finished();
    write("solver.sh", "# two");
    finish({ tag: "two" });
    edit({ seeds: 3 });
    expect(finish()).toBe(2);
    write("solver.sh", "# one");
    expect(plan()).toMatchObject({
      missing: new Map([
        ["mine", 1],
        ["default", 0],
      ]),
      solvers: { outdated: [] },
    });
    expect(select("SELECT config FROM runs WHERE seed = 3 AND status = 'done' ORDER BY 1")).toEqual([
      { config: "default" },
      { config: "mine@two" },
    ]);
  });

  test("labels a grid as a whole, and refuses a label that other code has", () => {
    const grid = { ...mine, command: [...mine.command, "{noise}"], params: { noise: [1, 2] } };
    const { write, finish, names } = finished(grid);
    write("solver.sh", "# two");
    finish({ tag: "v2" });
    expect(names().slice(3)).toEqual(["mine@v2[noise=1]", "mine@v2[noise=2]"]);
    write("solver.sh", "# three");
    expect(() => finish({ tag: "v2" })).toThrow("Give --tag another label");
    expect(() => finish({ tag: "a[b]" })).toThrow("a label has");
  });

  test("takes changed settings too, as the refusal says", () => {
    const { edit, finish, names } = finished();
    edit({ configs: [mine, { name: "default", moves: 500 }] });
    expect(() => finish()).toThrow("--tag");
    expect(finish({ tag: "short" })).toBe(2);
    expect(names()).toEqual(["mine", "default", "default@short"]);
  });

  test("sets another build of our solver aside", () => {
    const { db, plan, finish, edit, names } = finished();
    changeStore(db, (store) => store.exec("UPDATE sweep SET solver_build = 'older'"));
    expect(plan().solvers.outdated).toEqual(["default"]);
    expect(finish({ tag: "new" })).toBe(2);
    edit({ seeds: 3 });
    expect([...plan().missing.keys()]).toEqual(["mine", "default@new"]);
    expect(names()).toEqual(["mine", "default", "default@new"]);
  });

  test.skipIf(!hasGit)("uses the git commit, and marks a tree with changes", () => {
    const { folder, write, finish, select } = finished(mine, ({ folder }) => {
      git(folder, "init", "--initial-branch=main");
      git(folder, "add", "solver.sh");
      git(folder, "commit", "-m", "one");
    });
    const first = git(folder, "rev-parse", "HEAD");
    for (const text of ["# two", "# three"]) {
      write("solver.sh", text);
      finish({ tag: true });
    }
    write("solver.sh", "# four");
    git(folder, "commit", "-am", "four");
    finish({ tag: true });
    const last = git(folder, "rev-parse", "HEAD");
    expect(select("SELECT config, git_commit FROM configs ORDER BY config_id").map(Object.values)).toEqual([
      ["mine", first],
      ["default", null],
      [`mine@${first.slice(0, 7)}-dirty`, `${first}-dirty`],
      [`mine@${first.slice(0, 7)}-dirty.2`, `${first}-dirty`],
      [`mine@${last.slice(0, 7)}`, last],
    ]);
  });

  test("each file is stored once, and is deleted with the last config that has it", () => {
    const { db, write, finish, select } = finished({ ...mine, files: ["solver.sh", "good.txt"] });
    write("solver.sh", "# two");
    finish({ tag: "two" });
    expect(select("SELECT 1 FROM code_file")).toHaveLength(3);
    changeStore(db, (store) => deletePart(store, { sweep: "trial", config: "mine" }));
    expect(select("SELECT 1 FROM code_file")).toHaveLength(2);
  });
});

describe("a trial", () => {
  test("plans a part of the file, and drops nothing", () => {
    const { write, plan, select } = planner({
      instances: ["*.json"],
      seeds: [7, 8],
      configs: [{ name: "a" }, { name: "b" }],
    });
    write("other.json", ward.instanceFile);
    plan();
    const { missing, sweep } = plan({ instances: ["w*"], configs: ["b"], seeds: 1 });
    expect([missing, sweep.seeds]).toEqual([new Map([["b", 1]]), [7]]);
    expect(select("SELECT 1 FROM runs")).toHaveLength(8);
    plan({ name: "quick", seeds: 3, configs: ["a"], instances: ["ward"] });
    expect(select("SELECT seed FROM runs WHERE sweep = 'quick' ORDER BY 1").map(({ seed }) => seed)).toEqual([
      1, 7, 8,
    ]);
    expect(() => plan({ configs: ["c"] })).toThrow('there is no config "c"');
  });
});

describe("a change in a key that ihtc ignores", () => {
  const closed = (days) => ward.instanceFile.replace('"capacity"', `"closed_days": [${days}], "capacity"`);

  test("makes another instance for a command", () => {
    const { write, plan, warnings } = finished(mine, ({ write }) => write("ward.json", closed(1)));
    expect(warnings).toEqual([expect.stringContaining("ignores rooms[].closed_days")]);
    write("ward.json", JSON.stringify(JSON.parse(closed(1))));
    plan();
    write("ward.json", closed(2));
    expect(() => plan()).toThrow("a command may read (rooms[].closed_days)");
  });

  test("does not matter to our solver", () => {
    const { write, finish } = finished({ name: "other", moves: 10 });
    write("ward.json", closed(2));
    expect(finish()).toBe(0);
  });
});
