// The libraries for xlsx are asynchronous or unpack without a limit. The values of cells need little of the format.

import type { Source } from "@ihtc/basics";
import type { ZipEntry } from "../zip/read-zip.ts";
import { Parts, type Relationship } from "./parts.ts";
import { checkTableSize, type Sheet } from "./sheet.ts";
import { type NumberStyle, parseWorksheet, textCollector } from "./worksheet.ts";
import { unescapeText, visitXml } from "./xml.ts";

/** The formats that every workbook has without listing them. */
const BUILT_IN: readonly (readonly [NumberStyle, from: number, to: number])[] = [
  ["percent", 9, 10],
  ["date", 14, 22],
  ["date", 45, 47],
];

/** Cells are as they were typed. One that is merged is in each of its rows, and with `fillsColumns` in each column too. */
export function parseWorkbook(bytes: Uint8Array, source: Source, { fillsColumns = false } = {}): Sheet[] {
  const parts = new Parts(bytes, source);
  const partOf = (
    relationships: readonly Relationship[],
    type: string,
    usualName: string,
  ): ZipEntry | undefined => relationships.find((one) => one.type === type)?.part ?? parts.get(usualName);
  const main = partOf(parts.relationshipsOf(""), "officeDocument", "xl/workbook.xml");
  if (!main || !/(?<!word\/document|ppt\/presentation)\.xml$/i.test(main.name))
    source.fail("the file is a zip, but not an xlsx workbook; unpack it, or save it as xlsx");
  const relationships = parts.relationshipsOf(main.name);
  const context = {
    strings: sharedStrings(partOf(relationships, "sharedStrings", "xl/sharedStrings.xml"), source),
    styles: numberStyles(partOf(relationships, "styles", "xl/styles.xml"), source),
    size: { rows: 0, cells: 0 },
    fillsColumns,
  };
  const byId = new Map(relationships.map(({ id, part }) => [id, part]));
  // No part is unpacked twice.
  const unread = new Set(byId.values());
  const sheets: Sheet[] = [];
  visitXml(main, source, {
    sheet: ({ attributes: { id, name = "", state = "" } }) => {
      const part = byId.get(id);
      if (!part || !unread.delete(part))
        source.fail(`the workbook is damaged (the sheet "${name}" is missing); save it again`);
      sheets.push({
        name: unescapeText(name),
        hidden: /hidden/i.test(state),
        rows: parseWorksheet(part, context, source),
      });
    },
  });
  return sheets;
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
