import { fileLimits, type Source } from "@ihtc/basics";
import { SaxesParser } from "saxes";
import type { ZipEntry } from "../zip/read-zip.ts";

export interface XmlElement {
  /** These are local names, without a namespace's prefix. */
  readonly name: string;
  readonly parent: XmlElement | undefined;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  text: string;
}

/** By the name of an element, what to do once it has closed. */
export type XmlVisitor = Readonly<Record<string, (element: XmlElement) => void>>;

/** Streams through one part of a workbook, if it is there. No entity is expanded but XML's own. */
export function visitXml(
  part: Pick<ZipEntry, "name" | "read"> | undefined,
  source: Source,
  visitor: XmlVisitor,
): void {
  if (!part) return;
  const inPart = source.within(part.name);
  const parser = new SaxesParser();
  let current: XmlElement | undefined;
  let depth = 0;
  const addText = (text: string): void => {
    if (current) current.text += text;
  };
  parser.on("opentag", ({ name, attributes }) => {
    if (++depth > fileLimits.nesting)
      inPart.fail(`the nesting is deeper than the limit of ${fileLimits.nesting} levels`);
    for (const key in attributes) if (key.includes(":")) attributes[localName(key)] ??= attributes[key];
    current = { name: localName(name), parent: current, attributes, text: "" };
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    if (current && Object.hasOwn(visitor, current.name)) visitor[current.name](current);
    current = current?.parent;
    depth--;
  });
  parser.on("error", (error) => {
    const [, line, column, cause] = /^(\d+):(\d+): (.*?)\.?$/s.exec(error.message) ?? [];
    inPart.fail(`line ${line}, column ${column}: the workbook is damaged (${cause}); save it again`);
  });
  const bytes = part.read();
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]];
  parser.write(new TextDecoder(encoding).decode(bytes)).close();
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** A workbook writes a character that XML cannot hold as in `_x000D_`. */
export function unescapeText(text: string): string {
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** The library would drop these characters. */
export function escapeText(text: string): string {
  const escaped = (unit: string): string =>
    `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\da-fA-F]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\p{NChar}\ufffd]/gu, (character) =>
    character.split("").map(escaped).join(""),
  );
}
