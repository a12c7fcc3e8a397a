import { InputError } from "./input-error.ts";

export type Warn = (message: string) => void;

export interface ReadOptions {
  /** Called for whatever was accepted though it is not in the strict format, once for each kind. */
  readonly onWarning?: Warn;
}

/** A file that is being read. It puts its name before each error, and keeps one warning of each kind. */
export class Source {
  readonly label: string;
  /** Ends each warning: what a stricter reader would do with the file. */
  readonly consequence: string;
  #warnings = new Map<string, { first: string; consequence: string; count: number }>();

  constructor(label: string, consequence = "") {
    this.label = label;
    this.consequence = consequence;
  }

  /** A part of the file, such as a sheet. Its warnings are reported with those of the whole. */
  within(place: string): Source {
    const part = new Source(`${this.label}: ${place}`, this.consequence);
    part.#warnings = this.#warnings;
    return part;
  }

  fail(message: string): never {
    throw new InputError(`${this.label}: ${message}`);
  }

  /** Only the first warning of a kind is shown, and the others are counted. `kind` is the default message. */
  warn(kind: string, describe = (): string => kind, consequence: string = this.consequence): void {
    const known = this.#warnings.get(this.label + kind);
    if (known) known.count++;
    else
      this.#warnings.set(this.label + kind, { first: `${this.label}: ${describe()}`, consequence, count: 1 });
  }

  /** Called once the whole file has been accepted, so that an error is never buried in warnings. */
  reportWarnings({ onWarning }: ReadOptions): void {
    for (const { first, consequence, count } of this.#warnings.values()) {
      const others = count > 1 ? ` (and ${count - 1} more like it)` : "";
      onWarning?.(`${first}${others}${consequence && `; ${consequence}`}`);
    }
  }
}

/** A value from a file as a message shows it: short, and on one line. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** "line 3, column 7" for an offset into the text. */
export function placeIn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return `line ${line}, column ${offset - lineStart + 1}`;
}
