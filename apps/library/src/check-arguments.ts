// A program in plain JavaScript can pass anything to the library. These checks stand where its types would.

import { checkRange, InputError, isRecord, show, unknownName, type WholeRange } from "@ihtc/basics";

const isText = (value: unknown): boolean => typeof value === "string";
const hasLists = (value: unknown, ...keys: string[]): boolean =>
  isRecord(value) && keys.every((key) => Array.isArray(value[key]));

/** Each name fits "must be …". */
const KINDS = {
  "a number": (value) => typeof value === "number",
  text: isText,
  "true or false": (value) => typeof value === "boolean",
  "a function": (value) => typeof value === "function",
  "an object": (value) => isRecord(value) && !(value instanceof Promise || value instanceof Map),
  "a list of texts": (value) => Array.isArray(value) && value.every(isText),
  "text or a list of texts": (value) => [value].flat().every(isText),
  "text or bytes": (value) => isText(value) || value instanceof Uint8Array,
  "text or nothing": (value) => value == null || isText(value) || value instanceof URL,
  "a path": (value) => isText(value) || value instanceof Uint8Array || value instanceof URL,
  "an AbortSignal": (value) => isRecord(value) && typeof value.addEventListener === "function",
  "an instance": (value) => hasLists(value, "patients", "occupants", "rooms", "theaters", "shiftTypes"),
  "a solution": (value) => hasLists(value, "admissions", "assignments"),
} satisfies Record<string, (value: unknown) => boolean>;

/** One of the kinds above, the words to choose from, or a range. */
type ArgumentKind = keyof typeof KINDS | readonly string[] | WholeRange;

/** The kind of every option of a function. The compiler sees to it that none is forgotten. */
export type OptionKinds<Options> = Readonly<Record<keyof Options, ArgumentKind>>;

/** A function's parameters, in their order, each with its kind or its own check. */
type ParameterKinds = Readonly<Record<string, ArgumentKind | ((caller: string, value: unknown) => void)>>;

/** The same function, which first checks its arguments. `name` is what a program calls it. */
export function checked<Arguments extends unknown[], Result>(
  name: string,
  call: (...args: Arguments) => Result,
  parameters: ParameterKinds,
): (...args: Arguments) => Result {
  return (...args) => {
    for (const [at, [parameter, kind]] of Object.entries(parameters).entries()) {
      if (typeof kind === "function") kind(name, args[at]);
      else checkArgument(`${name}: ${parameter}`, args[at], kind);
    }
    return call(...args);
  };
}

/** As `checked`, but a wrong argument rejects the promise. */
export function checkedAsync<Arguments extends unknown[], Result>(
  name: string,
  call: (...args: Arguments) => Promise<Result>,
  parameters: ParameterKinds,
): (...args: Arguments) => Promise<Result> {
  return async (...args) => checked(name, call, parameters)(...args);
}

/**
 * Refuses an unknown option, and one of the wrong kind. An option that is null or undefined is not set.
 * `mayBePosition` admits the number that `paths.map(readInstance)` passes.
 */
export function optionsOf<Options>(
  kinds: OptionKinds<Options>,
  { mayBePosition = false } = {},
): (caller: string, options: unknown) => void {
  return (caller, options = {}) => {
    if (mayBePosition && typeof options === "number") return;
    checkArgument(`${caller}: the options`, options, "an object");
    for (const [name, value] of Object.entries(options as object)) {
      if (!Object.hasOwn(kinds, name))
        throw new InputError(`${caller}: ${unknownName("option", name, Object.keys(kinds))}`);
      if (value != null) checkArgument(`${caller}: ${name}`, value, kinds[name as keyof Options]);
    }
  };
}

function checkArgument(what: string, value: unknown, kind: ArgumentKind): void {
  if (typeof kind[0] === "number") checkRange(what, value, kind as WholeRange);
  else if (!(typeof kind === "string" ? KINDS[kind](value) : kind.some((word) => word === value))) {
    const expected = typeof kind === "string" ? kind : kind.map(show).join(" or ");
    throw new InputError(`${what} must be ${expected}, but is ${describe(value)}`);
  }
}

function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise; await it first";
  if (typeof value === "function") return "a function";
  return isRecord(value) ? "another kind of object" : show(value);
}
