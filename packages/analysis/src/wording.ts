import { closestName } from "@ihtc/model";

/** "1 run", "2 runs". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

const NAMES_SHOWN = 8;

/** "a, b and c", cut short if there are many. */
export function listed(names: readonly string[]): string {
  const shown =
    names.length > NAMES_SHOWN + 1
      ? [...names.slice(0, NAMES_SHOWN), `${names.length - NAMES_SHOWN} more`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

export function showP(p: number): string {
  if (p < 0.001) return "p < 0.001";
  // Near the threshold, two decimals could not show which side of it p is on.
  return `p = ${p.toFixed(p < 0.1 ? 3 : 2)}`;
}

/** Orders i2 before i10. */
export const byName: (a: string, b: string) => number = new Intl.Collator("en", { numeric: true }).compare;

export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const closest = closestName(name, known);
  const hint = closest === undefined ? "" : ` Did you mean "${closest}"?`;
  return `there is no ${kind} "${name}".${hint} The ${kind}s are ${listed(known)}.`;
}

/** The columns of the `runs` and `configs` views that say what a run may use. */
export interface Budget {
  readonly time_limit: number | null;
  readonly move_limit: number | null;
  readonly threads: number | null;
}

export function describeBudget({ time_limit, move_limit, threads }: Budget): string {
  const limit = move_limit === null ? `${time_limit} s` : counted(move_limit, "move");
  return `${limit} × ${counted(threads ?? 1, "thread")}`;
}

/** From the JSON in `configs.params`. */
export function describeParams(json: string | null): string[] {
  return Object.entries(JSON.parse(json ?? "{}")).map(([name, value]) => `${name}=${value}`);
}
