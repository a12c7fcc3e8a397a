import type { Instance, Person } from "../instance.ts";
import { softConstraintsOf } from "../soft-constraints.ts";
import { layOut } from "./layout.ts";

/** The instance in the strict official format. */
export function formatInstance(instance: Instance): string {
  return layOut(instanceDocument(instance));
}

type Entry = Readonly<Record<string, unknown>>;

/** What an instance file holds, under the format's own keys. */
export function instanceDocument(instance: Instance): Entry & { readonly patients: readonly Entry[] } {
  const { shiftTypes, ageGroups, rooms, surgeons } = instance;
  const stay = (person: Person): object => ({
    gender: person.gender,
    age_group: ageGroups[person.ageGroup],
    length_of_stay: person.lengthOfStay,
    workload_produced: person.workload,
    skill_level_required: person.skillRequired,
  });
  return {
    days: instance.days,
    skill_levels: instance.skillLevels,
    shift_types: shiftTypes,
    age_groups: ageGroups,
    weights: Object.fromEntries(
      softConstraintsOf(instance.weights).map(({ weight, key }) => [key, instance.weights[weight]]),
    ),
    occupants: instance.occupants.map((occupant) => ({
      id: occupant.id,
      ...stay(occupant),
      room_id: rooms[occupant.room].id,
    })),
    patients: instance.patients.map((patient) => ({
      id: patient.id,
      mandatory: patient.mandatory,
      ...stay(patient),
      surgery_release_day: patient.releaseDay,
      ...(patient.dueDay !== null && { surgery_due_day: patient.dueDay }),
      surgery_duration: patient.surgeryMinutes,
      surgeon_id: surgeons[patient.surgeon].id,
      incompatible_room_ids: patient.incompatibleRooms.map((room) => rooms[room].id),
    })),
    surgeons: surgeons.map(({ id, maxMinutes }) => ({ id, max_surgery_time: maxMinutes })),
    operating_theaters: instance.theaters.map(({ id, availableMinutes }) => ({
      id,
      availability: availableMinutes,
    })),
    rooms: rooms.map(({ id, capacity }) => ({ id, capacity })),
    nurses: instance.nurses.map(({ id, skill, roster }) => ({
      id,
      skill_level: skill,
      working_shifts: roster.map(({ day, shift, maxLoad }) => ({
        day,
        shift: shiftTypes[shift],
        max_load: maxLoad,
      })),
    })),
  };
}
