import { optionRanges } from "@ihtc/basics";
import { paramValue } from "@ihtc/formats/documents";
import { z } from "zod";

export const MAX_RUNS = 1_000_000;
export const MAX_CONFIGS = 10_000;
export const MAX_THREADS: number = optionRanges.threads[1];
/** Two weeks, which keeps every timer below the 24 days that Node can wait. */
export const MAX_SECONDS = 14 * 24 * 3600;

const MAX_SEED = 2 ** 32 - 1;

const name = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .regex(/^\P{Cc}*$/u, "a name cannot hold line breaks or other control characters");

const argument = z
  .string({ error: 'expected text. Put a placeholder in quotes, as in "{instance}"' })
  .max(10_000)
  .refine((text) => !text.includes("\0"), "an argument cannot hold a NUL character");

const seedCount = z.int().min(1);
const seconds = z.number().positive().max(MAX_SECONDS);

const MEGABYTES = { K: 1 / 1024, M: 1, G: 1024, T: 1024 ** 2 };
const MEMORY = {
  pattern: /^(\d+(?:\.\d+)?) ?([KMGT])(?:i?B)?$/i,
  error: "expected a size with its unit, such as 2GB or 500MB",
};

/** In megabytes. As for Slurm, each unit is 1,024 times the one before. */
const memory = z
  .string({ error: MEMORY.error })
  .transform((text) => {
    const [, amount, unit = "M"] = MEMORY.pattern.exec(text.trim()) ?? [];
    return Number(amount) * MEGABYTES[unit.toUpperCase() as keyof typeof MEGABYTES];
  })
  .refine((megabytes) => megabytes > 0 && Number.isFinite(megabytes), MEMORY.error);

const env = z.record(
  z.string().regex(/^[^=\p{Cc}]+$/u),
  z
    .union([z.string(), z.number(), z.boolean()], { error: 'expected a value. Write "" for an empty one' })
    .transform(String)
    .pipe(argument),
  { error: "expected names of variables with their values, as in { MY_SOLVER_LOG: quiet }" },
);

const budget = z.object({
  timeLimit: seconds.optional(),
  moves: z.int().positive().optional(),
  threads: z.int().min(1).max(MAX_THREADS).optional(),
  deadline: seconds.optional(),
  memory: memory.optional(),
});

/** A path, or a list of them. */
const paths = (error: string) =>
  z.union([z.string().transform((path) => [path]), z.array(z.string()).min(1)], { error });

/** The keys that name another solver, in a sweep file's config or in a tuning file. */
export const solverKeys = {
  command: z
    .array(argument, { error: 'expected a list of arguments, as in [./solver, "{instance}", "{output}"]' })
    .min(1)
    .max(100)
    .optional(),
  files: paths("expected a list of files and folders").optional(),
  env: env.optional(),
};

/** The keys that a sweep file and a tuning file have in common. */
export const sharedKeys = {
  name: name.optional(),
  instances: paths("expected a list of files, globs, folders or zips"),
  ...budget.shape,
  retries: z.int().min(0).max(100).default(2),
};

const grid = z.record(
  z.string(),
  z.union([paramValue, z.array(paramValue).min(1)], {
    error:
      "expected a value or a list of values. Write a full name on one line, as in ward.startTemperature: 0.1",
  }),
);

const PARAMS_ERROR = "expected parameters with their values, or a file of them";

const config = z.strictObject({
  name,
  params: z
    .union([grid, z.string(), z.array(z.union([grid, z.string()], { error: PARAMS_ERROR }))], {
      error: `${PARAMS_ERROR}, or a list of those`,
    })
    .nullish(),
  ablate: z.union([z.boolean(), z.string()], { error: "expected a file of parameters, or true" }).optional(),
  ...solverKeys,
  ...budget.shape,
});

const seedCountAsText = z.string().regex(/^\d+$/).transform(Number).pipe(seedCount);
const seeds = z.union([seedCount, seedCountAsText, z.array(z.int().min(0).max(MAX_SEED)).min(1)], {
  error: `expected a count of 1 or more, or a list of whole numbers from 0 to ${MAX_SEED}`,
});

export const specSchema = z.strictObject({
  ...sharedKeys,
  seeds: seeds.default(1),
  configs: z
    .array(config)
    .min(1)
    .default([{ name: "default" }]),
});

/** A sweep file as the user wrote it. */
export type Spec = z.infer<typeof specSchema>;
export type ConfigSpec = z.infer<typeof config>;
export type BudgetSpec = z.infer<typeof budget>;
/** Parameters, of which those with a list of values are the axes. */
export type ParamGrid = z.infer<typeof grid>;
