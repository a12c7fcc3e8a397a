// What both soaks share: the sweep, the pace of the faults, and the checks on the results.
import { randomInt } from "node:crypto";
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { groupBy } from "@ihtc/basics";
import { solverBuild } from "@ihtc/solver";
import { loadReplayFile, loadSolutionFile, readStore } from "@ihtc/store";
import type { Machine } from "./network.ts";
import {
  check,
  checkOneResultPerRun,
  DB,
  queryValue,
  type Started,
  start,
  waitFor,
  writeSweep,
  writeWard,
} from "./trial.ts";

export const LEASE_SECONDS = 2;
export const STAND_IN_FILES = ["stand-in.sh", "ward.solution"];
const PAUSES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** A process that is kept going on one machine. */
export class Service {
  /** The latest first. */
  readonly starts: Started[] = [];

  constructor(
    readonly machine: Machine,
    private readonly command: readonly string[],
  ) {
    this.start();
  }

  get process(): Started {
    return this.starts[0];
  }

  /** Kills it, and starts it again. */
  async restart(): Promise<void> {
    this.process.child.kill("SIGKILL");
    await this.process.exitStatus;
    await sleep(randomInt(1000));
    this.start();
    await sleep(1000);
  }

  private start(): void {
    this.starts.unshift(start(this.machine.inside(...this.command)));
  }
}

export interface Fault {
  readonly kind: string;
  readonly machine: Machine;
  /** Resolves when the cause is gone. */
  readonly cause: () => Promise<void>;
}

interface DoneRun {
  readonly run_id: number;
  readonly config: string;
  readonly seed: number;
  readonly ended_at: string;
  readonly solver_build: string;
}

/** A sweep of our solver, and of a stand-in that signs its solutions, so that one stored under the wrong run would show. */
export class SoakSweep {
  readonly spec: string;
  private readonly runs: number;
  private readonly faults: Fault[] = [];
  private readonly resultsSeen = new Set<string>();
  private readonly startedAt = performance.now();

  /** `standInKeys` are added to the stand-in's config. */
  constructor(seeds: number, standInKeys: object = {}) {
    this.runs = seeds * (PAUSES.length + 1);
    writeWard("ward", 10, 7);
    writeFileSync(
      "stand-in.sh",
      `sleep "$1" && sed "1s/{/{ \\"signed\\": \\"$1 $2\\",/" ward.solution > "$3"\n`,
    );
    const command = ["sh", "stand-in.sh", "{pause}", "{seed}", "{output}"];
    const configs = [
      { name: "solver" },
      { name: "stand-in", params: { pause: PAUSES }, command, ...standInKeys },
    ];
    this.spec = writeSweep("soak", { instances: ["ward.json"], seeds, moves: 10_000, configs });
  }

  /**
   * Causes faults, each chosen at random among the `possible` ones, and one at a time on each machine.
   * They are paced by progress, so that they fall within the sweep on a machine of any speed.
   */
  async causeFaults(count: number, possible: (faultNumber: number) => Fault[]): Promise<void> {
    const ongoing = new Map<Machine, Promise<unknown>>();
    for (let number = 1; number <= count; number++) {
      const due = (0.8 * this.runs * number) / count;
      await waitFor(`result ${due}`, 600, () => queryValue("SELECT count(*) FROM result") >= due);
      const done = doneRuns();
      if (done.length === this.runs) break;
      for (const row of done) this.resultsSeen.add(JSON.stringify(row));
      const fault = await waitFor("a machine to recover", 120, () => {
        const choices = possible(number).filter(({ machine }) => !ongoing.has(machine));
        return choices[randomInt(choices.length || 1)];
      });
      console.log(`${done.length} runs done: ${fault.kind} on ${fault.machine.name}`);
      this.faults.push(fault);
      const recovered = fault.cause().then(() => ongoing.delete(fault.machine));
      ongoing.set(fault.machine, recovered);
    }
    await Promise.all(ongoing.values());
  }

  /** Waits for the sweep to end, and checks what it has stored. */
  async checkEnd(coordinator: Service, leastFaults: number): Promise<void> {
    await waitFor("the sweep to end", 1800, () => coordinator.process.child.exitCode !== null);
    console.log(`\nThe sweep took ${Math.round((performance.now() - this.startedAt) / 1000)} s`);
    const kinds = [...groupBy(this.faults, ({ kind }) => kind)].map(([kind, all]) => `${kind} ${all.length}`);
    check(this.faults.length >= leastFaults, `${this.faults.length} faults: ${kinds.sort().join(", ")}`);
    check((await coordinator.process.exitStatus) === 0, "the coordinator exits with status 0");
    checkOneResultPerRun(this.runs);
    const final = doneRuns();
    for (const row of final) this.resultsSeen.delete(JSON.stringify(row));
    check(this.resultsSeen.size === 0, `${this.resultsSeen.size} results changed or vanished once stored`);
    checkOrigins(final);
  }
}

/** Drops packets in one direction or both, for a time that may or may not outlast `seconds`. */
export function partition(machine: Machine, seconds: number): Fault {
  const directions = [["input"], ["output"], ["input", "output"]] as const;
  const cause = async (): Promise<void> => {
    machine.partition(directions[randomInt(directions.length)]);
    await sleep(randomInt(500, seconds * 2500));
    machine.heal();
  };
  return { kind: "partition", machine, cause };
}

function doneRuns(): DoneRun[] {
  const sql = "SELECT run_id, config, seed, ended_at, solver_build FROM runs WHERE status = 'done'";
  return readStore(DB, (db) => db.prepare<[], DoneRun>(sql).all());
}

function checkOrigins(runs: readonly DoneRun[]): void {
  readStore(DB, (db) => {
    const wrongSolutions = runs.filter(({ run_id, config, seed }) => {
      const pause = /pause=(.*)\]/.exec(config)?.[1];
      return JSON.parse(String(loadSolutionFile(db, run_id))).signed !== (pause && `${pause} ${seed}`);
    }).length;
    check(
      wrongSolutions === 0,
      `${wrongSolutions} solutions are of another run, or another version of the stand-in`,
    );
    const wrongBuilds = runs.filter(({ run_id, config, solver_build }) => {
      if (config !== "solver") return false;
      const ran = JSON.parse(String(loadReplayFile(db, run_id))).solverBuild;
      return ran !== solverBuild || solver_build !== solverBuild;
    }).length;
    const builds = new Set(runs.map((run) => run.solver_build)).size;
    check(
      wrongBuilds === 0 && builds === 2,
      `${wrongBuilds} runs are of another build, and the two solvers have ${builds} builds`,
    );
  });
}
