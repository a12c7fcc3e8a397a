import { closestName, counted, formatCount, isRecord, type Source, show } from "@ihtc/basics";
import { instanceLimits } from "../limits.ts";

const CELLS = Symbol("cells");

/** Such as "sheet Rooms, cell B3: capacity of r0", for a key or an index. */
type CellOf = (key: string) => string;

/** Marks an object or a list as read from a workbook, so that messages name its cells. */
export function inCells<T extends object>(value: T, cellOf: CellOf): T {
  return Object.assign(value, { [CELLS]: cellOf });
}

/** A value in a JSON document or a workbook that knows its place, and so can say what is wrong with it. */
export class Field {
  readonly value: unknown;
  readonly #source: Source;
  readonly #parent: Field | undefined;
  readonly #key: string | number;

  constructor(value: unknown, source: Source, parent?: Field, key: string | number = "") {
    this.value = value;
    this.#source = source;
    this.#parent = parent;
    this.#key = key;
  }

  /** Left out, or null. */
  get absent(): boolean {
    return this.value === undefined || this.value === null;
  }

  get(key: string): Field {
    if (!isRecord(this.value)) this.mustBe("an object");
    return new Field(this.value[key], this.#source, this, key);
  }

  items(limit: number = Number.POSITIVE_INFINITY): Field[] {
    return this.#list(limit).map((item, index) => new Field(item, this.#source, this, index));
  }

  /** The items of a list that may be null or left out. A misspelt key must not pass for an empty list. */
  optionalItems(limit?: number): Field[] {
    if (!this.absent) return this.items(limit);
    const hint = this.#hint();
    if (hint) this.warn(`misspelt ${this.#key}`, "is missing, and was taken as empty", hint);
    return [];
  }

  /** The first `length` numbers of a list, each from 0 to `max`. `need` says who asks for so many. */
  wholeNumbers(length: number, max: number, need: string): number[] {
    const list = this.#list(Number.POSITIVE_INFINITY);
    if (list.length < length) this.fail(`has ${counted(list.length, "value")}, but ${need} needs ${length}`);
    // Most of an instance is such numbers, so only an odd one gets a field of its own.
    return list
      .slice(0, length)
      .map((item, index) =>
        typeof item === "number" && Number.isInteger(item) && item >= 0 && item <= max
          ? item + 0
          : new Field(item, this.#source, this, index).wholeNumber(0, max),
      );
  }

  wholeNumber(min: number, max: number): number {
    const number = this.number();
    if (!Number.isInteger(number) || number < min || number > max) {
      this.mustBe(`a whole number from ${formatCount(min)} to ${formatCount(max)}`);
    }
    return number + 0; // JSON has a -0.
  }

  /** The number that the value plainly stands for, or NaN. */
  number(): number {
    if (typeof this.value === "number") return this.value;
    if (typeof this.value !== "string" || !/^[+-]?\d+(\.0+)?$/.test(this.value.trim())) return Number.NaN;
    // The reader of a workbook has taken what is beyond doubt. 1.000 may be a thousand there.
    if (this.#cell()) return Number.NaN;
    this.warn("number as text", `is the text ${show(this.value)}, and was read as a number`);
    return Number(this.value);
  }

  boolean(): boolean {
    if (typeof this.value === "boolean") return this.value;
    const word = typeof this.value === "object" ? "" : String(this.value).trim().toLowerCase();
    const truth = ["true", "yes", "1"].includes(word);
    if (!truth && !["false", "no", "0"].includes(word)) this.mustBe("true or false");
    this.warn("boolean", `is ${show(this.value)}, and was read as ${truth}`);
    return truth;
  }

  /** An id or a label. */
  name(): string {
    if (Number.isSafeInteger(this.value)) {
      this.warn("name as number", `is the number ${this.value}, and was read as text`);
      return String(this.value);
    }
    if (typeof this.value !== "string" || this.value.trim() === "")
      this.mustBe(this.#cell() ? "a name" : "a name in double quotes");
    if (this.value.length > instanceLimits.idLength)
      this.fail(`is longer than the limit of ${instanceLimits.idLength} characters`);
    return this.value;
  }

  mustBe(expected: string): never {
    if (this.value !== undefined) this.fail(`is ${show(this.value)}, but must be ${expected}`);
    const hint = this.#hint();
    this.fail(`is missing; it must be ${expected}${hint ? ` (${hint})` : ""}`);
  }

  fail(predicate: string): never {
    this.#source.fail(`${this.#place()} ${predicate}`);
  }

  warn(kind: string, predicate: string, consequence?: string): void {
    this.#source.warn(kind, () => `${this.#place()} ${predicate}`, consequence);
  }

  #list(limit: number): unknown[] {
    if (!Array.isArray(this.value)) this.mustBe("a list");
    if (this.value.length > limit) {
      this.fail(`has ${formatCount(this.value.length)} entries, over the limit of ${formatCount(limit)}`);
    }
    return this.value;
  }

  /** A question about a key beside this missing one that is spelt nearly the same. */
  #hint(): string | undefined {
    if (this.value !== undefined || this.#cell()) return undefined;
    const key = closestName(String(this.#key), Object.keys(this.#parent?.value ?? {}).slice(0, 50));
    return key && `is ${show(key)} a misspelling of it?`;
  }

  /** Undefined unless it comes from a workbook. The items of a list in one cell have the place of that cell. */
  #cell(): string | undefined {
    const parent = this.#parent;
    if (!parent) return undefined;
    const cellOf = (parent.value as { [CELLS]?: CellOf } | undefined)?.[CELLS];
    return cellOf?.(String(this.#key)) ?? parent.#cell();
  }

  /** Such as "patients[12] (p12): workload_produced[3]". */
  #place(): string {
    const parent = this.#parent;
    if (!parent) return "the document";
    const cell = this.#cell();
    if (cell) return cell;
    if (typeof this.#key === "number") {
      const id = this.#id();
      return `${parent.#place()}[${this.#key}]${id ? ` (${id})` : ""}`;
    }
    return parent.#parent ? `${parent.#place()}${parent.#id() ? ": " : "."}${this.#key}` : this.#key;
  }

  #id(): string | undefined {
    const id = isRecord(this.value) ? this.value.id : undefined;
    return typeof id === "string" || typeof id === "number"
      ? String(id).slice(0, instanceLimits.idLength)
      : undefined;
  }
}
