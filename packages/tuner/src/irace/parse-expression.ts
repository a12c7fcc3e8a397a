import { InputError } from "@ihtc/basics";
import type { ParamValue } from "@ihtc/formats";

/** As in R, an operator is a call: `a + 1` calls "+". */
export type Expression =
  | { readonly value: ParamValue }
  | { readonly name: string }
  | { readonly call: string; readonly args: readonly Expression[] };

const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?L?(?![\w.])/;
const TOKEN = new RegExp(
  `"[^"]*"|'[^']*'|\`[^\`]*\`|%[^%\\s]*%|${NUMBER.source}|[\\p{L}\\w.]+|&&|\\|\\||[=!<>]=|\\S`,
  "gu",
);
const MOST_TOKENS = 2000;

/** From the loosest to the tightest. An operator before a single operand is marked with "prefix". */
const PRECEDENCE = [
  ["|", "||"],
  ["&", "&&"],
  ["prefix !"],
  ["==", "!=", "<", "<=", ">", ">="],
  ["+", "-"],
  ["*", "/"],
  ["%in%", "%%", "%/%"],
  [":"],
  ["prefix -", "prefix +"],
  ["^"],
];

const precedenceOf = (operator: string): number => PRECEDENCE.findIndex((level) => level.includes(operator));

/** Reads expressions of R that are separated by commas, as far as irace's files use the language. */
export function parseExpressions(text: string): Expression[] {
  const tokens: string[] = text.match(TOKEN) ?? [];
  if (tokens.length > MOST_TOKENS) throw new InputError("it is too long");

  function refuse(token: string | undefined): never {
    throw new InputError(token === undefined ? "it ends too early" : `${token} is not expected there`);
  }

  function take(wanted: string): boolean {
    return tokens[0] === wanted && tokens.shift() !== undefined;
  }

  function beforeBracket<T>(inner: T): T {
    return take(")") ? inner : refuse(tokens[0]);
  }

  function list(): Expression[] {
    const members = [expression(0)];
    while (take(",")) members.push(expression(0));
    return members;
  }

  function expression(loosest: number): Expression {
    let left = operand();
    while (precedenceOf(tokens[0]) >= loosest) {
      const call = tokens.shift() as string;
      left = { call, args: [left, expression(precedenceOf(call) + (call === "^" ? 0 : 1))] };
    }
    return left;
  }

  function operand(): Expression {
    if (take("(")) return beforeBracket(expression(0));
    const token = tokens.shift() ?? refuse(undefined);
    const prefix = precedenceOf(`prefix ${token}`);
    if (prefix >= 0) {
      const inner = expression(prefix);
      if (token === "!") return { call: token, args: [inner] };
      const isNumber = "value" in inner && typeof inner.value === "number";
      return isNumber
        ? { value: Number(`${token}1`) * Number(inner.value) }
        : { call: token, args: [{ value: 0 }, inner] };
    }
    if (/^(["']).*\1$/.test(token)) return { value: token.slice(1, -1) };
    if (/^`.+`$/.test(token)) return { name: token.slice(1, -1) };
    if (NUMBER.exec(token)?.[0] === token) return { value: Number.parseFloat(token) };
    if (token === "TRUE" || token === "FALSE") return { value: token === "TRUE" };
    if (!/^[\p{L}\w.]+$/u.test(token)) refuse(token);
    return take("(") ? { call: token, args: beforeBracket(list()) } : { name: token };
  }

  const expressions = list();
  return tokens.length > 0 ? refuse(tokens[0]) : expressions;
}

/** The expression itself, and all that are inside it. */
export function partsOf(expression: Expression): Expression[] {
  return [expression, ...("call" in expression ? expression.args.flatMap(partsOf) : [])];
}
