import { distinct, groupBy, listed, type Source } from "@ihtc/basics";
import type { ImportedRun } from "@ihtc/store";
import type { FoundRun } from "./read-runs.ts";

/** Gives each run its final names and a seed of its own. */
export function nameRuns(runs: readonly FoundRun[], source: Source): ImportedRun[] {
  unifySpelling(runs, "config", source);
  unifySpelling(runs, "instance", source);
  for (const repeats of groupBy(runs, ({ config, instance }) => `${config}\n${instance}`).values())
    numberRepeats(repeats, source);
  return runs as (FoundRun & { seed: number })[];
}

/** Runs with no seed get the lowest ones that are free. */
function numberRepeats(repeats: readonly FoundRun[], source: Source): void {
  const taken = new Map<number, FoundRun>();
  let next = 1;
  for (const run of repeats.toSorted((a, b) => Number(a.seed === undefined) - Number(b.seed === undefined))) {
    const fail = (cause: string): never =>
      source.fail(`${run.place}: ${run.config} on ${run.instance} ${cause}`);
    if (run.seed === undefined && run.section !== repeats[0].section)
      fail(
        `comes again under "${run.section}". If that is another config, add a column "config"; if not, a column "seed"`,
      );
    while (taken.has(next)) next++;
    run.seed ??= next;
    const other = taken.get(run.seed);
    if (other)
      fail(
        `with seed ${run.seed} is on ${other.place} too. If they are of two configs, tell them apart in a column "config"`,
      );
    taken.set(run.seed, run);
  }
}

/** Names that differ only in letter case are one, unless both have a result for the same run. */
function unifySpelling(runs: readonly FoundRun[], kind: "config" | "instance", source: Source): void {
  const other = kind === "config" ? "instance" : "config";
  for (const alike of groupBy(runs, (run) => run[kind].toLowerCase()).values()) {
    const names = distinct(alike.map((run) => run[kind]));
    if (names.length === 1) continue;
    const sameRuns = groupBy(alike, (run) => `${run[other]}\n${run.seed}`).values();
    const differ = [...sameRuns].some((all) => all.some((run) => run[kind] !== all[0][kind]));
    source.warn(
      `took ${listed(names.map((name) => `"${name}"`))} as ${differ ? `different ${kind}s` : `one ${kind}`}`,
    );
    if (!differ) for (const run of alike) run[kind] = names[0];
  }
}
