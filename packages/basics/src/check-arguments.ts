// A program in plain JavaScript can pass anything to the library. These checks stand where its types would.

import { InputError } from "./input-error.ts";
import { isRecord, show } from "./source.ts";
import { unknownName } from "./wording.ts";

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
  "a list": Array.isArray,
  "a list of texts": (value) => Array.isArray(value) && value.every(isText),
  "text or a list of texts": (value) => [value].flat().every(isText),
  "text or bytes": (value) => isText(value) || value instanceof Uint8Array,
  "an AbortSignal": (value) => isRecord(value) && typeof value.addEventListener === "function",
  "an instance": (value) => hasLists(value, "patients", "occupants", "rooms", "theaters", "shiftTypes"),
  "a solution": (value) => hasLists(value, "admissions", "assignments"),
} satisfies Record<string, (value: unknown) => boolean>;

/** One of the kinds above, or the words to choose from. */
type ArgumentKind = keyof typeof KINDS | readonly string[];

/** The kind of every option of a function. The compiler sees to it that none is forgotten. */
export type OptionKinds<Options> = Readonly<Record<keyof Options, ArgumentKind>>;

/** Such as `checkArgument("solve: the first argument", instance, "an instance")`. */
export function checkArgument(what: string, value: unknown, kind: ArgumentKind): void {
  if (typeof kind === "string" ? KINDS[kind](value) : kind.some((word) => word === value)) return;
  const expected = typeof kind === "string" ? kind : kind.map(show).join(" or ");
  throw new InputError(`${what} must be ${expected}, but is ${describe(value)}`);
}

/** Refuses an unknown option, and one of the wrong kind. An option that is null or undefined is not set. */
export function checkOptions<Options extends object>(
  caller: string,
  options: Options,
  kinds: OptionKinds<Options>,
): void {
  checkArgument(`${caller}: the options`, options, "an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(kinds, name)) {
      throw new InputError(`${caller}: ${unknownName("option", name, Object.keys(kinds))}`);
    }
    if (value != null) checkArgument(`${caller}: ${name}`, value, kinds[name as keyof Options]);
  }
}

function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise; await it first";
  if (typeof value === "function") return "a function";
  return isRecord(value) ? "another kind of object" : show(value);
}
