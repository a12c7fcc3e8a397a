import { closestName, show } from "@ihtc/basics";
import type { Field } from "./field.ts";

const MOST_LISTED = 6;

/** Turns the text ids of one kind of thing into positions. */
export class NameIndex {
  readonly names: readonly string[];
  readonly #kind: string;
  readonly #exact: ReadonlyMap<string, number>;
  /** By name without case or padding; null where that would fit two. */
  readonly #loose = new Map<string, number | null>();

  constructor(kind: string, names: readonly string[]) {
    this.names = names;
    this.#kind = kind;
    this.#exact = new Map(names.map((name, index) => [name, index]));
    for (const [index, name] of names.entries()) {
      const key = loosely(name);
      this.#loose.set(key, this.#loose.has(key) ? null : index);
    }
  }

  /** From the fields that define the names, which must all differ. */
  static define(kind: string, fields: readonly Field[]): NameIndex {
    const names = new Set<string>();
    for (const field of fields) {
      const name = field.name();
      if (names.has(name)) field.fail(`is ${show(name)}, but an earlier ${kind} has that name`);
      names.add(name);
    }
    return new NameIndex(kind, [...names]);
  }

  has(name: string): boolean {
    return this.#loose.has(loosely(name));
  }

  /** The position of the thing that the field refers to. */
  find(field: Field): number {
    const found = this.match(field);
    if (typeof found === "number") return found;
    const closest = /\d/.test(found) ? undefined : closestName(found, this.names);
    const help = closest ? `did you mean ${show(closest)}?` : `it has ${this.sample()}`;
    field.fail(`is ${show(found)}, but the instance has no such ${this.#kind}; ${help}`);
  }

  /** As `find`, but a name that nothing has is given back. */
  match(field: Field): number | string {
    if (field.absent) field.mustBe(`one of the instance's ${this.#kind}s (${this.sample()})`);
    const name = field.name();
    const exact = this.#exact.get(name);
    if (exact !== undefined) return exact;
    const loose = this.#loose.get(loosely(name));
    if (typeof loose !== "number") return name;
    field.warn("loose name", `is ${show(name)}, and was read as ${show(this.names[loose])}`);
    return loose;
  }

  /** All the names if they are few, or else the first and the last. */
  sample(): string {
    if (this.names.length <= MOST_LISTED) return this.names.join(", ") || "none";
    return `${this.names[0]}, ${this.names[1]} … ${this.names.at(-1)}`;
  }
}

export function loosely(name: string): string {
  return name.trim().normalize("NFKC").toLowerCase();
}
