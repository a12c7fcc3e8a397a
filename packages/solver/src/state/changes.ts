import { UNPLANNED, type Ward } from "@ihtc/ward";

/** What each choice costs for differing from the old plan. Every layer adds its own part. */
export interface ChangeCosts {
  /** The day may be `out`. */
  ofDay(patient: number, day: number): number;
  /** Nothing for an occupant. */
  ofRoom(person: number, room: number): number;
  ofTheater(patient: number, theater: number): number;
  /** It counts only while the room is occupied. */
  ofNurse(roomShift: number, nurse: number): number;
}

/** Null if there is no old plan. The layers hold that as a constant, so a plain search pays nothing for it. */
export function createChanges({ replanning, out, patients }: Ward): ChangeCosts | null {
  if (replanning === null) return null;
  const { prices, day: oldDay, room: oldRoom, theater: oldTheater, nurseOf: oldNurse } = replanning;
  const differs = (before: number, after: number): number => +(before !== after && before !== UNPLANNED);
  return {
    ofDay(patient, day) {
      if (oldDay[patient] === UNPLANNED) return day === out ? 0 : prices.admitted;
      return day === out ? prices.calledOff : prices.days * differs(oldDay[patient], day);
    },
    ofRoom: (person, room) => (person < patients ? prices.rooms * differs(oldRoom[person], room) : 0),
    ofTheater: (patient, theater) => prices.theaters * differs(oldTheater[patient], theater),
    ofNurse: (roomShift, nurse) => prices.nurses * differs(oldNurse[roomShift], nurse),
  };
}
