import { InputError } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import type { ReadValue } from "../space/parameter.ts";
import type { Expression } from "./parse-expression.ts";

/** Undefined is R's NA, the value of an inactive parameter. */
type Value = ParamValue | undefined;
type Operation = (...values: Value[]) => Value;

/** An operation on numbers, which gives NA if any of them is NA. */
function numeric(work: (...numbers: number[]) => number): Operation {
  const operation: Operation = (...values) => {
    const result = work(...values.map(Number));
    return values.includes(undefined) || Number.isNaN(result) ? undefined : result;
  };
  return Object.defineProperty(operation, "length", { value: work.length });
}

function comparison(holds: (order: number) => boolean): Operation {
  return (a, b) => (a === undefined || b === undefined ? undefined : holds(orderOf(a, b)));
}

/** `decisive` is the value of one side that settles the whole: true for "or", false for "and". */
function logical(decisive: boolean): Operation {
  return (a, b) => {
    const sides = [truthOf(a), truthOf(b)];
    if (sides.includes(decisive)) return decisive;
    return sides.includes(undefined) ? undefined : !decisive;
  };
}

/** Each takes as many arguments as its function names, or else any number. */
const OPERATIONS = new Map<string, Operation>(
  Object.entries({
    "|": logical(true),
    "||": logical(true),
    "&": logical(false),
    "&&": logical(false),
    "!": (a) => (truthOf(a) === undefined ? undefined : !truthOf(a)),
    "==": comparison((order) => order === 0),
    "!=": comparison((order) => order !== 0),
    "<": comparison((order) => order < 0),
    "<=": comparison((order) => order <= 0),
    ">": comparison((order) => order > 0),
    ">=": comparison((order) => order >= 0),
    "+": numeric((a, b) => a + b),
    "-": numeric((a, b) => a - b),
    "*": numeric((a, b) => a * b),
    "/": numeric((a, b) => a / b),
    "^": numeric((a, b) => a ** b),
    "%%": numeric((a, b) => a - b * Math.floor(a / b)),
    "%/%": numeric((a, b) => Math.floor(a / b)),
    min: numeric((...all) => Math.min(...all)),
    max: numeric((...all) => Math.max(...all)),
    round: numeric((...[a, digits = 0]) => roundToEven(a * 10 ** digits) / 10 ** digits),
    floor: numeric(Math.floor),
    ceiling: numeric(Math.ceil),
    trunc: numeric(Math.trunc),
    abs: numeric(Math.abs),
    sqrt: numeric(Math.sqrt),
    exp: numeric(Math.exp),
    log: numeric(Math.log),
    "as.numeric": numeric((a) => a),
    "as.integer": numeric(Math.trunc),
    "is.na": (a) => a === undefined,
    ifelse: (test, yes, no) => (truthOf(test) === undefined ? undefined : truthOf(test) ? yes : no),
  } satisfies Record<string, Operation>),
);

/** A function that gives the value of the expression, by the rules of R. */
export function compile(expression: Expression): (read: ReadValue) => Value {
  if ("value" in expression) return () => expression.value;
  if ("name" in expression) return (read) => read(expression.name);
  const { call, args } = expression;
  if (call === "%in%") {
    const [wanted, contains] = [compile(args[0]), compileSet(args[1])];
    return (read) => contains(wanted(read), read);
  }
  const operation = OPERATIONS.get(call);
  if (!operation) {
    const supported = [...OPERATIONS.keys(), "%in% c()"].join(" ");
    throw new InputError(`${/\w/.test(call) ? `${call}()` : call} is not supported there. Use ${supported}`);
  }
  if (operation.length > 0 && operation.length !== args.length) {
    throw new InputError(`${call}() has ${args.length} arguments, but takes ${operation.length}`);
  }
  const operands = args.map(compile);
  return (read) => operation(...operands.map((operand) => operand(read)));
}

/** What follows %in%: a list such as c(1, 2), a sequence such as 1:5, or one value. */
function compileSet(set: Expression): (value: Value, read: ReadValue) => boolean {
  const isEqual = comparison((order) => order === 0);
  if ("call" in set && set.call === "c") {
    const members = set.args.map(compileSet);
    return (value, read) => members.some((contains) => contains(value, read));
  }
  if ("call" in set && set.call === ":") {
    const ends = set.args.map(compile);
    return (value, read) => {
      const [number, from, to] = [value, ...ends.map((end) => end(read))].map(Number);
      const isStep = Number.isInteger(number - from) && (number - from) * (number - to) <= 0;
      return isStep && isEqual(value, number) === true;
    };
  }
  const member = compile(set);
  return (value, read) => isEqual(value, member(read)) === true;
}

/** Text is neither true nor false. */
export function truthOf(value: Value): boolean | undefined {
  return value === undefined || typeof value === "string" ? undefined : Boolean(value);
}

/** If either is text, both are compared as text, so that "10" < 9. */
function orderOf(a: ParamValue, b: ParamValue): number {
  if (typeof a !== "string" && typeof b !== "string") return Number(a) - Number(b);
  return textOf(a).localeCompare(textOf(b), "en");
}

/** R's as.character, which writes a number in the shorter of two ways: 0.001, but 1e-04. */
export function textOf(value: ParamValue): string {
  if (typeof value !== "number") return typeof value === "string" ? value : String(value).toUpperCase();
  const rounded = Number(value.toPrecision(15));
  const scientific = rounded.toExponential().replace(/(?<=e[+-])\d$/, "0$&");
  return String(rounded).includes("e") || String(rounded).length > scientific.length
    ? scientific
    : String(rounded);
}

function roundToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}
