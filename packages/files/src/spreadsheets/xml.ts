// Just enough XML for the parts of a workbook. Nothing is expanded but the five named entities and character codes.

export interface Element {
  readonly attributes: string;
  readonly content: string;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", apos: "'", gt: ">", lt: "<", quot: '"' };

/** The elements of one kind, which must be a kind that does not nest. */
export class Tag {
  readonly #opening: RegExp;

  constructor(name: string) {
    this.#opening = new RegExp(`<((?:\\w{1,9}:)?${name})(\\s[^<>]*|/)?>`, "g");
  }

  *in(xml: string): Generator<Element> {
    for (let at = 0; ; ) {
      this.#opening.lastIndex = at;
      const match = this.#opening.exec(xml);
      if (!match) return;
      const [, fullName, attributes = ""] = match;
      const start = this.#opening.lastIndex;
      at = attributes.endsWith("/") ? start : xml.indexOf(`</${fullName}>`, start);
      if (at < 0) return;
      yield { attributes, content: xml.slice(start, at) };
    }
  }

  countIn(xml: string): number {
    let count = 0;
    for (this.#opening.lastIndex = 0; this.#opening.test(xml); ) count++;
    return count;
  }
}

/** Gives the function that reads this attribute, whatever its namespace. */
export function attribute(name: string): (element: Element) => string | undefined {
  const pattern = new RegExp(`\\s(?:\\w{1,20}:)?${name}=["']([^"']*)`);
  return ({ attributes }) => pattern.exec(attributes)?.[1];
}

export function textOf({ content }: Element): string {
  return content.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|[a-z]{2,4});/gi, (entity, name: string) =>
    name.startsWith("#") ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES[name] ?? entity),
  );
}
