import { RandomSource } from "@ihtc/basics";
import { allotRuns, forecastBudget } from "./budget.ts";
import { Explorer, runsEach } from "./explorer.ts";
import { judgeRace } from "./race.ts";
import type { Setting } from "./space/parameter.ts";
import type { TuningTask } from "./task.ts";
import { MOST_TUNING_RUNS, type Trial, type TrialResult, type TuningStage, withoutTests } from "./trial.ts";

/** A level is learnt for each instance in use, which takes several runs on it, and time by the cube. */
const RUNS_PER_NEW_INSTANCE = 8;
const FIRST_INSTANCES = 6;
const MOST_INSTANCES = 100;
/** The seeds of runs fit in a signed 32-bit integer. */
const SEED_LIMIT = 2 ** 31;

type Run = Omit<Trial, "round">;

/**
 * A tuning in three stages: a model searches, its favourites race, and the winner meets the defaults in a
 * test. It waits for results only before that test. The trials are all the state that must be kept.
 */
export class Tuner {
  readonly #task: TuningTask;
  readonly #trials: Trial[];
  readonly #round: number;
  /** How many trials are of earlier rounds. */
  readonly #earlier: number;
  readonly #usedSeeds: Set<number>;
  readonly #explorer: Explorer;
  readonly #instanceOrder: readonly number[];
  readonly #testOrder: readonly number[];
  /** Kept until the next result, since the model goes on learning and might not choose the same twice. */
  #choice: Promise<Setting | undefined> | undefined;

  /**
   * To resume, give it the trials so far, in the order in which it asked for them. Those of earlier
   * rounds teach the model, but their race and test do not count.
   */
  constructor(task: TuningTask, trials: readonly Trial[] = [], round = 1) {
    this.#task = task;
    this.#trials = [...trials];
    this.#round = round;
    this.#earlier = trials.filter((trial) => trial.round < round).length;
    this.#usedSeeds = new Set(trials.map(({ seed }) => seed));
    this.#explorer = new Explorer(
      task.space,
      new RandomSource(new RandomSource(task.seed).integer(0, 2 ** 30) + trials.length),
    );
    this.#instanceOrder = new RandomSource(task.seed).order(task.instances);
    this.#testOrder = new RandomSource(task.seed).order(task.testInstances || task.instances);
  }

  get trials(): readonly Trial[] {
    return this.#trials;
  }

  /**
   * The next runs, to be stored all or none. With none to give, it needs the results of those under way;
   * if none is under way either, the tuning is over. One call at a time.
   */
  async ask(): Promise<readonly Trial[]> {
    const { expectedRuns, affordableRuns } = forecastBudget(this.#trials, this.#task.budget);
    if (affordableRuns === 0) return [];
    const allotted = allotRuns(this.#task, expectedRuns, this.#earlier);
    const left = expectedRuns - this.#trials.length - allotted.test;
    const race = this.#inStage("race");
    const test = this.#inStage("test");

    let next: Run[] = [];
    if (race.length + test.length === 0 && (left > allotted.race || this.#trials.length === 0)) {
      const most = Math.min(affordableRuns, Math.max(1, left - allotted.race));
      next = await this.#searchRuns(most, this.#earlier + allotted.search);
    } else {
      if (test.length === 0) next = await this.#heat(race, left);
      if (next.length === 0) next = await this.#testRuns(test, allotted.test);
    }
    if (next.length > affordableRuns) return [];
    const trials = next.map((run) => ({ ...run, round: this.#round }));
    this.#trials.push(...trials);
    return trials;
  }

  tell(trial: Trial, result: TrialResult): void {
    trial.result = result;
    this.#choice = undefined;
  }

  /** The best of the settings that were tried; undefined if none had a feasible run. The test plays no part in it. */
  async recommend(): Promise<Setting | undefined> {
    const [tested] = this.#inStage("test");
    if (tested) return tested.setting;
    this.#choice ??= this.#choose();
    return this.#choice;
  }

  async #choose(): Promise<Setting | undefined> {
    const ranked = await this.#explorer.rank(withoutTests(this.#trials));
    const { space } = this.#task;
    const unbeaten = judgeRace(space, this.#inStage("race"))
      .filter(({ beaten }) => !beaten)
      .map(({ setting }) => space.keyOf(setting));
    return ranked.find((setting) => unbeaten.includes(space.keyOf(setting))) ?? ranked[0];
  }

  async #searchRuns(most: number, plannedRuns: number): Promise<Run[]> {
    const trials = withoutTests(this.#trials);
    const setting = await this.#explorer.next(trials, plannedRuns);
    return this.#nextInstances(Math.min(most, runsEach(trials))).map((instance) => ({
      stage: "search",
      setting,
      instance,
      seed: this.#freshSeed(),
    }));
  }

  async #heat(race: readonly Trial[], left: number): Promise<Run[]> {
    if (left < 2) return [];
    let runners: Setting[];
    if (race.length === 0) runners = await this.#explorer.finalists(withoutTests(this.#trials));
    else {
      // A clear winner still needs an opponent.
      const finalists = judgeRace(this.#task.space, race).sort((a, b) => Number(a.beaten) - Number(b.beaten));
      runners = finalists.filter(({ beaten }, place) => !beaten || place < 2).map(({ setting }) => setting);
    }
    const [instance] = this.#nextInstances(1);
    const seed = this.#freshSeed();
    return runners.slice(0, left).map((setting) => ({ stage: "race", setting, instance, seed }));
  }

  async #testRuns(test: readonly Trial[], allotted: number): Promise<Run[]> {
    if (test.length >= allotted) return [];
    if (test.length === 0 && this.#trials.some(({ result }) => !result)) return [];
    const { space } = this.#task;
    const winner = await this.recommend();
    if (!winner || (space.defaults && space.keyOf(winner) === space.keyOf(space.defaults))) return [];
    const settings = space.defaults ? [winner, space.defaults] : [winner];
    const step = Math.floor(test.length / settings.length);
    const place = step % this.#testOrder.length;
    const seed = place === 0 ? this.#freshSeed() : test[test.length - 1].seed;
    return settings.map((setting) => ({ stage: "test", setting, instance: this.#testOrder[place], seed }));
  }

  /** The instances that have waited longest for a run, in turn. */
  #nextInstances(count: number): number[] {
    const trials = withoutTests(this.#trials);
    const lastRun = new Map(trials.map(({ instance }, at) => [instance, at]));
    const inUse = Math.min(MOST_INSTANCES, FIRST_INSTANCES + trials.length / RUNS_PER_NEW_INSTANCE);
    const queue = this.#instanceOrder
      .slice(0, inUse)
      .sort((a, b) => (lastRun.get(a) ?? -1) - (lastRun.get(b) ?? -1));
    return Array.from({ length: count }, (_, at) => queue[at % queue.length]);
  }

  #inStage(stage: TuningStage): Trial[] {
    return this.#trials.filter((trial) => trial.round === this.#round && trial.stage === stage);
  }

  #freshSeed(): number {
    let seed = (this.#task.seed * MOST_TUNING_RUNS + this.#trials.length) % SEED_LIMIT;
    while (this.#usedSeeds.has(seed)) seed = (seed + 1) % SEED_LIMIT;
    this.#usedSeeds.add(seed);
    return seed;
  }
}
