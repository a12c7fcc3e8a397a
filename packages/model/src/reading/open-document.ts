import { checkFileSize, Source } from "@ihtc/basics";
import { decodeText, parseJson } from "@ihtc/formats";
import { isZip } from "@ihtc/formats/workbook";
import { Workbook } from "../workbook/workbook.ts";
import { Field } from "./field.ts";

/** Opens a JSON file or a workbook. `fromWorkbook` gives what the JSON file would hold, so both get the same checks. */
export function openDocument(
  content: Uint8Array | string,
  label: string,
  fromWorkbook: (workbook: Workbook) => unknown,
): { root: Field; source: Source } {
  if (typeof content !== "string" && isZip(content)) {
    checkFileSize(content.length, label);
    const source = new Source(label);
    return { root: new Field(fromWorkbook(new Workbook(content, source)), source), source };
  }
  // A JSON file may go to the competition's own program next.
  const source = new Source(label, "the official validator would refuse this file");
  return { root: new Field(parseJson(decodeText(content, source), source), source), source };
}
