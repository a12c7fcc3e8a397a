import { startsOf } from "@ihtc/ward";

/** Small unordered sets in one array. Group `g` is `members[start[g]]` up to `members[end[g]]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly members: Int32Array;
}

export function createGroups(capacities: readonly number[]): Groups {
  const start = startsOf(capacities);
  return { start, end: start.slice(0, -1), members: new Int32Array(start[capacities.length]) };
}

export function join(groups: Groups, group: number, member: number): void {
  groups.members[groups.end[group]++] = member;
}

export function leave(groups: Groups, group: number, member: number): void {
  const { members } = groups;
  let slot = groups.start[group];
  while (members[slot] !== member) slot++;
  members[slot] = members[--groups.end[group]];
}

export function sizeOf(groups: Groups, group: number): number {
  return groups.end[group] - groups.start[group];
}

export function isFull(groups: Groups, group: number): boolean {
  return groups.end[group] === groups.start[group + 1];
}
