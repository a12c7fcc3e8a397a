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
    const distance = editDistance(typed, folded);
    if (distance < closestDistance) [closest, closestDistance] = [name, distance];
  }
  return closest;
}

/** Letter case and word separators are the commonest slips, and count for nothing. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Insertions, deletions, replacements and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}
