import { showSigned } from "@ihtc/page";
import { daysBetween, sample } from "@ihtc/schedule-view";
import type { ConstraintName } from "@ihtc/validator";
import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { cheapestFirst, type Place } from "../../work/places.ts";
import { aim, pickedUp, placeElementId, places, putDown } from "../moving.ts";
import { view, work } from "../state.ts";

/** A cell has room for one short word. */
const BLOCKS: Partial<Record<ConstraintName, string>> = {
  RoomCapacity: "full",
  RoomGenderMix: "mix",
  PatientRoomCompatibility: "unfit",
  SurgeonOvertime: "surg.",
  OperatingTheaterOvertime: "theat.",
  UncoveredRoom: "nurse",
};

export const PLACE_KEYS = [
  [sample("place open", "+5"), "change in cost"],
  [sample("place", "full"), "no bed"],
  [sample("place", "mix"), "other gender"],
  [sample("place", "unfit"), "unsuitable room"],
  [sample("place", "surg."), "no surgeon's time"],
  [sample("place", "theat."), "no theater time"],
  [sample("place", "nurse"), "nobody on duty"],
] as const;

/** From 0 for the cheapest place to 1 for the most expensive. */
const shadeOf = computed(() => {
  const open = cheapestFirst(places.value).map(({ costChange }) => Number(costChange));
  const [lowest, highest] = [open[0], open[open.length - 1]];
  return (costChange: number): number => (costChange - lowest) / (highest - lowest || 1);
});

/** The strip under a room. It is empty until a patient is picked up, and then has a button for each day. */
export function PlaceRow({ room }: { room: number }): VNode {
  const { instance, today } = work.value;
  const { days, rooms } = instance;
  const stay = pickedUp.value ? instance.patients[pickedUp.value.patient].lengthOfStay : 0;
  return (
    <tbody class="places" data-group={room}>
      <tr>
        <th colSpan={2} scope="row" aria-label={`Places in room ${rooms[room].id}`} />
        {daysBetween(0, days).map((day) => {
          const place: Place | undefined = places.value[(day - today) * rooms.length + room];
          return <td key={day}>{place && placeButton(place, Math.min(stay, days - day))}</td>;
        })}
      </tr>
    </tbody>
  );
}

function placeButton(place: Place, daysInBed: number): VNode {
  const { day, room, isPresent, costChange, reasons } = place;
  const { instance, dayNames } = view.value;
  const text = textOf(place);
  const meaning = isPresent
    ? "present place"
    : costChange === null
      ? reasons.join("; ")
      : `cost ${showSigned(costChange, 0)}`;
  const aimHere = (): void => {
    aim.value = { day, room };
  };
  return (
    <button
      type="button"
      id={placeElementId(place)}
      class={isPresent ? "place present" : costChange === null ? "place" : "place open"}
      style={`--stay:${daysInBed}${costChange === null ? "" : `;--shade:${shadeOf.value(costChange)}`}`}
      aria-label={dayNames.inText(`Room ${instance.rooms[room].id}, day ${day}: ${meaning}`)}
      onClick={() => putDown({ day, room })}
      onFocus={aimHere}
      onPointerEnter={aimHere}
    >
      {text}
    </button>
  );
}

function textOf({ day, isPresent, costChange, blockedBy }: Place): string {
  if (isPresent) return "here";
  if (costChange !== null)
    return Math.abs(costChange) < 10_000
      ? showSigned(costChange, 0).replace(",", "")
      : `${showSigned(costChange / 1000, 0)}k`;
  const releaseDay = pickedUp.value ? work.value.instance.patients[pickedUp.value.patient].releaseDay : 0;
  return (blockedBy && BLOCKS[blockedBy]) ?? (day < releaseDay ? "early" : "late");
}
