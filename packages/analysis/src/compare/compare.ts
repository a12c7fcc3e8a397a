import { distinct, InputError, listed, unknownName } from "@ihtc/basics";
import { countOutcomes, countOverBudget, type Experiment, runGrid } from "../experiment.ts";
import { noteOn, noteOnInstances } from "../notes.ts";
import { type FriedmanTest, friedman } from "../statistics/friedman.ts";
import { holm } from "../statistics/holm.ts";
import { caveats, overBudgetWarning } from "./caveats.ts";
import { choosePairs, fallbackBaseline } from "./choose-pairs.ts";
import { unlikeConditions } from "./fairness.ts";
import { type ConfigResults, comparePair, FEWEST_INSTANCES, type Pair, type Resampling } from "./pair.ts";
import { type ComparedConfig, rankStandings, type Standing, standingOf } from "./standing.ts";
import { verdict } from "./verdict.ts";

export interface CompareOptions {
  /** Compare each config with this one, rather than with every other. */
  readonly baseline?: string;
  /** Of the bootstrap. */
  readonly seed?: number;
}

export interface Comparison {
  /** Best mean rank first. */
  readonly configs: readonly ComparedConfig[];
  /** Over the instances that every config has run; null for two configs, or without such instances. */
  readonly friedman: (FriedmanTest & { readonly instances: number }) | null;
  readonly pairs: readonly Pair[];
  readonly baseline: string | null;
  readonly bootstrap: Resampling;
  readonly notes: readonly string[];
  readonly verdict: string;
}

/** The bootstrap takes fewer resamples where it would otherwise draw more values than this. */
const MOST_DRAWS = 1e8;

/** Compares the configs with the instance as the unit: seeds are averaged before any test sees them. */
export function compare(experiment: Experiment, options: CompareOptions = {}): Comparison {
  const { configs, instances } = experiment;
  if (configs.length < 2) {
    const found = listed(configs.map(({ label }) => label));
    throw new InputError(`a comparison needs at least two configs, but there is only ${found}`);
  }
  const grid = runGrid(experiment);
  const standings = grid.map((own) => own.map(standingOf));
  const { blocks, ranks, order } = rankStandings(standings);
  const results = configs.map(({ label }, at): ConfigResults => ({ label, standings: standings[at] }));
  const given = options.baseline === undefined ? undefined : findConfig(experiment, options.baseline);
  const baseline = given ?? fallbackBaseline(experiment);
  const chosen = choosePairs(order, baseline);
  const affordable = Math.floor(MOST_DRAWS / (chosen.length * instances.length));
  const bootstrap = { resamples: Math.max(500, Math.min(10_000, affordable)), seed: options.seed ?? 1 };
  const unlike = unlikeConditions(experiment, chosen);
  const pairs = withHolm(
    chosen.map(([a, b], at) => comparePair(results[a], results[b], unlike[at], bootstrap)),
  );
  const compared = order.map((at): ComparedConfig => {
    const runs = grid[at].flat();
    const counts = { ...countOutcomes(runs), overBudget: countOverBudget(runs) };
    return { config: configs[at].label, meanRank: ranks[at], ...counts };
  });
  const baselineLabel = baseline === undefined ? null : configs[baseline].label;
  const fallbackNote = `With ${configs.length} configs, each is compared with ${baselineLabel} alone; --baseline picks another.`;
  return {
    configs: compared,
    friedman: blocks[0]?.ranks.length >= 3 ? { ...friedman(blocks), instances: blocks.length } : null,
    pairs,
    baseline: baselineLabel,
    bootstrap,
    notes: [
      ...caveats(experiment, undefined, chosen),
      ...instanceNotes(experiment, standings),
      ...(baseline === given ? [] : [fallbackNote]),
      ...pairNotes(pairs),
    ],
    verdict: verdict(compared, pairs, baselineLabel) + overBudgetWarning(experiment),
  };
}

function pairNotes(pairs: readonly Pair[]): string[] {
  const name = ({ a, b }: Pair): string => `${a} with ${b}`;
  const withCosts = pairs.filter(({ percent }) => percent !== null);
  const tied = withCosts.filter(({ ties, instances }) => ties === instances);
  const noInterval = withCosts.filter(({ interval }) => interval === null);
  return [
    ...noteOn(tied.map(name), (which) => `Tied on every instance: ${which}.`),
    ...noteOn(noInterval.map(name), (which) => {
      const scope = noInterval.length === withCosts.length ? "" : ` for ${which}`;
      return `There is no interval${scope}: that takes costs on at least ${FEWEST_INSTANCES} shared instances.`;
    }),
  ];
}

function findConfig({ configs }: Experiment, wanted: string): number {
  const found = configs.findIndex(
    ({ label, sweep, name }) => wanted === label || wanted === `${sweep}/${name}`,
  );
  if (found >= 0) return found;
  const labels = configs.map(({ label }) => label);
  throw new InputError(`--baseline: ${unknownName("config", wanted, labels)}`);
}

/** A pair with no instance in common is no test, so it does not enlarge the family. */
function withHolm(pairs: readonly Omit<Pair, "pHolm">[]): Pair[] {
  const tested = pairs.filter(({ instances }) => instances > 0);
  const corrected = new Map(holm(tested.map(({ p }) => p)).map((pHolm, at) => [tested[at], pHolm]));
  return pairs.map((pair) => ({ ...pair, pHolm: corrected.get(pair) ?? 1 }));
}

function instanceNotes(experiment: Experiment, byConfig: readonly (Standing | null)[][]): string[] {
  const note = (applies: (standings: (Standing | null)[]) => boolean, text: (which: string) => string) =>
    noteOnInstances(experiment, (at) => applies(byConfig.map((own) => own[at])), text);
  return [
    ...note(
      (standings) => standings.includes(null),
      (which) =>
        `Some configs have no finished run on ${which}. A pair uses the instances that both have run; mean ranks use those that all have run.`,
    ),
    ...note(
      (standings) =>
        standings.some((standing) => standing?.meanCost === null) &&
        standings.some((standing) => typeof standing?.meanCost === "number"),
      (which) =>
        `Some configs have no feasible run on ${which}. A pair's percentage covers only the instances where both have one.`,
    ),
    ...note(
      (standings) => distinct(standings.flatMap((standing) => standing?.runs ?? [])).length > 1,
      (which) =>
        `The number of finished runs differs between configs on ${which}, so some means are less precise.`,
    ),
    ...note(
      (standings) => standings.some((standing) => standing?.meanCost === 0),
      (which) =>
        `A mean cost is zero on ${which}. It beats any other cost by more than any ratio, and such a win is left out of the percentages.`,
    ),
  ];
}
