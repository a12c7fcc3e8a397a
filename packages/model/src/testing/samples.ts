import { readFileSync } from "node:fs";

/** The text of the small ward's instance or solution. */
export function sample(name: "instance" | "solution"): string {
  return readFileSync(new URL(`../../../../test/fixtures/inputs/${name}.json`, import.meta.url), "utf8");
}

/** A sample with some values replaced, by paths such as "patients.0.gender". Undefined removes a key. */
export function edited(name: "instance" | "solution", changes: Record<string, unknown>): string {
  const document = JSON.parse(sample(name));
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split(".");
    keys.slice(0, -1).reduce((holder, key) => holder[key], document)[keys[keys.length - 1]] = value;
  }
  return JSON.stringify(document, null, 1);
}
