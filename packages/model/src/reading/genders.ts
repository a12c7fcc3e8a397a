import { show } from "@ihtc/basics";
import type { Person } from "../instance.ts";
import type { Field } from "./field.ts";
import { loosely } from "./name-index.ts";

/** Takes any two labels for the two genders, and gives the function that reads one of these fields. */
export function genderReader(fields: readonly Field[]): (field: Field) => Person["gender"] {
  /** The first spelling of each label. */
  const labels = new Map<string, string>();
  for (const field of fields) {
    const written = field.name();
    if (!labels.has(loosely(written))) labels.set(loosely(written), written);
    if (labels.size > 2) {
      const [first, second] = Array.from(labels.values(), show);
      field.fail(
        `is ${show(written)}, a third label beside ${first} and ${second}; there are two genders, "A" and "B"`,
      );
    }
    if (written !== "A" && written !== "B") {
      field.warn(
        "gender",
        `is ${show(written)}, not "A" or "B"`,
        "two labels count as two genders here, but the official validator would read every other label as B, and miss mixed rooms",
      );
    }
  }
  const labelOfA = labels.has("a") ? "a" : [...labels.keys()].sort().find((label) => label !== "b");
  return (field) => (loosely(String(field.value)) === labelOfA ? "A" : "B");
}
