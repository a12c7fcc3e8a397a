import { paramDefinitions } from "./definitions.ts";

type ParamName = keyof typeof paramDefinitions;

/** Where a tuning looks for a parameter's best value. It is far narrower than what the solver accepts. */
interface SearchRange {
  readonly min: number;
  readonly max: number;
  readonly log: boolean;
}

/** Temperatures, rates and frequencies act by ratios, and are searched this far either side of the default. */
const FACTOR = 5;

const LINEAR: Partial<Record<ParamName, readonly [min: number, max: number]>> = {
  "ward.share": [0.15, 0.75],
  "pool.share": [0.1, 0.85],
  "reshuffle.share": [0, 0.7],
  "reshuffle.priceCut": [0.05, 1],
  "care.groupShare": [0, 0.5],
  "care.reheat": [0, 10],
  "care.loyalty": [0, 0.4],
  "search.focus": [0, 4],
  "team.plans": [0, 8],
  "team.replace": [0, 0.5],
};

/** For every parameter but the switches. */
export const searchRanges: Partial<Record<ParamName, SearchRange>> = Object.fromEntries(
  Object.entries(paramDefinitions).flatMap(([name, definition]) => {
    if (definition.type === "boolean") return [];
    const round = (value: number): number =>
      definition.type === "integer" ? Math.round(value) : Number(value.toPrecision(2));
    const linear = LINEAR[name as ParamName];
    const [min, max] = linear ?? [round(definition.default / FACTOR), round(definition.default * FACTOR)];
    return [[name, { min: Math.max(min, definition.min), max: Math.min(max, definition.max), log: !linear }]];
  }),
);
