import { dbOption } from "../../store-options.ts";

export const sweepOptions = {
  db: dbOption,
  sweep: { type: "string", demandOption: true, requiresArg: true, describe: "The sweep" },
} as const;

export const partOptions = {
  ...sweepOptions,
  config: {
    type: "string",
    requiresArg: true,
    describe: "Only this config, or all the points of this grid",
    defaultDescription: "the whole sweep",
  },
} as const;
