import { closestName } from "./closest-name.ts";

/** "1 run", "2 runs". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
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

/** Made on first use, since that takes milliseconds which most commands need not spend. */
let collator: Intl.Collator | undefined;

/** Orders i2 before i10. */
export function byName(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b);
}

export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const closest = closestName(name, known);
  const hint = closest === undefined ? "" : ` Did you mean "${closest}"?`;
  return `there is no ${kind} "${name}".${hint} The ${kind}s are ${listed(known)}.`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 90) return `${minutes} min`;
  if (minutes < 48 * 60) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  return `${(minutes / (24 * 60)).toFixed(1)} days`;
}
