import { groupBy, sum } from "@ihtc/basics";
import { capacityBySkill, type Ward } from "@ihtc/ward";
import { addDays, addOccupants, type DayChoice } from "../exact/days.ts";
import { namesIn } from "../exact/names.ts";
import { addRooms } from "../exact/rooms.ts";
import type { NursingFloor } from "../nursing/nursing-floor.ts";
import type { CaredStay } from "../nursing/stay-nurses.ts";
import { each, LinearModel, type LinearSum, type LinkingRow, type Term } from "../program/linear-model.ts";

/** The columns and limits of one day's surgeries. */
export interface SurgeryDay {
  /** Longest first, and opened in this order: no set of theaters holds more than as many of the longest. */
  readonly sessions: readonly { readonly column: number; readonly minutes: number }[];
  /** Two lists of more minutes than this cannot both be whole in one theater. */
  readonly halfSession: number;
  readonly lists: readonly SurgeonList[];
}

/** What one surgeon could do on one day. */
export interface SurgeonList {
  readonly choices: readonly DayChoice[];
  readonly maxMinutes: number;
  /** The column that is 1 if the list takes more than half a session. */
  readonly isLong: number;
}

/**
 * The problem with days only. A day's beds are a pool, as are its open theaters. Every feasible schedule
 * gives a solution of it. With any `nursingCost` added, its objective is at most the schedule's cost.
 */
export class AdmissionModel {
  readonly linear = new LinearModel();
  readonly admissions: readonly DayChoice[];
  readonly occupants: readonly CaredStay[];
  readonly surgeryDays: SurgeryDay[] = [];
  /** All rows but those that limit a single day's minutes. */
  readonly linkingRows: LinkingRow[];
  private readonly ruledOut = new Set<DayChoice>();
  private readonly overloads: number[] = [];

  constructor(private readonly ward: Ward) {
    this.occupants = ward.instance.occupants.map((_, i) => ({ person: ward.patients + i, day: 0 }));
    const { choices, rows } = addDays({ ward, names: namesIn(ward.instance), linear: this.linear });
    this.admissions = choices;
    this.linkingRows = rows;
    for (const [day, own] of groupBy(choices, ({ day }) => day)) this.limitSurgery(day, own);
    this.limitBeds();
    this.measureOverload();
  }

  /** A floor in terms of this model's columns. */
  nursingCost(floor: NursingFloor): LinearSum {
    const coefficients = new Float64Array(this.linear.columns.length);
    for (const admission of this.admissions) coefficients[admission.column] = floor.stayCost(admission);
    for (const [shift, column] of this.overloads.entries()) coefficients[column] = floor.overloadCost(shift);
    const constant = this.occupants.reduce((total, stay) => total + floor.stayCost(stay), -floor.credit);
    return { coefficients, constant };
  }

  /** Allows only solutions with none of these admissions. */
  ruleOut(admissions: readonly DayChoice[]): void {
    this.linear.atMost("RuledOut", each(admissions.map(({ column }) => column)), 0);
    for (const admission of admissions) this.ruledOut.add(admission);
  }

  /** A tighter relaxation, in which everybody has a room: roommates share a gender, and their ages cost. */
  withRooms(): LinearModel {
    const draft = { ward: this.ward, names: namesIn(this.ward.instance), linear: this.linear.copy() };
    addRooms(draft, [...this.admissions.filter((one) => !this.ruledOut.has(one)), ...addOccupants(draft)]);
    return draft.linear;
  }

  private limitSurgery(day: number, choices: readonly DayChoice[]): void {
    const { linear, ward } = this;
    const { instance, weights } = ward;
    const minutesOf = (some: readonly DayChoice[]): Term[] =>
      some.map(({ person, column }) => [column, ward.minutes[person]]);
    const sessions = instance.theaters
      .map(({ availableMinutes }) => availableMinutes[day])
      .sort((a, b) => b - a)
      .map((minutes) => ({ minutes, column: linear.binary("open", weights.openTheater) }));
    const opened = sessions.map(({ column }) => column);
    for (let i = 1; i < opened.length; i++) linear.implies("Order", opened[i], opened[i - 1]);
    linear.atMost(
      "TheaterTime",
      [...minutesOf(choices), ...sessions.map(({ column, minutes }): Term => [column, -minutes])],
      0,
    );

    const halfSession = Math.floor(sessions[0].minutes / 2);
    const lists = [...groupBy(choices, ({ person }) => ward.surgeon[person])].map(([surgeon, own]) => {
      const maxMinutes = instance.surgeons[surgeon].maxMinutes[day];
      const isLong = linear.binary("long");
      linear.atMost("SurgeonTime", [...minutesOf(own), [opened[0], -maxMinutes]], 0);
      linear.atMost(
        "Long",
        [...minutesOf(own), [opened[0], -halfSession], [isLong, Math.min(0, halfSession - maxMinutes)]],
        0,
      );
      return { choices: own, maxMinutes, isLong };
    });
    // A theater holds one long list whole. Each further one is split, which is a transfer.
    this.addLinkingRow(
      [...each(lists.map(({ isLong }) => isLong)), ...each(opened, -1)],
      0,
      linear.nonNegative("transfers", weights.surgeonTransfer),
    );
    this.surgeryDays.push({ sessions, halfSession, lists });
  }

  /** A room with an occupant has no bed for the other gender. */
  private limitBeds(): void {
    const { instance, days, stay, persons } = this.ward;
    const inBed = Array.from({ length: days }, (): DayChoice[] => []);
    for (const choice of this.admissions) {
      for (const choices of inBed.slice(choice.day, choice.day + stay[choice.person])) choices.push(choice);
    }
    inBed.forEach((choices, day) => {
      const occupants = groupBy(
        instance.occupants.filter(({ lengthOfStay }) => lengthOfStay > day),
        ({ room }) => room,
      );
      for (const genders of occupants.size > 0 ? ["AB", "A", "B"] : ["AB"]) {
        const beds = instance.rooms.map(({ capacity }, room) => {
          const present = occupants.get(room) ?? [];
          return present.every(({ gender }) => genders.includes(gender))
            ? Math.min(capacity, persons) - present.length
            : 0;
        });
        const own = choices.filter(({ person }) => genders.includes(instance.patients[person].gender));
        this.addLinkingRow(each(own.map(({ column }) => column)), sum(beds));
      }
    });
  }

  /** A column per shift has the workload beyond what all its nurses can carry. */
  private measureOverload(): void {
    const { linear, ward } = this;
    const { instance, shiftsPerDay } = ward;
    const loads = Array.from({ length: ward.shifts }, (): Term[] => []);
    for (const { person, day, column } of this.admissions) {
      instance.patients[person].workload.forEach((load, i) => {
        loads[day * shiftsPerDay + i]?.push([column, load]);
      });
    }
    const capacity = capacityBySkill(ward);
    loads.forEach((terms, shift) => {
      const taken = sum(instance.occupants.map(({ workload }) => workload[shift] ?? 0));
      const overload = linear.nonNegative("overload");
      this.addLinkingRow(terms, capacity[shift * ward.skillLevels] - taken, overload);
      this.overloads.push(overload);
    });
  }

  private addLinkingRow(terms: readonly Term[], limit: number, excess?: number): void {
    const allTerms = excess === undefined ? terms : [...terms, [excess, -1] as const];
    this.linkingRows.push({ ...this.linear.atMost("Link", allTerms, limit), excess });
  }
}
