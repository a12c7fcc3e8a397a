import { InputError, withPlace } from "@ihtc/basics";
import { type Condition, listedValue, type Parameter } from "../space/parameter.ts";
import { withWidestRanges } from "../space/probe.ts";
import { type AsWritten, parseCondition, parseRange } from "./formulas.ts";

export interface IraceFile {
  readonly parameters: readonly Parameter[];
  readonly forbidden: readonly Condition[];
  /** What comes before each parameter's value on a command line, in the order of the file. */
  readonly switches: ReadonlyMap<string, string>;
}

const LINE = /^([^\s"]+)\s+"([^"]*)"\s+(\w+(?:\s*,\s*\w+)?)\s*\(((?:"[^"]*"|[^|"])*)\)\s*(?:\|(.*))?$/;
const TYPES = ["r", "i", "r,log", "i,log", "c", "o"];
const EXAMPLE = 'tenure "--tenure " i (5, 50) | mode == "tabu"';

/** Reads a parameter file of irace. */
export function parseIraceFile(text: string, label: string): IraceFile {
  const lines = withPlace(label, () => linesBySection(text));
  const readAll = <T>(section: Line[], read: (line: string) => T): T[] =>
    section.map(({ line, number }) => withPlace(`${label}: line ${number}`, () => read(line)));

  const parameters = new Map<string, Parameter>();
  const switches = new Map<string, string>();
  // Our solver gets its values as numbers and truth values, but in a condition they are the file's text.
  const asWritten: AsWritten = (read) => (name) => {
    const [parameter, value] = [parameters.get(name), read(name)];
    const isListed = parameter && "values" in parameter && value !== undefined;
    return isListed ? (listedValue(parameter.values, value) ?? String(value)) : value;
  };
  const digits = readAll(lines.global, parseDigits).at(-1);
  readAll(lines.parameters, (line) => {
    const [, name, ownSwitch, type, domain, condition] = LINE.exec(line) ?? [];
    if (!name)
      throw new InputError(`expected a name, a switch in quotes, a type and the values, as in ${EXAMPLE}`);
    if (parameters.has(name)) throw new InputError(`${name} is there twice`);
    withPlace(name, () => {
      const when = condition === undefined ? undefined : parseCondition(condition.trim(), asWritten);
      parameters.set(name, { ...parameterOf(name, type.replace(/\s/g, ""), domain, digits), when });
    });
    switches.set(name, ownSwitch);
  });
  if (parameters.size === 0)
    throw new InputError(`${label}: it has no parameter. Each has a line like ${EXAMPLE}`);
  return {
    parameters: withPlace(label, () => withWidestRanges([...parameters.values()])),
    forbidden: readAll(lines.forbidden, (line) => parseCondition(line, asWritten)),
    switches,
  };
}

interface Line {
  readonly line: string;
  readonly number: number;
}

/** Without comments and empty lines. */
function linesBySection(text: string): Record<"parameters" | "forbidden" | "global", Line[]> {
  const sections: ReturnType<typeof linesBySection> = { parameters: [], forbidden: [], global: [] };
  let section = sections.parameters;
  for (const [at, whole] of text.split(/\r\n?|\n/).entries()) {
    const line = whole.replace(/"[^"]*"|#.*/g, (part) => (part.startsWith("#") ? "" : part)).trim();
    const heading = /^\[(\w+)\]$/.exec(line)?.[1];
    if (heading === "forbidden" || heading === "global") section = sections[heading];
    else if (heading)
      throw new InputError(`line ${at + 1}: the sections are [forbidden] and [global], not ${line}`);
    else if (line !== "") section.push({ line, number: at + 1 });
  }
  return sections;
}

function parseDigits(line: string): number {
  const digits = Number(/^digits\s*=\s*(\d+)$/.exec(line)?.[1]);
  if (digits >= 1 && digits <= 15) return digits;
  throw new InputError("[global] takes only digits, from 1 to 15, as in digits = 4");
}

function parameterOf(name: string, type: string, domain: string, digits: number | undefined): Parameter {
  if (!TYPES.includes(type))
    throw new InputError(`the type ${type} is not supported, only ${TYPES.join(" ")}`);
  if (type === "c" || type === "o") {
    const values = [...domain.matchAll(/"([^"]*)"|'([^']*)'|[^,\s][^,]*/g)].map(
      ([bare, double, single]) => double ?? single ?? bare.trim(),
    );
    if (values.length === 0) throw new InputError("it has no values");
    return { name, values, ordered: type === "o" };
  }
  const range = parseRange(domain);
  const [min, max] = range.at(() => undefined);
  const integer = type.startsWith("i");
  const dependent = range.parents.length > 0 ? range : undefined;
  return {
    name,
    min,
    max,
    integer,
    log: type.endsWith("log"),
    digits: integer ? undefined : digits,
    dependent,
  };
}
