import { distinct, InputError, listed, unknownName } from "@ihtc/basics";
import { countOutcomes, countOverBudget, type Experiment, type Outcome, runGrid } from "../experiment.ts";
import { type FriedmanTest, friedman } from "../statistics/friedman.ts";
import { holm } from "../statistics/holm.ts";
import { caveats, nameInstances, overBudgetWarning } from "./caveats.ts";
import { type Contender, comparePair, FEWEST_INSTANCES, type Pair, type Resampling } from "./pair.ts";
import { rankStandings, type Standing, standingOf } from "./standing.ts";
import { isDecided, verdict } from "./verdict.ts";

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

export interface ComparedConfig extends Record<Outcome, number> {
  readonly config: string;
  readonly meanRank: number | null;
  /** Runs that count although they exceeded their budget. */
  readonly overBudget: number;
}

/** Beyond this many configs, nobody could read all the pairs, and Holm's correction would leave little. */
const MOST_CONFIGS_IN_ALL_PAIRS = 40;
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
  const contenders = configs.map(
    ({ label }, at): Contender => ({ label, standings: grid[at].map(standingOf) }),
  );
  const byInstance = instances.map((_, at) => contenders.map(({ standings }) => standings[at]));
  const { blocks, ranks: meanRanks } = rankStandings(contenders.map(({ standings }) => standings));
  const ranks = new Map(contenders.map((contender, at) => [contender, meanRanks[at]]));
  const place = (contender: Contender): number => ranks.get(contender) ?? configs.length + 1;
  const ordered = contenders.toSorted((a, b) => place(a) - place(b));

  const notes = [...caveats(experiment), ...coverageNotes(experiment, byInstance)];
  let baseline =
    options.baseline === undefined ? undefined : contenders[findConfig(experiment, options.baseline)];
  if (!baseline && configs.length > MOST_CONFIGS_IN_ALL_PAIRS) {
    baseline = contenders.find(({ label }) => label === "default") ?? contenders[0];
    notes.push(
      `With ${configs.length} configs, each is compared with ${baseline.label} alone; --baseline picks another.`,
    );
  }
  const matches = matchUp(ordered, baseline);
  const affordable = Math.floor(MOST_DRAWS / (matches.length * instances.length));
  const bootstrap = { resamples: Math.max(500, Math.min(10_000, affordable)), seed: options.seed ?? 1 };
  const pairs = correct(matches.map(([a, b]) => comparePair(a, b, bootstrap)));
  const compared = ordered.map((contender): ComparedConfig => {
    const runs = grid[contenders.indexOf(contender)].flat();
    const meanRank = ranks.get(contender) ?? null;
    return { config: contender.label, meanRank, ...countOutcomes(runs), overBudget: countOverBudget(runs) };
  });

  const focus = (baseline ?? ordered[0]).label;
  const own = pairs.filter(({ a, b }) => a === focus || b === focus);
  // Without a baseline the question is who is best, so the runner-up leads. With one, it is what differs from it.
  if (baseline) own.sort((a, b) => Number(isDecided(b)) - Number(isDecided(a)));
  return {
    configs: compared,
    friedman: blocks[0]?.ranks.length >= 3 ? { ...friedman(blocks), instances: blocks.length } : null,
    pairs,
    baseline: baseline?.label ?? null,
    bootstrap,
    notes: [...notes, ...pairNotes(pairs)],
    verdict:
      verdict(focus, own, pairs.filter((pair) => pair.instances > 0).length) + overBudgetWarning(experiment),
  };
}

function pairNotes(pairs: readonly Pair[]): string[] {
  const named = (which: readonly Pair[]): string => listed(which.map(({ a, b }) => `${a} with ${b}`));
  const priced = pairs.filter(({ percent }) => percent !== null);
  const tied = priced.filter(({ ties, instances }) => ties === instances);
  const notes = tied.length > 0 ? [`Tied on every instance: ${named(tied)}.`] : [];
  const bare = priced.filter(({ interval }) => interval === null);
  if (bare.length > 0) {
    const which = bare.length === priced.length ? "" : ` for ${named(bare)}`;
    notes.push(
      `There is no interval${which}: that takes costs on at least ${FEWEST_INSTANCES} shared instances.`,
    );
  }
  return notes;
}

function findConfig({ configs }: Experiment, wanted: string): number {
  const found = configs.findIndex(
    ({ label, sweep, name }) => wanted === label || wanted === `${sweep}/${name}`,
  );
  if (found >= 0) return found;
  const labels = configs.map(({ label }) => label);
  throw new InputError(`--baseline: ${unknownName("config", wanted, labels)}`);
}

function matchUp(ordered: readonly Contender[], baseline: Contender | undefined): [Contender, Contender][] {
  if (baseline) return ordered.filter((other) => other !== baseline).map((other) => [other, baseline]);
  return ordered.flatMap((a, at) => ordered.slice(at + 1).map((b): [Contender, Contender] => [a, b]));
}

/** A pair with no instance in common is no test, so it does not enlarge the family. */
function correct(pairs: readonly Omit<Pair, "pHolm">[]): Pair[] {
  const tested = pairs.filter(({ instances }) => instances > 0);
  const corrected = new Map(holm(tested.map(({ p }) => p)).map((pHolm, at) => [tested[at], pHolm]));
  return pairs.map((pair) => ({ ...pair, pHolm: corrected.get(pair) ?? 1 }));
}

function coverageNotes(experiment: Experiment, byInstance: readonly (Standing | null)[][]): string[] {
  const note = (
    applies: (standings: (Standing | null)[]) => boolean,
    text: (which: string) => string,
  ): string[] => {
    const positions = [...byInstance.keys()].filter((at) => applies(byInstance[at]));
    return positions.length === 0 ? [] : [text(nameInstances(experiment, positions))];
  };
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
