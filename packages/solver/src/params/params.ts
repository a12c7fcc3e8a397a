import { closestName, InputError } from "@ihtc/basics";

import { type NumberParam, paramDefinitions, type SwitchParam } from "./definitions.ts";

type Definitions = typeof paramDefinitions;

export type SolverParams = {
  readonly [Name in keyof Definitions]: Definitions[Name] extends SwitchParam ? boolean : number;
};

/** Checks the given parameters and fills in the rest. Values may be text, as on a command line. */
export function resolveParams(given: Readonly<Record<string, unknown>> = {}): SolverParams {
  const names = Object.keys(paramDefinitions);
  for (const name of Object.keys(given)) {
    if (names.includes(name)) continue;
    const guess = closestName(name, names) ?? names.find((known) => known.endsWith(`.${name}`));
    const advice = guess ? `did you mean ${guess}?` : "`ihtc params` lists them";
    throw new InputError(`there is no parameter ${JSON.stringify(name)}; ${advice}`);
  }
  const resolved = Object.entries(paramDefinitions).map(([name, definition]) => [
    name,
    given[name] === undefined ? definition.default : checked(name, definition, given[name]),
  ]);
  return Object.fromEntries(resolved) as SolverParams;
}

function checked(name: string, definition: NumberParam | SwitchParam, value: unknown): number | boolean {
  if (definition.type === "boolean") {
    if (value === true || value === "true") return true;
    if (value === false || value === "false") return false;
    throw new InputError(`parameter ${name} must be true or false, not ${JSON.stringify(value)}`);
  }
  const { type, min, max } = definition;
  const parsed = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  if (
    typeof parsed === "number" &&
    parsed >= min &&
    parsed <= max &&
    (type === "number" || Number.isInteger(parsed))
  ) {
    return parsed;
  }
  const kind = type === "integer" ? "a whole number" : "a number";
  throw new InputError(
    `parameter ${name} must be ${kind} from ${min} to ${max}, not ${JSON.stringify(value)}`,
  );
}
