import { formatWorkbook } from "@ihtc/formats/spreadsheets";
import { formatInstance, type Instance, instanceSheets } from "@ihtc/model";

export async function formatInstanceAs(
  instance: Instance,
  format: "json" | "xlsx",
): Promise<string | Uint8Array> {
  return format === "json" ? formatInstance(instance) : formatWorkbook(instanceSheets(instance));
}
