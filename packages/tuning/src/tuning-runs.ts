import { distinct, InputError } from "@ihtc/basics";
import type { Config, OpenSweep } from "@ihtc/harness";
import { type RunRecord, type Store, type StoredTuning, secondsOfAttempts } from "@ihtc/store";
import { type Setting, stageOf, type Trial, type TrialResult, Tuner } from "@ihtc/tuner";
import type { Tuning } from "./read-tuning.ts";

/** If this many runs fail before one succeeds, it is the solver that is broken, and not the settings. */
const FAILURES_TO_STOP = 20;
/** Runs wait in the queue for this share of the workers, so that none waits while the model thinks. */
const QUEUED_SHARE = 0.5;

/** Joins a tuner to an open sweep: its trials become runs, and their results are told to it. */
export class TuningRuns {
  readonly tuner: Tuner;
  readonly #tuning: Tuning;
  readonly #sweep: OpenSweep;
  readonly #db: Store;
  readonly #earlier: number;
  readonly #underWay = new Map<number, Trial>();
  readonly #configNames = new Map<Trial, string>();
  /** By the key of a setting, outside the final tests. */
  readonly #settingNames = new Map<string, string>();
  readonly #failures: RunRecord[] = [];
  #successes = 0;

  /** Takes up the runs that the sweep has stored. `earlier` is as for a `Tuner`. */
  constructor(tuning: Tuning, sweep: OpenSweep, db: Store, earlier: number) {
    this.#tuning = tuning;
    this.#sweep = sweep;
    this.#db = db;
    this.#earlier = earlier;
    const trials = sweep.storedRuns().map((run) => this.#restore(run));
    this.tuner = new Tuner(tuning.task, trials, earlier);
    this.#queue(trials.filter(({ result }) => !result));
  }

  /** Resolves to false if the sweep is stopped before the tuner has had all its runs. */
  async finish(): Promise<boolean> {
    await this.#topUp();
    if (this.#underWay.size === 0) return true;
    for await (const ended of this.#sweep.results()) {
      for (const run of ended) {
        const trial = this.#underWay.get(run.id);
        if (trial) this.tuner.tell(trial, this.#resultOf(run));
        this.#underWay.delete(run.id);
      }
      this.#stopIfBroken(FAILURES_TO_STOP);
      await this.#topUp();
      if (this.#underWay.size > 0) continue;
      this.#stopIfBroken(1);
      return true;
    }
    return false;
  }

  /** The config under which a setting was last run. */
  configNameOf(setting: Setting): string {
    const { space } = this.#tuning.task;
    const key = space.keyOf(setting);
    return this.#nameFor(this.tuner.trials.findLast((trial) => space.keyOf(trial.setting) === key) as Trial);
  }

  finalists(): StoredTuning["finalists"] {
    for (const stage of ["test", "race"]) {
      const trials = this.tuner.trials
        .slice(this.#earlier)
        .filter((trial) => trial.result && stageOf(trial) === stage);
      const configs = distinct(trials.map((trial) => this.#nameFor(trial)));
      const instances = distinct(trials.map((trial) => this.#instancesFor(trial)[trial.instance].name));
      if (configs.length > 1) return { configs, instances, areTested: stage === "test" };
    }
    return undefined;
  }

  async #topUp(): Promise<void> {
    const atOnce = Math.floor(this.#sweep.slots / this.#tuning.head.configs[0].threads);
    while (this.#underWay.size <= atOnce * (1 + QUEUED_SHARE)) {
      const trials = await this.tuner.ask();
      if (trials.length === 0) return;
      this.#queue(trials);
    }
  }

  #queue(trials: readonly Trial[]): void {
    const configs = new Map<string, Config>();
    const runs = trials.map((trial) => {
      const name = this.#nameFor(trial);
      const config = configs.get(name) ?? this.#tuning.configFor(name, trial.setting);
      configs.set(name, config);
      return { config, instance: this.#instancesFor(trial)[trial.instance], seed: trial.seed };
    });
    for (const [at, id] of this.#sweep.add(runs).entries()) this.#underWay.set(id, trials[at]);
  }

  /** The final test has configs of its own, so that it can be compared apart from the runs that chose its winner. */
  #nameFor(trial: Trial): string {
    const { space } = this.#tuning.task;
    const key = space.keyOf(trial.setting);
    let name = this.#configNames.get(trial);
    if (name === undefined && stageOf(trial) === "test") {
      const role = space.defaults && key === space.keyOf(space.defaults) ? "default" : "tuned";
      const isRepeated = this.tuner.trials.slice(0, this.#earlier).some((old) => stageOf(old) === "test");
      name = isRepeated ? `${role}-${this.#earlier}` : role;
    }
    name ??= this.#settingNames.get(key) ?? `s${this.#settingNames.size + 1}`;
    this.#note(trial, name);
    return name;
  }

  #note(trial: Trial, configName: string): void {
    this.#configNames.set(trial, configName);
    if (stageOf(trial) !== "test")
      this.#settingNames.set(this.#tuning.task.space.keyOf(trial.setting), configName);
  }

  #restore(run: RunRecord): Trial {
    const trial = {
      setting: this.#tuning.task.space.settingFrom(({ name }) => run.params[name]),
      instance: this.#instancesFor(run).findIndex(({ name }) => name === run.instance),
      seed: run.seed,
      result: run.status === "done" || run.status === "failed" ? this.#resultOf(run) : undefined,
    };
    this.#note(trial, run.config);
    return trial;
  }

  #instancesFor(run: Pick<Trial, "seed">): Tuning["instances"] {
    return stageOf(run) === "test" ? this.#tuning.testInstances : this.#tuning.instances;
  }

  #resultOf(run: RunRecord): TrialResult {
    if (run.status === "failed") this.#failures.push(run);
    else this.#successes++;
    const { budget, head } = this.#tuning;
    return {
      cost: run.feasible && !run.overBudget ? run.cost : null,
      spent: budget.runs ? 1 : secondsOfAttempts(this.#db, run.id) * head.configs[0].threads,
    };
  }

  #stopIfBroken(failures: number): void {
    if (this.#successes > 0 || this.#failures.length < failures) return;
    this.#sweep.cancel([...this.#underWay.keys()]);
    const [{ id, error }] = this.#failures;
    throw new InputError(
      `The tuning has stopped, since all of its ${this.#failures.length} runs have failed. The first: ${error}\n` +
        `"ihtc logs ${id}" shows its output. Once the cause is fixed, the same command starts again from the beginning`,
    );
  }
}
