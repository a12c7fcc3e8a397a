import { RandomSource } from "@ihtc/basics";
import type { Instance, Patient } from "../instance.ts";
import { checkInstanceSize } from "../instance-size.ts";
import type { Solution } from "../solution.ts";
import { Bookings } from "./bookings.ts";
import { drawOccupants, drawPatient } from "./people.ts";
import { drawPressure, drawWeights } from "./profile.ts";
import { drawNurses, drawRooms, drawSurgeons, drawTheaters } from "./resources.ts";
import { type GenerateOptions, resolveShape } from "./shape.ts";

/** A feasible instance that resembles the official ones. */
export function generateInstance(options: GenerateOptions): Instance {
  return generateWithSolution(options).instance;
}

/**
 * The instance, with the solution that proves it feasible: a patient is made mandatory only after
 * getting a place in that solution, and then gets a window of days around that place.
 */
export function generateWithSolution(options: GenerateOptions): { instance: Instance; solution: Solution } {
  const shape = resolveShape(options);
  const random = new RandomSource(shape.seed);
  const pressure = drawPressure(random);
  const weights = drawWeights(random);
  const rooms = drawRooms(shape, pressure, random);
  const surgeons = drawSurgeons(shape, pressure, random);
  const ward: Instance = {
    days: shape.days,
    skillLevels: shape.skillLevels,
    shiftTypes: labels(shape.shifts, ["early", "late", "night"], "shift"),
    ageGroups: labels(shape.ageGroups, ["infant", "adult", "elderly"], "age"),
    weights,
    occupants: drawOccupants(shape, rooms, pressure, random),
    patients: Array.from({ length: shape.patients }, (_, index) =>
      drawPatient(index, shape, rooms.length, surgeons.length, random),
    ),
    surgeons,
    theaters: drawTheaters(shape, pressure, random),
    rooms,
    nurses: drawNurses(shape, rooms, random),
  };
  checkInstanceSize(ward, "the instance would be too large");

  const bookings = new Bookings(ward, random);
  const admissions = ward.patients.map((patient) =>
    random.chance(pressure.mandatoryShare) ? bookings.admit(patient) : null,
  );
  const patients = ward.patients.map((patient, index) => {
    const admission = admissions[index];
    return admission ? madeMandatory(patient, admission.day, shape.days, random) : patient;
  });
  return { instance: { ...ward, patients }, solution: { admissions, assignments: bookings.assignNurses() } };
}

function madeMandatory(patient: Patient, bookedDay: number, days: number, random: RandomSource): Patient {
  return {
    ...patient,
    mandatory: true,
    releaseDay: random.integer(0, bookedDay),
    dueDay: random.integer(bookedDay, days - 1),
  };
}

function labels(count: number, usual: readonly string[], prefix: string): readonly string[] {
  return count === usual.length ? usual : Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}
