import { type Instance, softConstraintsOf } from "@ihtc/model";
import { hardConstraints } from "./constraints.ts";
import type { Validation } from "./validate.ts";

/** The official validator's summary, byte for byte: people's scripts parse it. */
export function formatSummary(instance: Instance, { counts, costs, violations, cost }: Validation): string {
  const dotted = (name: string, value: number, width: number): string =>
    name.padEnd(30, ".") + String(value).padStart(width, ".");
  const factor = (value: number): string => String(value).padStart(3);
  return [
    "VIOLATIONS: ",
    ...hardConstraints.map(({ name }) => dotted(name, counts[name], 5)),
    `Total violations = ${violations}`,
    "",
    "COSTS (weight X cost): ",
    ...softConstraintsOf(instance.weights).map(
      ({ name, weight }) =>
        `${dotted(name, costs[name], 10)} (${factor(instance.weights[weight])} X ${factor(counts[name])})`,
    ),
    `Total cost = ${cost}`,
    "",
  ].join("\n");
}
