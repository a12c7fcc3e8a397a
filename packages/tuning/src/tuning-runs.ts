import { InputError, type Warn } from "@ihtc/basics";
import type { OpenSweep } from "@ihtc/harness";
import {
  type RunRecord,
  type Store,
  secondsOfAttempts,
  storedConfigs,
  storedSweep,
  type TrialRecord,
  trialRecords,
} from "@ihtc/store";
import { type Trial, type TrialResult, Tuner } from "@ihtc/tuner";
import { ConfigNames } from "./config-names.ts";
import { EMPTY_ARGUMENT_ADVICE, explainFailures } from "./failures.ts";
import type { Tuning } from "./read-tuning.ts";
import { hasEnded, settingOf } from "./resume.ts";

/** If this many runs fail before one succeeds, it is the solver that is broken, and not the settings. */
const FAILURES_TO_STOP = 20;
/** Runs wait in the queue for this share of the workers, so that none waits while the model thinks. */
const QUEUED_SHARE = 0.5;
/** The causes of failures are looked for again when the runs have grown by this factor. */
const GROWTH_BETWEEN_CHECKS = 1.1;

/** Joins a tuner to an open sweep: its trials become runs, and their results are told to it. */
export class TuningRuns {
  readonly tuner: Tuner;
  readonly names: ConfigNames;
  readonly #tuning: Tuning;
  readonly #sweep: OpenSweep;
  readonly #db: Store;
  readonly #underWay = new Map<number, Trial>();
  readonly #failures: RunRecord[] = [];
  readonly #reportedParams = new Set<string>();
  #successes = 0;
  #checkedRuns = 0;

  /** Takes up the runs that are stored. */
  constructor(tuning: Tuning, sweep: OpenSweep, db: Store, round: number) {
    this.#tuning = tuning;
    this.#sweep = sweep;
    this.#db = db;
    const { name } = tuning.head;
    const trials = trialRecords(db, name).map((run) => this.#restore(run));
    const taken = storedConfigs(db, storedSweep(db, name)?.id as number).map((config) => config.name);
    this.names = new ConfigNames(tuning.task.space, trials, taken, round);
    this.tuner = new Tuner(tuning.task, trials, round);
    this.#queue(trials.filter(({ result }) => !result));
  }

  /** Resolves to false if the sweep is stopped before the tuner has had all its runs. */
  async finish(warn: Warn): Promise<boolean> {
    await this.#topUp();
    if (this.#underWay.size === 0) return true;
    for await (const ended of this.#sweep.results()) {
      for (const run of ended) {
        const trial = this.#underWay.get(run.id);
        if (trial) this.tuner.tell(trial, this.#resultOf(run));
        this.#underWay.delete(run.id);
      }
      this.#stopIfBroken(FAILURES_TO_STOP);
      this.#warnOfFailures(warn);
      await this.#topUp();
      if (this.#underWay.size > 0) continue;
      this.#stopIfBroken(1);
      return true;
    }
    return false;
  }

  async #topUp(): Promise<void> {
    const atOnce = Math.floor(this.#sweep.slots / this.#tuning.head.configs[0].threads);
    while (this.#underWay.size <= atOnce * (1 + QUEUED_SHARE)) {
      const firstNumber = this.tuner.trials.length + 1;
      const trials = await this.tuner.ask();
      if (trials.length === 0) return;
      this.#queue(trials, firstNumber);
    }
  }

  /** Trials that are not stored yet are numbered from `firstNumber`. */
  #queue(trials: readonly Trial[], firstNumber?: number): void {
    const runs = trials.map((trial, at) => {
      const { setting, instance, seed, round, stage } = trial;
      return {
        config: this.#tuning.configFor(this.names.of(trial), setting),
        instance: this.#instancesFor(trial)[instance],
        seed,
        trial: firstNumber === undefined ? undefined : { number: firstNumber + at, round, stage },
      };
    });
    for (const [at, id] of this.#sweep.add(runs).entries()) this.#underWay.set(id, trials[at]);
  }

  #restore(run: TrialRecord): Trial & Pick<RunRecord, "config"> {
    const { config, round, stage, seed } = run;
    const instance = this.#instancesFor(run).findIndex(({ name }) => name === run.instance);
    const result = hasEnded(run) ? this.#resultOf(run) : undefined;
    return { config, round, stage, seed, instance, result, setting: settingOf(this.#tuning, run) };
  }

  #instancesFor({ stage }: Pick<Trial, "stage">): Tuning["instances"] {
    return stage === "test" ? this.#tuning.testInstances : this.#tuning.instances;
  }

  #resultOf(run: RunRecord): TrialResult {
    const failed = run.status === "failed";
    if (failed) this.#failures.push(run);
    else this.#successes++;
    const { budget, head } = this.#tuning;
    return {
      cost: run.feasible && !run.overBudget ? run.cost : null,
      failed,
      spent: budget.runs ? 1 : secondsOfAttempts(this.#db, run.id) * head.configs[0].threads,
    };
  }

  #warnOfFailures(warn: Warn): void {
    const runs = this.#successes + this.#failures.length;
    if (runs < GROWTH_BETWEEN_CHECKS * this.#checkedRuns) return;
    this.#checkedRuns = runs;
    for (const { params, message } of explainFailures(this.#tuning, this.tuner.trials)) {
      if (params.some((param) => !this.#reportedParams.has(param))) warn(message);
      for (const param of params) this.#reportedParams.add(param);
    }
  }

  #stopIfBroken(failures: number): void {
    if (this.#successes > 0 || this.#failures.length < failures) return;
    this.#sweep.cancel([...this.#underWay.keys()]);
    const [{ id, error }] = this.#failures;
    const allHadEmpty = this.#failures.every(({ params }) => Object.values(params).includes(""));
    throw new InputError(
      `The tuning has stopped, since all of its ${this.#failures.length} runs have failed. The first: ${error}\n` +
        (allHadEmpty ? `Each had an empty argument. ${EMPTY_ARGUMENT_ADVICE}\n` : "") +
        `"ihtc logs ${id}" shows its output. Once the cause is fixed, the same command starts again from the beginning`,
    );
  }
}
