/**
 * JSON with one entry to a line: a list of objects is spread out, and all else stays on its line.
 * Such files are small, and can be read with grep and compared with diff.
 */
export function layOut(document: object): string {
  return `${spread(document, "")}\n`;
}

function format(value: unknown, indent: string): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if (Array.isArray(value) && typeof value[0] === "object") return spread(value, indent);
  if (Array.isArray(value) && typeof value[0] === "number") return `[${value.join(", ")}]`;
  const items = members(value, indent).join(", ");
  return Array.isArray(value) ? `[${items}]` : `{${items}}`;
}

function spread(value: object, indent: string): string {
  const inner = `${indent}  `;
  const lines = `\n${inner}${members(value, inner).join(`,\n${inner}`)}\n${indent}`;
  return Array.isArray(value) ? `[${lines}]` : `{${lines}}`;
}

function members(value: object, indent: string): string[] {
  if (Array.isArray(value)) return value.map((item) => format(item, indent));
  return Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${format(item, indent)}`);
}
