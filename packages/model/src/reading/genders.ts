import { show } from "@ihtc/basics";
import type { Person } from "../instance.ts";
import type { Field } from "./field.ts";
import { loosely } from "./name-index.ts";

/** Takes any two labels for the two genders, and gives the function that reads one of these fields. */
export function genderReader(fields: readonly Field[]): (field: Field) => Person["gender"] {
  const labels = new Set<string>();
  for (const field of fields) {
    const written = field.name();
    labels.add(loosely(written));
    if (labels.size > 2) {
      const [first, second] = labels;
      field.fail(
        `is ${show(written)}, a third label beside ${show(spelling(first))} and ${show(spelling(second))}; there are two genders, "A" and "B"`,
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
  const labelOfA = labels.has("a") ? "a" : [...labels].sort().find((label) => label !== "b");
  return (field) => (loosely(String(field.value)) === labelOfA ? "A" : "B");

  function spelling(label: string): unknown {
    return fields.find((field) => loosely(String(field.value)) === label)?.value;
  }
}
