// The libraries for xlsx are asynchronous or unpack without a limit. The values of cells need little of the format.

import type { Source } from "@ihtc/basics";
import { listZip, type ZipEntry } from "../zip/read-zip.ts";
import { checkTableSize, type Sheet } from "./sheet.ts";
import { type NumberStyle, parseWorksheet, textCollector } from "./worksheet.ts";
import { unescapeText, visitXml } from "./xml.ts";

/** The formats that every workbook has without listing them. */
const BUILT_IN: readonly (readonly [NumberStyle, from: number, to: number])[] = [
  ["percent", 9, 10],
  ["date", 14, 22],
  ["date", 45, 47],
];

export function parseWorkbook(bytes: Uint8Array, source: Source): Sheet[] {
  const parts = new Map(listZip(bytes, source.label).map((entry) => [entry.name, entry]));
  if (!parts.has("xl/workbook.xml")) {
    source.fail("the file is a zip, but not an xlsx workbook; save the table as xlsx or CSV");
  }
  const targets = new Map<string | undefined, string>();
  visitXml(parts.get("xl/_rels/workbook.xml.rels"), source, {
    Relationship: ({ attributes: { Id, Target = "" } }) => {
      const name = resolvePart(Target);
      if (parts.has(name)) targets.set(Id, name);
    },
  });
  const shared = {
    strings: sharedStrings(parts.get("xl/sharedStrings.xml"), source),
    styles: numberStyles(parts.get("xl/styles.xml"), source),
    size: { rows: 0, cells: 0 },
  };
  const sheets: Sheet[] = [];
  visitXml(parts.get("xl/workbook.xml"), source, {
    sheet: ({ attributes: { id, name = "", state = "" } }) => {
      const part = parts.get(targets.get(id) ?? "");
      if (!part) source.fail(`the workbook is damaged (the sheet "${name}" is missing); save it again`);
      // No part is unpacked twice.
      parts.delete(part.name);
      sheets.push({
        name: unescapeText(name),
        hidden: /hidden/i.test(state),
        rows: parseWorksheet(part, shared, source),
      });
    },
  });
  return sheets;
}

/** The name of the part that a path from the folder xl leads to. */
function resolvePart(path: string): string {
  const steps = path.startsWith("/") ? [] : ["xl"];
  for (const step of path.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function sharedStrings(part: ZipEntry | undefined, source: Source): string[] {
  const strings: string[] = [];
  const text = textCollector();
  visitXml(part, source, { t: text.add, si: () => checkTableSize(0, strings.push(text.take()), source) });
  return strings;
}

/** By the index of a cell's style. */
function numberStyles(part: ZipEntry | undefined, source: Source): NumberStyle[] {
  const own = new Map<number, NumberStyle>();
  const styles: NumberStyle[] = [];
  visitXml(part, source, {
    numFmt: ({ attributes: { numFmtId, formatCode = "" } }) => {
      const code = formatCode.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, "");
      own.set(Number(numFmtId), code.includes("%") ? "percent" : /[dmyhs]/i.test(code) ? "date" : "plain");
    },
    xf: ({ parent, attributes }) => {
      if (parent?.name !== "cellXfs") return;
      const id = Number(attributes.numFmtId);
      styles.push(own.get(id) ?? BUILT_IN.find(([, from, to]) => id >= from && id <= to)?.[0] ?? "plain");
    },
  });
  return styles;
}
