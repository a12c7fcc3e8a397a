import type { RandomSource } from "@ihtc/basics";
import { descend } from "./descend.ts";
import { FIRST_ROUNDS, Model } from "./model/model.ts";
import type { Sample } from "./model/samples.ts";
import { propose } from "./propose.ts";
import type { Setting } from "./space/parameter.ts";
import type { Point, Space } from "./space/space.ts";
import { isFeasible, type Trial } from "./trial.ts";

const PROPOSALS_PER_FIT = 5;
const MOST_PENDING = 40;
const FIRST_AT_RANDOM = 40;
/** Of the search: the part that explores boldly. */
const EARLY_SHARE = 0.5;
const THOROUGH_ROUNDS = 3;
const QUICK_STEPS = 100;
const THOROUGH_STEPS = 1000;

/**
 * At first each setting gets one run, since rough ground shows only in many settings. Later ones get more and more,
 * so that the settings, which decide the model's time and memory, grow only with the logarithm of the runs.
 * Once a run has gone bad they get more sooner, since one run says little about a setting's risk.
 */
export function runsEach(trials: readonly Trial[]): number {
  const hasRisk = trials.some(({ result }) => result?.cost === null);
  return hasRisk ? 1 + Math.floor(trials.length / 60) : Math.max(1, Math.floor(trials.length / 70) - 2);
}

/** The model's side of a tuning: which setting to try next, and which looks best. */
export class Explorer {
  readonly #space: Space;
  readonly #random: RandomSource;
  readonly #points = new Map<string, Point>();
  readonly #pointsOfSettings = new WeakMap<Setting, Point>();
  readonly #samples = new Map<Trial, Sample>();
  #model: Model | undefined;
  #best: Point | undefined;
  #proposals: Point[] = [];

  constructor(space: Space, random: RandomSource) {
    this.#space = space;
    this.#random = random;
  }

  /** `plannedRuns` is about how many the whole search will have. */
  async next(trials: readonly Trial[], plannedRuns: number): Promise<Setting> {
    const space = this.#space;
    if (trials.length === 0 && space.defaults) return space.defaults;
    const atRandom = Math.min(plannedRuns / 4, FIRST_AT_RANDOM + space.parameters.length);
    if (this.#proposals.length === 0 && trials.length >= atRandom)
      await this.#propose(trials, trials.length < EARLY_SHARE * plannedRuns);
    return space.settingAt(this.#proposals.shift() ?? space.randomPoint(this.#random));
  }

  /** The settings that had a feasible run, the best first. */
  async rank(trials: readonly Trial[]): Promise<Setting[]> {
    const model = await this.fit(trials, THOROUGH_ROUNDS);
    if (!model) return [];
    const feasible = new Map(
      trials.filter(isFeasible).map(({ setting }) => [this.pointOf(setting), setting]),
    );
    const losses = await model.lossesAt([...feasible.keys()]);
    return [...feasible.values()]
      .map((setting, at) => ({ setting, loss: losses[at] }))
      .sort((a, b) => a.loss - b.loss)
      .map(({ setting }) => setting);
  }

  /** The settings that race: the model's optimum, the best that were tried, and the defaults. */
  async finalists(trials: readonly Trial[]): Promise<Setting[]> {
    const space = this.#space;
    const tried = await this.rank(trials);
    if (!this.#model) return [];
    const optimum = space.settingAt(await this.#optimum(this.#model, THOROUGH_STEPS));
    const finalists = [optimum, tried[0], space.defaults ?? tried[1] ?? optimum];
    return [...new Map(finalists.map((setting) => [space.keyOf(setting), setting])).values()];
  }

  /** The model of all these runs; undefined if none of them was feasible. */
  async fit(trials: readonly Trial[], rounds: number): Promise<Model | undefined> {
    const samples = trials.flatMap((trial) => this.#sampleOf(trial) ?? []);
    if (samples.every(({ cost }) => cost === null)) return undefined;
    const model = this.#model?.suits(samples) ? this.#model : new Model(this.#space, samples);
    await model.learn(samples, model === this.#model ? rounds : FIRST_ROUNDS);
    this.#model = model;
    return model;
  }

  /** The point of least predicted loss, which need not have been tried. */
  async #optimum(model: Model, steps: number): Promise<Point> {
    const starts = [...(this.#best ? [this.#best] : []), ...this.#points.values()];
    const losses = await model.lossesAt(starts);
    const start = starts[losses.indexOf(Math.min(...losses))];
    this.#best = await descend(this.#space, model, start, { steps }, this.#random);
    return this.#best;
  }

  /** Equal settings get the very same point. */
  pointOf(setting: Setting): Point {
    let point = this.#pointsOfSettings.get(setting);
    if (!point) {
      const key = this.#space.keyOf(setting);
      point = this.#points.get(key) ?? this.#space.pointOf(setting);
      this.#points.set(key, point);
      this.#pointsOfSettings.set(setting, point);
    }
    return point;
  }

  #sampleOf(trial: Trial): Sample | undefined {
    const { setting, instance, result } = trial;
    if (result && !this.#samples.has(trial)) {
      this.#samples.set(trial, { point: this.pointOf(setting), instance, cost: result.cost });
    }
    return this.#samples.get(trial);
  }

  async #propose(trials: readonly Trial[], isEarly: boolean): Promise<void> {
    const model = await this.fit(trials, 1);
    if (!model) return;
    const underWay = new Set(
      trials.filter(({ result }) => !result).map(({ setting }) => this.pointOf(setting)),
    );
    const request = {
      best: await this.#optimum(model, QUICK_STEPS),
      pending: [...underWay].slice(-MOST_PENDING),
      tried: [...this.#points.values()],
      isEarly,
      runsEach: runsEach(trials),
      count: PROPOSALS_PER_FIT,
    };
    this.#proposals = await propose(this.#space, model, request, this.#random);
  }
}
