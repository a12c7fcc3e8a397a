import { distinct, InputError, withPlace } from "@ihtc/basics";
import type { Condition, ConditionTest, DependentRange, ReadValue } from "../space/parameter.ts";
import { compile, textOf, truthOf } from "./compile.ts";
import { type Expression, parseExpressions, partsOf } from "./parse-expression.ts";

/** Turns a reader of values into one that gives the values of lists as the text that the file has. */
export type AsWritten = (read: ReadValue) => ReadValue;

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">=", "%in%"];

export function parseCondition(text: string, asWritten: AsWritten): Condition {
  return withPlace(`the condition ${text.slice(0, 100)}`, () => {
    const [expression, ...others] = parseExpressions(text);
    if (others.length > 0) throw new InputError("join its parts with & or |, not with a comma");
    const evaluate = compile(expression);
    return {
      text,
      parents: namesIn([expression]),
      holds: (read) => truthOf(evaluate(asWritten(read))) === true,
      comparisons: () => partsOf(expression).flatMap(comparisonsIn),
    };
  });
}

/** The two bounds of a range. Each is a number, or a formula with or without quotes. */
export function parseRange(text: string): DependentRange {
  return withPlace(`the range (${text.slice(0, 100)})`, () => {
    const bounds = parseExpressions(text).flatMap((bound) =>
      "value" in bound && typeof bound.value === "string" ? parseExpressions(bound.value) : bound,
    );
    if (bounds.length !== 2) throw new InputError(`a range has two bounds, not ${bounds.length}`);
    const [min, max] = bounds.map(compile);
    return { text, parents: namesIn(bounds), at: (read) => [Number(min(read)), Number(max(read))] };
  });
}

function namesIn(expressions: readonly Expression[]): string[] {
  return distinct(expressions.flatMap(partsOf).flatMap((part) => ("name" in part ? part.name : [])));
}

/** Empty unless the expression compares a parameter itself with something. */
function comparisonsIn(expression: Expression): ConditionTest[] {
  if (!("call" in expression && COMPARISONS.includes(expression.call))) return [];
  const parameter = expression.args.find((side) => "name" in side);
  const isByOrder = /[<>]/.test(expression.call);
  return partsOf(expression).flatMap((part) =>
    parameter && "value" in part ? { parent: parameter.name, value: textOf(part.value), isByOrder } : [],
  );
}
