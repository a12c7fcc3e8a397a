/** What each kind of change adds to the cost. */
export interface ChangePrices {
  /** Per patient with another day, room or theater. One patient can pay all three. */
  readonly days: number;
  readonly rooms: number;
  readonly theaters: number;
  /** Per planned admission that is dropped. */
  readonly calledOff: number;
  /** Per admission that was not planned. */
  readonly admitted: number;
  /** Per occupied room-shift that passes from one nurse to another. */
  readonly nurses: number;
}

/** In an old plan: there was none, so that any choice is free. */
export const UNPLANNED = -1;
/** In an old plan: the ward no longer has it, so that any choice is a change. */
export const GONE = -2;

/** What a ward that is under way has beyond an instance: its old plan, and the traces of its past. */
export interface Replanning {
  readonly prices: ChangePrices;
  /** Per patient. */
  readonly day: Int32Array;
  readonly room: Int32Array;
  readonly theater: Int32Array;
  readonly isTheaterPinned: Uint8Array;
  /** Per room-shift. */
  readonly nurseOf: Int32Array;
  /** Per `person * nurses + nurse`, in how many shifts the two met before day 0. */
  readonly pastVisits: Int32Array;
  /** Per room-day, the violations that no move can repair. */
  readonly unavoidableExcess: Int32Array;
}
