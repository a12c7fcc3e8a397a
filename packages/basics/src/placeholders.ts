/** `{name}` with at least one letter, but not the `${name}` of a script that is passed as an argument. */
const PLACEHOLDER = /(?<!\$)\{([\d_.]*[A-Za-z][\w.-]*)\}/g;

/** As a whole argument, it stands for the options of all parameters that have no placeholder of their own. */
export const OPTIONS_PLACEHOLDER = "{options}";

type Values = Readonly<Record<string, unknown>>;

export function placeholdersIn(command: readonly string[]): string[] {
  return command.flatMap((argument) => [...argument.matchAll(PLACEHOLDER)].map(([, name]) => name));
}

/** Fills in the placeholders that have a value, and leaves any other braces as they are. */
export function fillPlaceholders(command: readonly string[], params: Values, builtIn: Values = {}): string[] {
  const values = { ...params, ...builtIn };
  return command.flatMap((argument) => {
    if (argument === OPTIONS_PLACEHOLDER && !Object.hasOwn(params, "options")) {
      const placed = placeholdersIn(command);
      const others = Object.keys(params).filter((name) => !placed.includes(name));
      return others.sort().flatMap((name) => optionFor(name, params[name]));
    }
    return argument.replace(PLACEHOLDER, (whole, name) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    );
  });
}

/** The arguments for one parameter. Empty text is the value of an inactive one. */
export function optionFor(name: string, value: unknown): string[] {
  // Values keep their spelling, so YAML's other spellings of true and false arrive as text.
  if ([true, "True", "TRUE"].some((word) => word === value)) return [`--${name}`];
  if ([false, "False", "FALSE", ""].some((word) => word === value)) return [];
  return [`--${name}`, String(value)];
}
