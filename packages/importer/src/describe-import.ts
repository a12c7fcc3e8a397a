import { counted, distinct, listed } from "@ihtc/basics";
import type { ImportedRun } from "@ihtc/store";

/** Says what was understood, so that a table that was misread shows at once. */
export function describeImport(
  runs: readonly ImportedRun[],
  sweep: string,
  { unchanged = 0, dryRun = false },
): string {
  const named = (names: string[], noun: string): string =>
    `${counted(names.length, noun)} (${listed(names)})`;
  const configs = named(distinct(runs.map(({ config }) => config)), "config");
  const instances = counted(distinct(runs.map(({ instance }) => instance)).length, "instance");
  const infeasible = runs.filter(({ feasible }) => !feasible).length;
  return [
    `${dryRun ? "Would import" : "Imported"} ${counted(runs.length, "unverified result")} as "${sweep}": ${configs} on ${instances}.`,
    ...(infeasible > 0 ? [`Infeasible: ${infeasible}.`] : []),
    ...(unchanged > 0 ? [`There already: ${unchanged}.`] : []),
  ].join(" ");
}
