import { bedsIn, capacityBySkill, listAt, type Ward } from "@ihtc/ward";
import type { NursingFloor } from "../nursing/nursing-floor.ts";
import type { CaredStay } from "../nursing/stay-nurses.ts";
import { LinearModel, type LinearSum, type Term } from "./linear-model.ts";

/** The choice to admit one patient on one day. */
interface Admission extends CaredStay {
  readonly column: number;
}

/**
 * The problem with days only. A day's beds are one pool, as are its open theaters. Every feasible schedule
 * gives a solution of it, whose objective is at most what delay, patients left out and theaters cost there.
 * With any `nursingCost` added, it is at most the schedule's whole cost.
 */
export class AdmissionModel {
  readonly linear = new LinearModel();
  readonly admissions: readonly Admission[];
  readonly occupants: readonly CaredStay[];
  private readonly overloads: readonly number[];

  constructor(ward: Ward) {
    const model = this.linear;
    this.occupants = ward.instance.occupants.map((_, i) => ({ person: ward.patients + i, day: 0 }));
    this.admissions = chooseDays(ward, model);
    limitSurgery(ward, model, this.admissions);
    limitBeds(ward, model, this.admissions);
    this.overloads = measureOverload(ward, model, this.admissions);
  }

  /** A floor in terms of this model's columns. */
  nursingCost(floor: NursingFloor): LinearSum {
    const coefficients = new Float64Array(this.linear.columnCount);
    for (const admission of this.admissions) coefficients[admission.column] = floor.stayCost(admission);
    for (const [shift, column] of this.overloads.entries()) coefficients[column] = floor.overloadCost(shift);
    const constant = this.occupants.reduce((sum, stay) => sum + floor.stayCost(stay), -floor.credit);
    return { coefficients, constant };
  }
}

function chooseDays({ instance, weights, dayChoices }: Ward, model: LinearModel): Admission[] {
  return instance.patients.flatMap(({ mandatory, releaseDay }, person) => {
    const leftOut = mandatory ? 0 : weights.unscheduled;
    model.offset += leftOut;
    const choices = [...listAt(dayChoices, person)].map((day) => {
      return { person, day, column: model.binary(weights.delay * (day - releaseDay) - leftOut) };
    });
    const terms = choices.map(({ column }): Term => [column, 1]);
    if (mandatory) model.exactly(terms, 1);
    else model.atMost(terms, 1);
    return choices;
  });
}

function limitSurgery(
  { instance, days, weights, surgeon, minutes }: Ward,
  model: LinearModel,
  admissions: readonly Admission[],
): void {
  const lists = Array.from({ length: days }, () => instance.surgeons.map((): Term[] => []));
  for (const { person, day, column } of admissions)
    lists[day][surgeon[person]].push([column, minutes[person]]);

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
  for (const { person, day, column } of admissions) {
    for (const terms of inBed.slice(day, day + stay[person])) terms.push([column, 1]);
  }
  inBed.forEach((terms, day) => {
    model.atMost(terms, beds - instance.occupants.filter(({ lengthOfStay }) => lengthOfStay > day).length);
  });
}

/** Returns a column per shift, for the workload beyond what all its nurses can carry. */
function measureOverload(ward: Ward, model: LinearModel, admissions: readonly Admission[]): number[] {
  const { instance, shiftsPerDay } = ward;
  const loads = Array.from({ length: ward.shifts }, (): Term[] => []);
  for (const { person, day, column } of admissions) {
    instance.patients[person].workload.forEach((load, i) => {
      loads[day * shiftsPerDay + i]?.push([column, load]);
    });
  }
  const capacity = capacityBySkill(ward);
  return loads.map((terms, shift) => {
    let spare = capacity[shift * ward.skillLevels];
    for (const { workload } of instance.occupants) spare -= workload[shift] ?? 0;
    const overload = model.nonNegative(0);
    model.atMost([...terms, [overload, -1]], spare);
    return overload;
  });
}
