import { bedsIn, capacityBySkill, listAt, type Ward } from "@ihtc/ward";
import { LinearModel, type Term } from "./linear-model.ts";

/** The choice to admit one patient on one day. */
interface Admission {
  readonly patient: number;
  readonly day: number;
  readonly column: number;
}

export interface AdmissionModel {
  readonly model: LinearModel;
  /** The objective if every patient had the day that suits that patient best. */
  readonly simpleBound: number;
}

/**
 * The problem with days only. A day's beds are one pool, as are its open theaters and the nurses of a
 * shift. Every feasible schedule gives a solution of this that costs no more, as long as `careCost` is a
 * lower bound for a person's skill and continuity.
 */
export function admissionModel(
  ward: Ward,
  careCost: (person: number, day: number) => number,
): AdmissionModel {
  const { weights, instance } = ward;
  const model = new LinearModel();
  for (let occupant = ward.patients; occupant < ward.persons; occupant++)
    model.offset += careCost(occupant, 0);
  let simpleBound = model.offset;

  const admissions = instance.patients.flatMap(({ mandatory, releaseDay }, patient) => {
    const days = [...listAt(ward.dayChoices, patient)];
    const costs = days.map((day) => weights.delay * (day - releaseDay) + careCost(patient, day));
    const leftOut = mandatory ? 0 : weights.unscheduled;
    const choices = days.map((day, i) => ({ patient, day, column: model.binary(costs[i] - leftOut) }));
    const terms = choices.map(({ column }): Term => [column, 1]);
    if (mandatory) model.exactly(terms, 1);
    else model.atMost(terms, 1);
    model.offset += leftOut;
    simpleBound += Math.min(...costs, mandatory ? Number.POSITIVE_INFINITY : leftOut);
    return choices;
  });

  limitSurgery(ward, model, admissions);
  limitBeds(ward, model, admissions);
  limitWorkload(ward, model, admissions);
  return { model, simpleBound };
}

function limitSurgery(
  { instance, days, weights, surgeon, minutes }: Ward,
  model: LinearModel,
  admissions: readonly Admission[],
): void {
  const lists = Array.from({ length: days }, () => instance.surgeons.map((): Term[] => []));
  for (const { patient, day, column } of admissions)
    lists[day][surgeon[patient]].push([column, minutes[patient]]);

  lists.forEach((ofDay, day) => {
    if (ofDay.every((list) => list.length === 0)) return;
    // No set of theaters holds more than as many of the longest sessions.
    const sessions = instance.theaters.map((theater) => theater.availableMinutes[day]).sort((a, b) => b - a);
    const opened = sessions.map((length): Term => [model.binary(weights.openTheater), -length]);
    for (let i = 1; i < opened.length; i++)
      model.atMost(
        [
          [opened[i][0], 1],
          [opened[i - 1][0], -1],
        ],
        0,
      );
    model.atMost([...ofDay.flat(), ...opened], 0);
    ofDay.forEach((list, index) => {
      if (list.length > 0)
        model.atMost([...list, [opened[0][0], -instance.surgeons[index].maxMinutes[day]]], 0);
    });
  });
}

function limitBeds(ward: Ward, model: LinearModel, admissions: readonly Admission[]): void {
  const { instance, days, stay } = ward;
  const beds = bedsIn(ward);
  const inBed = Array.from({ length: days }, (): Term[] => []);
  for (const { patient, day, column } of admissions) {
    for (const terms of inBed.slice(day, day + stay[patient])) terms.push([column, 1]);
  }
  inBed.forEach((terms, day) => {
    model.atMost(terms, beds - instance.occupants.filter(({ lengthOfStay }) => lengthOfStay > day).length);
  });
}

function limitWorkload(ward: Ward, model: LinearModel, admissions: readonly Admission[]): void {
  const { instance, shiftsPerDay } = ward;
  const loads = Array.from({ length: ward.shifts }, (): Term[] => []);
  for (const { patient, day, column } of admissions) {
    instance.patients[patient].workload.forEach((load, i) => {
      loads[day * shiftsPerDay + i]?.push([column, load]);
    });
  }
  const capacity = capacityBySkill(ward);
  loads.forEach((terms, shift) => {
    let spare = capacity[shift * ward.skillLevels];
    for (const { workload } of instance.occupants) spare -= workload[shift] ?? 0;
    model.atMost([...terms, [model.nonNegative(ward.weights.workload), -1]], spare);
  });
}
