import { textOption } from "../../options.ts";
import { dbOption } from "../../store-options.ts";

export const sweepOptions = {
  db: dbOption,
  sweep: { ...textOption("The sweep"), demandOption: true },
} as const;

export const partOptions = {
  ...sweepOptions,
  config: textOption("Only this config, or all the points of this grid", "the whole sweep"),
} as const;
