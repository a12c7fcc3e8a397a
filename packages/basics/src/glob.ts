/**
 * Tests whole names against a pattern with `*`, `?`, `[1-5]` and `{a,b}`. Brackets also stand for themselves,
 * since names such as `hot[rate=0.2,tenure=5]` hold them, and no character is special to `*`.
 */
export function globMatcher(pattern: string): (name: string) => boolean {
  const expression = new RegExp(`^(?:${translate(pattern)})$`, "su");
  return (name) => name === pattern || expression.test(name);
}

function translate(pattern: string): string {
  return pattern.replace(
    /\*+|\[([!^]?)((?:\w-\w|\w)+)\]|\{([^{}]*,[^{}]*)\}|./gsu,
    (token, not, set, choices) => {
      if (token.startsWith("*")) return ".*";
      if (token === "?") return ".";
      if (choices !== undefined) return `(?:${choices.split(",").map(translate).join("|")})`;
      if (set === undefined || !isAscending(set)) return literal(token);
      return `(?:${literal(token)}|[${not && "^"}${set}])`;
    },
  );
}

function isAscending(set: string): boolean {
  return [...set.matchAll(/(\w)-(\w)/g)].every(([, from, to]) => from <= to);
}

function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
