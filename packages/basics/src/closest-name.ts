import { distance } from "fastest-levenshtein";

const LONGEST_COMPARED = 100;

/** The name that `word` most likely misspells, if any is near enough to suggest. */
export function closestName(word: string, names: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  const typed = fold(word);
  let closest: string | undefined;
  let closestDistance = Math.floor(typed.length / 3) + 1;
  for (const name of names) {
    const folded = fold(name);
    if (Math.abs(folded.length - typed.length) >= closestDistance) continue;
    let typos = distance(typed, folded);
    if (typos <= closestDistance)
      typos = Math.min(typos, ...swaps(typed).map((swapped) => distance(swapped, folded) + 1));
    if (typos < closestDistance) [closest, closestDistance] = [name, typos];
  }
  return closest;
}

/** Letter case and word separators are the most common typos, and are ignored. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** The word with each two neighbours swapped in turn: one typo, which the library counts as two. */
function swaps(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  );
}
