import { InputError } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";
import type { Condition } from "./parameter.ts";
import { isSameValue } from "./when.ts";

/** Undefined is R's NA, the value of an inactive parameter. */
type Value = ParamValue | undefined;
type Term = (read: (parent: string) => Value) => Value;

const TOKEN = /"[^"]*"|'[^']*'|%[^%\s]*%|-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?L?|[\w.]+|&&|\|\||[=!<>]=|\S/gi;
const MOST_TOKENS = 2000;

const COMPARISONS = new Map<string, (a: Value, b: Value) => boolean>([
  ["==", isSameValue],
  ["!=", (a, b) => !isSameValue(a, b)],
  ["<", (a, b) => Number(a) < Number(b)],
  ["<=", (a, b) => Number(a) <= Number(b)],
  [">", (a, b) => Number(a) > Number(b)],
  [">=", (a, b) => Number(a) >= Number(b)],
]);

const FUNCTIONS = new Map<string, (value: Value) => Value>([
  ["as.numeric", (value) => (value === undefined ? undefined : Number(value))],
  ["is.na", (value) => value === undefined],
]);

/** The part of R in which irace's conditions are written. `owner` is the parameter that has this one. */
export function parseIraceCondition(owner: string, text: string): Condition {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const bareText = tokens.join(" ");
  const parents = new Set<string>();
  if (tokens.length > MOST_TOKENS) throw new InputError(`${owner}: its condition is too long`);

  function refuse(what = tokens[0]): never {
    const fault = what === undefined ? "ends too early" : `has ${what}, which is not supported there`;
    const supported = [...COMPARISONS.keys(), "%in% c()", "&", "|", "!", ...FUNCTIONS.keys()].join(" ");
    throw new InputError(`${owner}: its condition ${fault}. A condition may use ${supported}`);
  }

  function take(...wanted: string[]): boolean {
    return wanted.includes(tokens[0]) && tokens.shift() !== undefined;
  }

  function expect(wanted: string): void {
    if (!take(wanted)) refuse();
  }

  /** `decisive` is the value of one part that settles the whole: true for "or", false for "and". */
  function joined(part: () => Term, decisive: boolean, operator: string): Term {
    const parts = [part()];
    while (take(operator, operator + operator)) parts.push(part());
    return (read) => {
      const values = parts.map((one) => one(read));
      if (values.includes(decisive)) return decisive;
      return values.includes(undefined) ? undefined : !decisive;
    };
  }

  function either(): Term {
    return joined(() => joined(negation, false, "&"), true, "|");
  }

  function negation(): Term {
    if (!take("!")) return comparison();
    const inner = negation();
    return (read) => {
      const value = inner(read);
      return value === undefined ? undefined : !value;
    };
  }

  function comparison(): Term {
    const [first] = tokens;
    const left = operand();
    if (take("%in%")) {
      const members = take("c") ? inBrackets(list) : [operand()];
      return (read) => members.some((member) => isSameValue(left(read), member(read)));
    }
    const compare = COMPARISONS.get(tokens[0]);
    if (!compare) {
      if (["(", "is.na"].includes(first)) return left;
      if (first === "TRUE" || first === "FALSE") return () => first === "TRUE";
      refuse(tokens[0] ?? `${first} without a comparison`);
    }
    tokens.shift();
    const right = operand();
    return (read) => {
      const [a, b] = [left(read), right(read)];
      return a === undefined || b === undefined ? undefined : compare(a, b);
    };
  }

  function list(): Term[] {
    const members = [operand()];
    while (take(",")) members.push(operand());
    return members;
  }

  function inBrackets<T>(inner: () => T): T {
    expect("(");
    const result = inner();
    expect(")");
    return result;
  }

  function operand(): Term {
    if (tokens[0] === "(") return inBrackets(either);
    const token = tokens.shift() ?? refuse();
    if (/^(["']).*\1$/.test(token)) return () => token.slice(1, -1);
    if (/^-?\.?\d/.test(token)) return () => Number.parseFloat(token);
    if (token === "TRUE" || token === "FALSE") return () => token;
    if (!/^[\w.]+$/.test(token)) refuse(token);
    if (tokens[0] === "(") {
      const apply = FUNCTIONS.get(token) ?? refuse(`the function ${token}()`);
      const argument = inBrackets(operand);
      return (read) => apply(argument(read));
    }
    parents.add(token);
    return (read) => read(token);
  }

  const whole = either();
  if (tokens.length > 0) refuse();
  return { text: bareText, parents: [...parents], holds: (read) => whole(read) === true };
}
