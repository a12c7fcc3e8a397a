/** Counts up to `most`, and keeps no match in memory. The pattern must be global. */
export function countMatches(text: string, pattern: RegExp, most = Infinity): number {
  let count = 0;
  for (pattern.lastIndex = 0; count < most && pattern.test(text); ) count++;
  return count;
}
