import type { Weights } from "./instance.ts";

/** Each weight's key in an instance file. "eccessive" is the format's own spelling. */
export const WEIGHT_KEYS: Readonly<Record<keyof Weights, string>> = {
  ageMix: "room_mixed_age",
  skill: "room_nurse_skill",
  continuity: "continuity_of_care",
  workload: "nurse_eccessive_workload",
  openTheater: "open_operating_theater",
  surgeonTransfer: "surgeon_transfer",
  delay: "patient_delay",
  unscheduled: "unscheduled_optional",
};
