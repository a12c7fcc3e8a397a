/** Holm's step-down correction for a family of tests, in the order given. */
export function holm(pValues: readonly number[]): number[] {
  const corrected = new Array<number>(pValues.length);
  const smallestFirst = [...pValues.keys()].sort((a, b) => pValues[a] - pValues[b]);
  let highest = 0;
  smallestFirst.forEach((test, step) => {
    highest = Math.max(highest, Math.min(1, (pValues.length - step) * pValues[test]));
    corrected[test] = highest;
  });
  return corrected;
}
