import { InputError } from "@ihtc/basics";
import type { Parameter } from "./parameter.ts";

/** The parameters with these names and all that they depend on, each after those that it depends on. */
export function parentsFirst(
  parameters: readonly Parameter[],
  names: readonly string[] = parameters.map(({ name }) => name),
): Parameter[] {
  const ordered = new Set<Parameter>();
  const place = (name: string, children: readonly string[]): void => {
    const parameter = parameters.find((other) => other.name === name);
    const child = children.length > 0 ? `${children.at(-1)}: ` : "";
    if (!parameter) throw new InputError(`${child}it depends on ${name}, which is not in the space`);
    if (ordered.has(parameter)) return;
    const chain = [...children, name];
    if (children.includes(name))
      throw new InputError(`the parameters form a circle: ${chain.join(" needs ")}`);
    for (const parent of [...(parameter.when?.parents ?? []), ...(parameter.dependent?.parents ?? [])]) {
      place(parent, chain);
    }
    ordered.add(parameter);
  };
  for (const name of names) place(name, []);
  return [...ordered];
}
