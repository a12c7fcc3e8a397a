/**
 * Groups of the configs 0 to `count` - 1, best first, in which two share a group if and only if they are `alike`.
 * Tests of pairs need not follow the mean ranks, so a group may skip a config. Unbroken ones are preferred.
 */
export function rankGroups(count: number, alike: (a: number, b: number) => boolean): number[][] {
  const all = Array.from({ length: count }, (_, at) => at);
  const fits = (group: readonly number[], config: number): boolean =>
    group.every((member) => member !== config && alike(member, config));
  const groups: number[][] = [];
  const isJoined = (a: number, b: number): boolean =>
    groups.some((group) => group.includes(a) && group.includes(b));

  for (const first of all) {
    const group = [first];
    for (let next = first + 1; next < count && fits(group, next); next++) group.push(next);
    if (group.length > 1 && !isJoined(first, first + group.length - 1)) groups.push(group);
  }
  for (const first of all) {
    for (const second of all.slice(first + 1)) {
      if (!alike(first, second) || isJoined(first, second)) continue;
      const group = [first, second];
      for (const other of all.slice(first + 1)) if (fits(group, other)) group.push(other);
      groups.push(group.sort((a, b) => a - b));
    }
  }
  const isPartOfAnother = (group: number[]): boolean =>
    groups.some((other) => other.length > group.length && group.every((member) => other.includes(member)));
  return groups.filter((group) => !isPartOfAnother(group)).sort((a, b) => a[0] - b[0]);
}
