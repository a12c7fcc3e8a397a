import { describeRange, isInRange } from "@ihtc/basics";
import type { ArgumentsCamelCase, CommandModule, InferredOptionTypes, Options } from "yargs";
import { UsageError } from "./exit.ts";

/** What a handler gets for these flags. */
export type ArgumentsOf<Flags extends Record<string, Options>> = ArgumentsCamelCase<
  InferredOptionTypes<Flags>
>;

export type TextOption = Pick<Options, "describe" | "defaultDescription" | "requiresArg"> & {
  type: "string";
};

export interface NumericOption {
  readonly requiresArg: true;
  readonly coerce: (given: unknown) => number;
}

/** Lets TypeScript infer a handler's arguments from its builder. */
export function defineCommand<Arguments>(
  command: CommandModule<object, Arguments>,
): CommandModule<object, Arguments> {
  return command;
}

/** A flag that is on or off, such as `--json`. */
export function switchOption(describe: string): { type: "boolean"; describe: string } {
  return { type: "boolean", describe };
}

/** A positional argument, or a flag's value, that may be left out. */
export function optionalText(describe: string, defaultDescription?: string): TextOption {
  return { type: "string", describe, defaultDescription };
}

export function requiredArgument(describe: string): TextOption & { demandOption: true } {
  return { ...optionalText(describe), demandOption: true };
}

/** The last positional argument, for the further values of a flag, as the shell makes them from a glob. */
export function moreArguments(describe: string): TextOption & { array: true; default: string[] } {
  return { ...optionalText(describe, "none"), array: true, default: [] };
}

/** A flag with one value. */
export function textOption(describe: string, defaultDescription?: string): TextOption {
  return { ...optionalText(describe, defaultDescription), requiresArg: true };
}

/** A flag with one value, which may be repeated. */
export function listOption(describe: string, defaultDescription?: string): TextOption & { array: true } {
  return { ...textOption(describe, defaultDescription), array: true };
}

/** To be spread into an option: `{ describe, default: 1, ...wholeNumber("seed", 0) }`. Takes 5e6 and 5_000_000 too. */
export function wholeNumber(flag: string, min: number, max: number = Number.MAX_SAFE_INTEGER): NumericOption {
  return numeric(flag, describeRange([min, max]), (value) => isInRange(value, [min, max]));
}

/** As `wholeNumber`, for any number above zero, such as a time in seconds. */
export function positiveNumber(flag: string, max: number = Number.MAX_VALUE): NumericOption {
  const range = max === Number.MAX_VALUE ? "" : ` and at most ${max}`;
  return numeric(flag, `a number above 0${range}`, (value) => value > 0 && value <= max);
}

/** As `wholeNumber`, for a number of either sign. */
export function anyNumber(flag: string): NumericOption {
  return numeric(flag, "a number", Number.isFinite);
}

/** Not yargs's number type, which turns a slip into NaN and forgets what was typed. */
function numeric(flag: string, expected: string, accepts: (value: number) => boolean): NumericOption {
  return {
    requiresArg: true,
    coerce: (given) => {
      const digits = String(given)
        .trim()
        .replace(/(?<=\d)_(?=\d)/g, "");
      const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : Number.NaN;
      if (!accepts(value)) throw new UsageError(`--${flag} must be ${expected}, not "${given}"`);
      return value;
    },
  };
}
