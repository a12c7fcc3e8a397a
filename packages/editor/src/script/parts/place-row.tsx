import type { Patient } from "@ihtc/model";
import { classNames, showSigned } from "@ihtc/page";
import { sample } from "@ihtc/schedule-view";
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
  const [lowest, highest] = [open.at(0) ?? 0, open.at(-1) ?? 0];
  return (costChange: number): number => (costChange - lowest) / (highest - lowest || 1);
});

/** The strip under a room. It is empty until a patient is picked up, and then has a button for each day. */
export function PlaceRow({ room }: { room: number }): VNode {
  const { days, rooms, patients } = work.value.instance;
  const moving = pickedUp.value;
  const own = places.value.filter((place) => place.room === room);
  return (
    <tbody class="places" data-group={room}>
      <tr>
        <th colSpan={2} scope="row" aria-label={`Places in room ${rooms[room].id}`} />
        <td colSpan={days}>
          <div class="strip">
            {moving && own.map((place) => placeButton(place, patients[moving.patient]))}
          </div>
        </td>
      </tr>
    </tbody>
  );
}

function placeButton(place: Place, { lengthOfStay, releaseDay }: Patient): VNode {
  const { day, room, isPresent, costChange, reasons } = place;
  const { instance, dayNames } = view.value;
  const meaning = costChange === null ? reasons.join("; ") : `cost ${showSigned(costChange, 0)}`;
  const aimHere = (): void => {
    aim.value = { day, room };
  };
  return (
    <button
      type="button"
      id={placeElementId(place)}
      class={classNames(["place", isPresent && "present", costChange !== null && "open"])}
      style={`grid-column:${day + 1};--stay:${lengthOfStay};--shade:${shadeOf.value(costChange ?? 0)}`}
      aria-label={dayNames.inText(
        `Room ${instance.rooms[room].id}, day ${day}: ${isPresent ? "present place" : meaning}`,
      )}
      onClick={() => putDown({ day, room })}
      onFocus={aimHere}
      onPointerEnter={aimHere}
    >
      {textOf(place, releaseDay)}
    </button>
  );
}

function textOf({ day, isPresent, costChange, blockedBy }: Place, releaseDay: number): string {
  if (isPresent) return "here";
  if (costChange === null) return (blockedBy && BLOCKS[blockedBy]) ?? (day < releaseDay ? "early" : "late");
  if (Math.abs(costChange) >= 10_000) return `${showSigned(costChange / 1000, 0)}k`;
  return showSigned(costChange, 0).replace(",", "");
}
