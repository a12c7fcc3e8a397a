export { findObstacles } from "./obstacles.ts";
export { bestSkillOnDuty, capacityBySkill, leastCareCost } from "./staffing.ts";
export { bedsIn, flattenWard, listAt, OFF_DUTY, perAdmission, startsOf, type Ward, works } from "./ward.ts";
