import { paramValue } from "@ihtc/formats/documents";
import { sharedKeys, solverKeys } from "@ihtc/harness";
import { MOST_TUNING_RUNS } from "@ihtc/tuner";
import { z } from "zod";

const when = z.record(z.string(), z.union([paramValue, z.array(paramValue).min(1)]));

const range = z.strictObject({
  min: z.number().optional(),
  max: z.number().optional(),
  log: z.boolean().optional(),
  integer: z.boolean().optional(),
  values: z.array(paramValue).min(1).max(1000).optional(),
  ordered: z.boolean().optional(),
  default: paramValue.optional(),
  when: when.optional(),
});

export const tuningSchema = z.strictObject({
  ...sharedKeys,
  ...solverKeys,
  // A crash counts against its setting, and a second try would be a run that the budget does not know of.
  retries: sharedKeys.retries.unwrap().default(0),
  test: sharedKeys.instances.optional(),
  budget: z
    .strictObject(
      { runs: z.int().min(1).max(MOST_TUNING_RUNS).optional(), coreHours: z.number().positive().optional() },
      {
        error: ({ code }) =>
          code === "invalid_type" ? "expected { runs: N } or { coreHours: N }" : undefined,
      },
    )
    .refine(
      ({ runs, coreHours }) => (runs === undefined) !== (coreHours === undefined),
      "give either runs or coreHours",
    ),
  seed: z
    .int()
    .min(0)
    .max(2 ** 32 - 1)
    .default(1),
  params: z.record(z.string(), paramValue).nullish(),
  space: z.union([z.string(), z.array(z.string()).min(1), z.record(z.string(), range.nullable())], {
    error:
      "expected a range for each parameter, a list of our solver's parameters, or an irace parameter file",
  }),
  forbidden: z
    .array(when, { error: "expected a list of maps, as in [{ mode: tabu, restart: true }]" })
    .max(1000)
    .optional(),
});

/** A tuning file as the user wrote it. */
export type TuningSpec = z.infer<typeof tuningSchema>;
export type RangeSpec = z.infer<typeof range>;

/** The places whose values reach a command as they were written, so that 1.0 is not 1. */
export function isPassedOn([key, , field]: readonly PropertyKey[]): boolean {
  if (key === "space") return field === "values" || field === "default" || field === "when";
  return key === "params" || key === "env" || key === "forbidden";
}
