/** `{name}`, but not the `${name}` of a script that is passed as an argument. */
const PLACEHOLDER = /(?<!\$)\{([A-Za-z][\w.-]*)\}/g;

export function placeholdersIn(command: readonly string[]): string[] {
  return command.flatMap((argument) => [...argument.matchAll(PLACEHOLDER)].map(([, name]) => name));
}

/** Fills in the placeholders that have a value, and leaves any other braces as they are. */
export function fillPlaceholders(
  command: readonly string[],
  values: Readonly<Record<string, unknown>>,
): string[] {
  return command.map((argument) =>
    argument.replace(PLACEHOLDER, (whole, name) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    ),
  );
}
