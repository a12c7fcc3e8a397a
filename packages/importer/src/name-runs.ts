import { distinct, groupBy, InputError, listed, type Warn } from "@ihtc/basics";
import type { ImportedRun } from "@ihtc/store";
import type { FoundRun } from "./read-runs.ts";

/** Gives each run its final names and a seed of its own. */
export function nameRuns(found: readonly FoundRun[], label: string, warn: Warn): ImportedRun[] {
  const runs = oneSpelling(oneSpelling(found, "config", warn), "instance", warn);
  const seeds = new Map<FoundRun, number>();
  for (const repeats of groupBy(runs, ({ config, instance }) => `${config}\n${instance}`).values()) {
    const taken = new Map<number, FoundRun>();
    let next = 1;
    for (const run of [...repeats.filter(hasSeed), ...repeats.filter((run) => !hasSeed(run))]) {
      while (taken.has(next)) next++;
      const seed = run.seed ?? next;
      const what = `${label}: ${run.place}: ${run.config} on ${run.instance}`;
      if (taken.has(seed))
        throw new InputError(
          `${what} with seed ${seed} is on ${taken.get(seed)?.place} too. If they are of two configs, tell them apart in a column "config"`,
        );
      if (!hasSeed(run) && run.section !== repeats[0].section) {
        throw new InputError(
          `${what} comes again under "${run.section}". If that is another config, add a column "config"; if not, a column "seed"`,
        );
      }
      taken.set(seed, run);
      seeds.set(run, seed);
    }
  }
  return runs.map((run) => {
    const { instance, config, feasible, cost, violations, record } = run;
    return { instance, config, seed: seeds.get(run) as number, feasible, cost, violations, record };
  });
}

function hasSeed({ seed }: FoundRun): boolean {
  return seed !== undefined;
}

/** Names that differ only in letter case are one, unless both have a result for the same run. */
function oneSpelling(
  runs: readonly FoundRun[],
  kind: "config" | "instance",
  warn: Warn,
): readonly FoundRun[] {
  const other = kind === "config" ? "instance" : "config";
  const spelling = new Map<string, string>();
  for (const namesakes of groupBy(runs, (run) => run[kind].toLowerCase()).values()) {
    const names = distinct(namesakes.map((run) => run[kind]));
    if (names.length === 1) continue;
    const sameRuns = groupBy(namesakes, (run) => `${run[other]}\n${run.seed}`).values();
    const areRivals = [...sameRuns].some((all) => all.some((run) => run[kind] !== all[0][kind]));
    warn(
      `took ${listed(names.map((name) => `"${name}"`))} as ${areRivals ? `different ${kind}s` : `one ${kind}`}`,
    );
    if (!areRivals) for (const name of names) spelling.set(name, names[0]);
  }
  return spelling.size === 0
    ? runs
    : runs.map((run) => ({ ...run, [kind]: spelling.get(run[kind]) ?? run[kind] }));
}
