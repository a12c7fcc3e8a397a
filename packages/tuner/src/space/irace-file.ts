import { InputError, withPlace } from "@ihtc/basics";
import { parseIraceCondition } from "./irace-condition.ts";
import type { Parameter } from "./parameter.ts";

const LINE = /^([^\s"]+)\s+"[^"]*"\s+(\w+(?:\s*,\s*\w+)?)\s*\(((?:"[^"]*"|[^|"])*)\)\s*(?:\|(.*))?$/;
const TYPES = ["r", "i", "r,log", "i,log", "c", "o"];
const EXAMPLE = 'tenure "--tenure " i (5, 50) | mode == "tabu"';

/** Reads a parameter file of irace. Its switches are passed over, since a command places each value itself. */
export function parseIraceParameters(text: string, label: string): Parameter[] {
  const parameters: Parameter[] = [];
  text.split(/\r\n?|\n/).forEach((whole, at) => {
    const line = whole.replace(/"[^"]*"|#.*/g, (part) => (part.startsWith("#") ? "" : part)).trim();
    if (line === "") return;
    withPlace(`${label}: line ${at + 1}`, () => {
      const parameter = parseLine(line);
      if (parameters.some(({ name }) => name === parameter.name)) {
        throw new InputError(`${parameter.name} is there twice`);
      }
      parameters.push(parameter);
    });
  });
  if (parameters.length === 0)
    throw new InputError(`${label}: it has no parameter. Each has a line like ${EXAMPLE}`);
  return parameters;
}

function parseLine(line: string): Parameter {
  const section = /^\[\w+\]/.exec(line);
  if (section)
    throw new InputError(`the section ${section[0]} is not supported. Remove it and what is in it`);
  const match = LINE.exec(line);
  if (!match)
    throw new InputError(`expected a name, a switch in quotes, a type and the values, as in ${EXAMPLE}`);

  const [, name, spacedType, domain, condition] = match;
  const type = spacedType.replace(/\s/g, "");
  if (!TYPES.includes(type)) {
    throw new InputError(`${name}: the type ${type} is not supported, only ${TYPES.join(" ")}`);
  }
  const when = condition === undefined ? undefined : parseIraceCondition(name, condition);
  const values = [...domain.matchAll(/"([^"]*)"|'([^']*)'|[^,\s][^,]*/g)].map(
    ([bare, double, single]) => double ?? single ?? bare.trim(),
  );
  if (values.length === 0) throw new InputError(`${name}: it has no values`);
  if (type === "c" || type === "o") return { name, values, ordered: type === "o", when };

  const notNumber = values.find((value) => value.trim() === "" || !Number.isFinite(Number(value)));
  if (notNumber !== undefined) {
    throw new InputError(
      `${name}: a dependent bound, such as "${notNumber}", is not supported. Give a number`,
    );
  }
  if (values.length !== 2) throw new InputError(`${name}: a range has two bounds, not ${values.length}`);
  const [min, max] = values.map(Number);
  return { name, min, max, integer: type.startsWith("i"), log: type.endsWith("log"), when };
}
