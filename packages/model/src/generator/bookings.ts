import type { RandomSource } from "@ihtc/basics";
import type { Instance, Patient, Person } from "../instance.ts";
import type { Admission, NurseAssignment } from "../solution.ts";

interface RoomDay {
  people: number;
  gender: Person["gender"];
}

/** A schedule that is built along with the instance, and never breaks a hard constraint. */
export class Bookings {
  readonly #ward: Instance;
  readonly #random: RandomSource;
  readonly #roomDays: RoomDay[][];
  readonly #surgeonMinutesLeft: number[][];
  readonly #theaterMinutesLeft: number[][];

  constructor(ward: Instance, random: RandomSource) {
    this.#ward = ward;
    this.#random = random;
    this.#roomDays = ward.rooms.map(() =>
      Array.from({ length: ward.days }, () => ({ people: 0, gender: "A" })),
    );
    this.#surgeonMinutesLeft = ward.surgeons.map(({ maxMinutes }) => [...maxMinutes]);
    this.#theaterMinutesLeft = ward.theaters.map(({ availableMinutes }) => [...availableMinutes]);
    for (const occupant of ward.occupants) this.#takeBed(occupant, occupant.room, 0);
  }

  /** Books the patient on a random day that has a surgeon, a theater and a bed, if there is one. */
  admit(patient: Patient): Admission | null {
    const { surgeon, surgeryMinutes } = patient;
    for (const day of this.#random.order(this.#ward.days)) {
      if (this.#surgeonMinutesLeft[surgeon][day] < surgeryMinutes) continue;
      const theater = this.#theaterMinutesLeft.findIndex((minutes) => minutes[day] >= surgeryMinutes);
      const room = theater < 0 ? -1 : this.#findRoom(patient, day);
      if (room < 0) continue;
      this.#surgeonMinutesLeft[surgeon][day] -= surgeryMinutes;
      this.#theaterMinutesLeft[theater][day] -= surgeryMinutes;
      this.#takeBed(patient, room, day);
      return { day, room, theater };
    }
    return null;
  }

  /** Assigns each shift's occupied rooms to the nurses on duty, in turn. */
  assignNurses(): NurseAssignment[] {
    const { days, shiftTypes, nurses, rooms } = this.#ward;
    const onDuty = Array.from({ length: days }, () => shiftTypes.map((): number[] => []));
    for (const [nurse, { roster }] of nurses.entries()) {
      for (const { day, shift } of roster) onDuty[day][shift].push(nurse);
    }
    return onDuty.flatMap((shifts, day) => {
      const occupied = [...rooms.keys()].filter((room) => this.#roomDays[room][day].people > 0);
      return shifts.flatMap((staff, shift) =>
        occupied.map((room, turn) => ({ nurse: staff[turn % staff.length], day, shift, room })),
      );
    });
  }

  #findRoom(patient: Patient, day: number): number {
    const { rooms } = this.#ward;
    const first = this.#random.integer(0, rooms.length - 1);
    for (let step = 0; step < rooms.length; step++) {
      const room = (first + step) % rooms.length;
      const hasBed = ({ people, gender }: RoomDay): boolean =>
        people === 0 || (people < rooms[room].capacity && gender === patient.gender);
      if (this.#stay(patient, room, day).every(hasBed) && !patient.incompatibleRooms.includes(room))
        return room;
    }
    return -1;
  }

  #takeBed(person: Person, room: number, day: number): void {
    for (const roomDay of this.#stay(person, room, day)) {
      roomDay.people++;
      roomDay.gender = person.gender;
    }
  }

  #stay(person: Person, room: number, day: number): RoomDay[] {
    return this.#roomDays[room].slice(day, day + person.lengthOfStay);
  }
}
