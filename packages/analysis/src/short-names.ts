import { byName, distinct, groupBy } from "@ihtc/basics";
import type { TableStyle } from "@ihtc/formats/print";

/** Headings stand side by side, so they have less room than the cells of one column. */
const LONGEST = { cells: 32, headings: 16 };

/** Shortens `hot[rate=0.2,tenure=5]` to `hot[0.2,5]` or, if that is still long or unclear, to a numbered start. */
export function shortenNames(
  names: readonly string[],
  place: keyof typeof LONGEST = "cells",
): Pick<TableStyle, "shortNames" | "legend"> {
  const longest = LONGEST[place];
  const fits = (name: string): boolean => name.length <= longest;
  const grids = groupBy(distinct(names), (name) => name.split("[")[0]);
  // A grid is shortened as a whole, so that its configs look alike.
  const long = [...grids.values()].flatMap((grid) =>
    grid.every(fits) ? [] : grid.filter((name) => !fits(name) || name.includes("[")),
  );
  const valuesOnly = (name: string): string => name.replace(/(?<=[[,])[^[\],=]+=/g, "");
  const sameValues = groupBy(distinct(names), valuesOnly);
  let number = 0;
  const shortNames = new Map(
    long.sort(byName).map((name) => {
      const values = valuesOnly(name);
      if (fits(values) && sameValues.get(values)?.length === 1) return [name, values];
      const mark = `…${++number}`;
      return [name, [...values].slice(0, longest - mark.length).join("") + mark];
    }),
  );
  return { shortNames, legend: [...shortNames].map(([name, short]) => `${short} is ${name}`) };
}
