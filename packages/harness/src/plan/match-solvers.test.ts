import { rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { changeStore } from "@ihtc/store";
import { expect, onTestFinished, test, vi } from "vitest";
import { planner } from "../testing/planned.ts";
import { programBuild } from "./program.ts";

const [FIRST, SECOND] = ["#!/bin/sh\necho 1\n", "#!/bin/sh\necho 2\n"];

/** A finished sweep of one seed, whose file has since gained a second. */
function extended(config, path = "solver.sh") {
  const trial = planner({ configs: [{ name: "mine", ...config, command: [...config.command, "{output}"] }] });
  vi.stubEnv("PATH", join(trial.folder, "bin") + delimiter + process.env.PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  trial.write("solver.sh", FIRST, 0o755);
  trial.write(path, FIRST, 0o755);
  trial.finish();
  trial.edit({ seeds: 2 });
  return trial;
}

test.each([
  ["solver.sh", { command: ["./solver.sh"] }],
  ["solver.sh", { command: ["sh", "solver.sh"] }],
  ["solver.sh", { command: ["sh", "-c", "cd . && ./solver.sh; exit 0"] }],
  ["bin/mine", { command: ["mine"] }],
  ["bin/mine", { command: ["env", "mine"] }],
  ["my settings.ini", { command: ["./solver.sh", "--settings=my settings.ini"] }],
  ["b.jar", { command: ["./solver.sh", "-cp", "a.jar:b.jar"] }],
  ["lib/search.py", { command: ["./solver.sh", "-m", "lib.search"] }],
  ["fast.ini", { command: ["./solver.sh", "{mode}.ini"], params: { mode: ["fast", "slow"] } }],
  ["lib/deep/moves.py", { command: ["./solver.sh"], files: ["lib"] }],
])("an edit of %s is refused: %j", (path, config) => {
  const { write, plan, select } = extended(config, path);
  write(path, SECOND);
  expect(() => plan()).toThrow(new RegExp(`${path.replace("bin/", "")} has changed.*--same-solver`));
  expect(select("SELECT * FROM runs WHERE seed = 2")).toEqual([]);
  write(path, FIRST);
  expect(plan().done).toBeGreaterThan(0);
});

test("a file that joins or leaves the shipped ones is a change, and Python's cache is none", () => {
  const { write, plan, folder } = extended({ command: ["./solver.sh"], files: ["lib"] }, "lib/a.py");
  write("lib/__pycache__/a.pyc", "x");
  expect(plan().done).toBe(1);
  write("lib/b.py", "x");
  rmSync(join(folder, "lib/a.py"));
  expect(() => plan()).toThrow("lib/a.py is gone and lib/b.py is new");
});

test("the word that it is the same solver is needed once for each change", () => {
  const { write, plan } = extended({ command: ["./solver.sh"] });
  const build = (options?) => programBuild(plan(options).sweep.configs[0].program);
  const first = build();
  write("solver.sh", SECOND);
  expect([build({ sameSolver: true }), build()]).toEqual([build(), expect.not.stringMatching(first)]);
  write("solver.sh", FIRST);
  expect(build).toThrow("has changed");
});

test("it also lets a sweep go on with another build of our solver", () => {
  const { finish, edit, plan, db } = planner();
  finish();
  changeStore(db, (store) => store.exec("UPDATE sweep SET solver_build = '0ld'"));
  edit({ seeds: 2 });
  expect(() => plan()).toThrow(/build 0ld.*--same-solver/);
  expect([plan({ sameSolver: true }).done, plan().done]).toEqual([1, 1]);
});

test("an edit is refused for other points of the grid, but not under a new name", () => {
  const config = { name: "mine", command: ["./solver.sh", "{tenure}", "{output}"], params: { tenure: [1] } };
  const { write, edit, finish } = extended(config);
  write("solver.sh", SECOND);
  edit({ configs: [{ ...config, params: { tenure: [2] } }] });
  expect(() => finish()).toThrow("solver.sh has changed");
  edit({ configs: [{ ...config, name: "better" }] });
  expect(finish()).toBe(1);
});

test("with no run left an edit is only remarked on, and is not forgotten", () => {
  const { write, edit, plan, warnings } = extended({ command: ["./solver.sh"] });
  write("solver.sh", SECOND);
  edit({ seeds: 1 });
  plan();
  expect(warnings).toEqual([expect.stringContaining("solver.sh has changed")]);
  edit({ seeds: 2 });
  expect(() => plan()).toThrow("solver.sh has changed");
});

test("a script may be fixed until it has given a result", () => {
  const { write, plan, finish, edit } = planner({ configs: [{ name: "mine", command: ["sh", "s.sh"] }] });
  write("s.sh", FIRST);
  plan();
  write("s.sh", SECOND);
  finish();
  edit({ seeds: 2 });
  expect(plan().done).toBe(1);
});

test.each([
  ["calls.txt", undefined, ["./solver.sh", "calls.txt"]],
  ["calls.txt", "", ["./solver.sh", "calls.txt"]],
  ["run.log", "earlier", ["./solver.sh", "--log=run.log"]],
  ["calls.txt", "earlier", ["sh", "-c", "./solver.sh >> calls.txt; wc calls.txt"]],
])("%s, which the runs write to, is no part of the solver (at first %j)", (path, atFirst, command) => {
  const { write, finish, edit, plan } = planner({ configs: [{ name: "mine", command }] });
  write("solver.sh", FIRST, 0o755);
  if (atFirst !== undefined) write(path, atFirst);
  const { program } = plan().sweep.configs[0];
  for (const seeds of [1, 2, 3]) {
    edit({ seeds });
    expect(finish()).toBe(1);
    write(path, `${seeds} runs`);
    expect(plan().sweep.configs[0].program).toEqual(program);
  }
});
