export { admissionWindow, type PatientChoices, possibleChoices } from "./possibilities.ts";
export { type ChangePrices, GONE, type Replanning, UNPLANNED } from "./replanning.ts";
export { bestSkillOnDuty, capacityBySkill, leastCareCost, meanLoadIn } from "./staffing.ts";
export {
  bedsIn,
  bedsPerRoom,
  flattenWard,
  listAt,
  needsBed,
  OFF_DUTY,
  perAdmission,
  startsOf,
  type Ward,
  works,
} from "./ward.ts";
