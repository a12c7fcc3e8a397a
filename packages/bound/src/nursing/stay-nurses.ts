import { type Team, TeamSearch } from "@ihtc/team-search";
import type { Ward } from "@ihtc/ward";

/** A person who is admitted on a day. An occupant's day is 0. */
export interface CaredStay {
  readonly person: number;
  readonly day: number;
}

/** The cheapest nurses for a stay in a room alone. `prices` are per duty, for a unit of workload. */
export type StayNurses = (stay: CaredStay, prices: Float64Array, nodes: number) => Team;

export function createStayNurses(ward: Ward): StayNurses {
  const { nurses, shifts, shiftsPerDay, onDuty, weights } = ward;
  const search = new TeamSearch({ nurses, shifts, offers: onDuty.items.length }, weights.continuity);
  const { offers } = search;
  return ({ person, day }, prices, nodes) => {
    offers.clear();
    const length = Math.min(ward.stay[person], ward.days - day) * shiftsPerDay;
    for (let i = 0; i < length; i++) {
      const shift = day * shiftsPerDay + i;
      const required = ward.skillRequired[ward.careStart[person] + i];
      const load = ward.workload[ward.careStart[person] + i];
      offers.nextShift();
      for (let k = onDuty.start[shift]; k < onDuty.start[shift + 1]; k++) {
        const nurse = onDuty.items[k];
        const shortfall = Math.max(0, required - ward.skill[nurse]);
        offers.add(nurse, weights.skill * shortfall + load * prices[shift * nurses + nurse]);
      }
    }
    return search.run(nodes);
  };
}
