export interface Ranking {
  /** One per item, from 1; equal items share their average rank. */
  readonly ranks: number[];
  /** The sum of t³ − t over the groups of t equal items, which rank tests correct for. */
  readonly tieTerm: number;
}

export function rankItems<T>(items: readonly T[], order: (a: T, b: T) => number): Ranking {
  const ranks = new Array<number>(items.length);
  let ranked = 0;
  let tieTerm = 0;
  for (const group of tiedGroups([...items.keys()], (a, b) => order(items[a], items[b]))) {
    for (const index of group) ranks[index] = ranked + (group.length + 1) / 2;
    ranked += group.length;
    tieTerm += group.length ** 3 - group.length;
  }
  return { ranks, tieTerm };
}

/** The items in order, with equal ones together. */
export function tiedGroups<T>(items: readonly T[], order: (a: T, b: T) => number): T[][] {
  const groups: T[][] = [];
  for (const item of items.toSorted(order)) {
    const last = groups.at(-1);
    if (last && order(last[0], item) === 0) last.push(item);
    else groups.push([item]);
  }
  return groups;
}
