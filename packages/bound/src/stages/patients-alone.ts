import { listAt, type Ward } from "@ihtc/ward";
import type { NursingFloor } from "../nursing/nursing-floor.ts";

/** The bound if every patient had the day that suits that patient best. It needs no solver. */
export function boundPatientsAlone(ward: Ward, floor: NursingFloor): number {
  const { weights } = ward;
  let sum = -floor.credit;
  for (let person = ward.patients; person < ward.persons; person++) sum += floor.stayCost({ person, day: 0 });
  ward.instance.patients.forEach(({ mandatory, releaseDay }, person) => {
    const costs = [...listAt(ward.dayChoices, person)].map(
      (day) => weights.delay * (day - releaseDay) + floor.stayCost({ person, day }),
    );
    sum += Math.min(...costs, mandatory ? Number.POSITIVE_INFINITY : weights.unscheduled);
  });
  return sum;
}
