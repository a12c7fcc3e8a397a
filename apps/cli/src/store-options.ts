export const dbOption = {
  type: "string",
  default: "results/ihtc.db",
  requiresArg: true,
  describe: "Results database",
} as const;

export const sweepsOption = {
  type: "string",
  array: true,
  requiresArg: true,
  describe: "Only this sweep; may be repeated",
  defaultDescription: "all sweeps",
} as const;
