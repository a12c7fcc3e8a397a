import { InputError, median } from "@ihtc/basics";
import type { Store } from "@ihtc/store";
import { deviation, mean } from "../statistics/descriptive.ts";

/** Each is given at least one value. */
const AGGREGATES: Readonly<Record<string, (values: number[]) => number | null>> = {
  stdev: deviation,
  median,
  geomean,
};

/** Gives users' SQL these aggregates, which also work over a window. Like `avg`, they skip nulls and are null for no value. */
export function addAggregates(db: Store): void {
  for (const [name, summarize] of Object.entries(AGGREGATES)) {
    db.aggregate<number[]>(name, {
      deterministic: true,
      start: () => [],
      step: (values, value: unknown) => {
        if (value !== null) values.push(asNumber(name, value));
      },
      // A window drops its rows in the order in which it took them.
      inverse: (values, value: unknown) => {
        if (value !== null) values.shift();
        return values;
      },
      result: (values) => (values.length === 0 ? null : summarize(values)),
    });
  }
}

function asNumber(aggregate: string, value: unknown): number {
  const number = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  if (typeof number === "number" && !Number.isNaN(number)) return number;
  const shown = typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : "a blob";
  throw new InputError(`SQL: ${aggregate} takes numbers, but was given ${shown}`);
}

function geomean(values: number[]): number {
  const negative = values.find((value) => value < 0);
  if (negative !== undefined) {
    throw new InputError(
      `SQL: geomean takes no negative number, but was given ${negative}. For gaps, take geomean(1.0 * cost / record)`,
    );
  }
  // The last digits are the noise of the logarithms, and would keep the mean of 1 and 100 from being 10.
  return Number(Math.exp(mean(values.map(Math.log)) as number).toPrecision(14));
}
