import { distinct } from "./collections.ts";
import { globMatcher } from "./glob.ts";
import { InputError } from "./input-error.ts";
import { listed, unknownName } from "./wording.ts";

/**
 * The items that names or globs choose, for the flag `--KIND`, or all of them if there is no pattern.
 * A pattern that is exactly an item's name means nothing else.
 */
export function selectByName<Item>(
  kind: string,
  items: readonly Item[],
  patterns: readonly string[],
  namesOf: (item: Item, pattern: string) => { names: string[]; aliases: string[] },
): Item[] {
  const chosen = patterns.flatMap((pattern) => {
    const named = items.filter((item) => namesOf(item, pattern).names.includes(pattern));
    if (named.length > 0) return named;
    const matches = globMatcher(pattern);
    const matching = items.filter((item) => Object.values(namesOf(item, pattern)).flat().some(matches));
    if (matching.length > 0) return matching;
    const known = distinct(items.map((item) => namesOf(item, pattern).names.at(-1) as string));
    const cause = /[*?]/.test(pattern)
      ? `"${pattern}" matches no ${kind}. The ${kind}s are ${listed(known)}.`
      : unknownName(kind, pattern, known);
    throw new InputError(`--${kind}: ${cause}`);
  });
  const kept = new Set(patterns.length === 0 ? items : chosen);
  return items.filter((item) => kept.has(item));
}
