import { randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gunzipSync } from "node:zlib";
import { sha256 } from "@ihtc/disk";
import { solverBuild } from "@ihtc/solver";
import { afterEach, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { programBuild } from "../plan/program.ts";
import { ward } from "../testing/ward.ts";
import { execute } from "./execute.ts";

const isLinux = process.platform === "linux";
const shell = (script) => ["sh", "-c", script, "sh", "{output}"];

afterEach(() => vi.unstubAllEnvs());

/** Does one run, and returns its report with the files unpacked. `shipped` maps paths to scripts. */
async function run(fields, shipped = {}) {
  const texts = [ward.instanceFile, ...Object.values(shipped)];
  const job = {
    ...{ lease: randomUUID(), instance: sha256(ward.instanceFile), seed: 1, threads: 1, params: {} },
    ...{ timeLimit: 60, moves: null, deadline: 100, command: null, program: null, sameSolver: false },
    files: Object.entries(shipped).map(([path, text]) => ({
      path,
      executable: path.endsWith(".sh"),
      pieces: [sha256(text)],
    })),
    ...fields,
  };
  const inputs = new Map(texts.map((text) => [sha256(text), Buffer.from(text)]));
  const { message, files } = await execute(job, inputs, new AbortController().signal);
  return {
    ...message,
    solution: files && String(gunzipSync(files[0])),
    log: message.log && String(gunzipSync(Buffer.from(message.log, "base64"))),
  };
}

function script(text, name = "solver.sh") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text, { mode: 0o755 });
  return path;
}

describe.concurrent("at the deadline", () => {
  const slowToWrite = `trap 'sleep 0.5; echo late > "$1"; exit 7' TERM; sleep 600 & wait`;
  const wrapped = (wrapper) => ["sh", "-c", `${wrapper} sh -c "$0" sh "$1"; true`, slowToWrite, "{output}"];

  test.each([
    ["writes when it is told to stop", shell(slowToWrite)],
    ["has a wrapper that dies at once", wrapped("")],
    ["has a checkpoint, and has to be killed", shell('trap "" TERM; echo late > "$1"; sleep 600')],
    ...(isLinux ? [["is in a process group of its own", wrapped("timeout 600")]] : []),
  ])("a solver that %s gives its solution", async (_, command) => {
    const report = await run({ command, deadline: 2 });
    expect(report).toMatchObject({ type: "result", cutShort: true, exitStatus: 0, solution: "late\n" });
    expect(report.seconds).toBeGreaterThan(2);
  });

  test("a solver that leaves nothing has timed out, and its output is kept", async () => {
    expect(await run({ command: shell("echo thinking; sleep 600"), deadline: 2 })).toMatchObject({
      ...{ ending: "timeout", log: "thinking\n" },
      error: expect.stringMatching(/deadline of 2 s/),
    });
  });

  test("our own solver gives the best that it has", async () => {
    const report = await run({ timeLimit: null, moves: 1e13, deadline: 5 });
    expect(report).toMatchObject({ type: "result", cutShort: true, build: solverBuild });
  });
});

test("exit status 124 is a wrapper's deadline", async () => {
  expect(await run({ command: shell('echo x > "$1"; exit 124') })).toMatchObject({ cutShort: true });
  expect(await run({ command: shell("exit 124") })).toMatchObject({ ending: "timeout" });
});

test.skipIf(!isLinux)("a process that has left the group does not outlive its run", async () => {
  const { log } = await run({ command: shell("timeout 600 sleep 600 & echo $!; sleep 0.3") });
  const stat = `/proc/${Number(log)}/stat`;
  await expect.poll(() => !existsSync(stat) || / Z /.test(readFileSync(stat, "latin1"))).toBe(true);
});

test.skipIf(!isLinux)("processor time and memory are those of the solver behind its wrapper", async () => {
  const work = `const held = Buffer.alloc(200 * 2 ** 20, 1); while (process.cpuUsage().user < 4e5);
    setTimeout(() => console.log(held.length && JSON.stringify(process.resourceUsage())), 1000)`;
  const { usage, log } = await run({ command: ["sh", "-c", '"$0" -e "$1"; true', process.execPath, work] });
  const { userCPUTime, systemCPUTime } = JSON.parse(log);
  expect(Math.abs(usage.cpuSeconds - (userCPUTime + systemCPUTime) / 1e6)).toBeLessThan(0.2);
  expect(usage.peakMemoryMb).toBeGreaterThan(200);
  expect(usage.peakMemoryMb).toBeLessThan(300);
});

describe.skipIf(!isLinux)("with a memory limit", () => {
  const holding = (megabytes, milliseconds) =>
    `"$0" -e 'held = Buffer.alloc(${megabytes} * 2 ** 20, 1); setTimeout(() => {}, ${milliseconds})'`;
  const limited = (script) =>
    run({ command: ["sh", "-c", `${script}; echo x > "$1"`, process.execPath, "{output}"], memoryMb: 200 });

  test("a run ends as memory once its processes pass the limit together", async () => {
    const hold = holding(100, 600_000);
    expect(await limited(`${hold} & ${hold}`)).toMatchObject({
      ending: "memory",
      error: expect.stringContaining("more than its 200 MB"),
    });
  });

  test("a run below the limit is left alone, however much address space it has", async () => {
    expect(await limited(holding(50, 200))).toMatchObject({ type: "result" });
  });
});

test("a run gets its env, and thread counts where the user has set none", async () => {
  vi.stubEnv("MKL_NUM_THREADS", "5");
  for (const name of ["OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"]) vi.stubEnv(name, undefined);
  const command = shell(
    'echo "$MINE,$OMP_NUM_THREADS,$OPENBLAS_NUM_THREADS,$MKL_NUM_THREADS,$IHTC_RUN_ENV" > "$1"',
  );
  const job = { command, threads: 3, env: { MINE: "$HOME {seed}", OMP_NUM_THREADS: "7" } };
  expect((await run({ ...job, setsThreadVariables: true })).solution).toBe("$HOME {seed},7,3,5,\n");
  expect((await run({ ...job, setsThreadVariables: false })).solution).toBe("$HOME {seed},7,,5,\n");
});

test("a relative TMPDIR serves a solver that changes its folder, and is left empty", async () => {
  const folder = scratchFolder();
  vi.stubEnv("TMPDIR", relative(".", folder));
  const command = ["sh", "-c", 'cd /usr/bin && cp "$0" "$1"', "{instance}", "{output}"];
  expect((await run({ command })).solution).toBe(ward.instanceFile);
  expect((await run({ command: shell('mktemp > "$1" && rm "$(cat "$1")"') }, { a: "a" })).solution).toContain(
    folder,
  );
  expect(readdirSync(folder)).toEqual([]);
});

test("a run works among its own copies of the shipped files, with their run bits", async () => {
  const shipped = {
    "bin/go.sh": '#!/bin/sh\necho more >> data; test -x data || cat data > "$1"',
    data: "some\n",
  };
  for (let times = 0; times < 2; times++) {
    expect((await run({ command: ["bin/go.sh", "{output}"] }, shipped)).solution).toBe("some\nmore\n");
  }
});

test("a script that the coordinator lacks is known by the worker's copy", async () => {
  const builds = [];
  const path = script("");
  for (const text of ["exit 1", "exit 2"]) {
    writeFileSync(path, text);
    builds.push((await run({ command: ["sh", path], program: {} })).build);
  }
  expect(builds[0]).not.toBe(builds[1]);
});

describe("a worker is unfit for a command", () => {
  const SOLVER = '#!/bin/sh\necho x > "$1"\n';

  test.each([
    ["that it lacks", () => ["./no-such-solver"], /no file .*no-such-solver/],
    ["whose script it lacks", () => ["sh", "no-such-script.sh"], /no file .*no-such-script.sh/],
    ["with CRLF line ends", () => [script(SOLVER.replaceAll("\n", "\r\n"))], /CRLF/],
  ])("%s", async (_, command, reason) => {
    expect(await run({ command: command() })).toMatchObject({
      ending: "unfit",
      error: expect.stringMatching(reason),
    });
  });

  test("that is another version, unless it is the same solver, which then runs under its own build", async () => {
    const path = script(`${SOLVER}# edited`);
    const job = { command: [path, "{output}"], program: { [path]: sha256(SOLVER) } };
    expect(await run(job)).toMatchObject({
      ending: "unfit",
      error: expect.stringContaining(`${path} is not the version`),
    });
    expect(await run({ ...job, sameSolver: true })).toMatchObject({
      type: "result",
      build: programBuild({ [path]: sha256(`${SOLVER}# edited`) }),
    });
  });

  test("that is edited while it runs", async () => {
    const text = `${SOLVER}echo >> "$0"`;
    const path = script(text);
    expect(await run({ command: [path, "{output}"], program: { [path]: sha256(text) } })).toMatchObject({
      ending: "unfit",
    });
  });

  test("on the PATH only once that has stopped being the sweep's", async () => {
    const path = join(scratchFolder(), "bin", "mine");
    mkdirSync(join(path, ".."));
    vi.stubEnv("PATH", join(path, ".."));
    const runWith = (text) => {
      writeFileSync(path, text, { mode: 0o755 });
      return run({ command: ["mine", "{output}"], program: { "$PATH/mine": sha256(SOLVER) } });
    };
    expect((await runWith(`${SOLVER}#`)).build).toBe(programBuild({ "$PATH/mine": sha256(`${SOLVER}#`) }));
    expect((await runWith(SOLVER)).type).toBe("result");
    expect((await runWith(`${SOLVER}#`)).ending).toBe("unfit");
  });
});
