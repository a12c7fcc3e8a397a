import { PALETTE } from "@ihtc/page";
import { GREY } from "./medium.ts";

/** The best configs have a colour of their own in every chart. Yellow is too faint for a line. */
const CONFIG_COLOURS = PALETTE.filter((colour) => colour !== "#f0e442");

/** `place` counts from 0 for the best config. */
export function configColour(place: number): string {
  return CONFIG_COLOURS[place] ?? GREY;
}

/** For a chart of a few configs: those without a colour of their own borrow one that is free. */
export function distinctColours(places: readonly number[]): string[] {
  const spare = CONFIG_COLOURS.filter((_, place) => !places.includes(place));
  return places.map((place) => CONFIG_COLOURS[place] ?? spare.shift());
}
