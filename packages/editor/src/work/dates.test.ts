import { expect, test } from "vitest";
import { ward } from "../../../validator/src/testing/small-ward.ts";
import { dayNamesOf } from "./dates.ts";

const firstDate = "2028-02-28";

test.each([
  ["room r0 holds 3 on day 1, with a capacity of 2", "room r0 holds 3 on Tue 29 Feb, with a capacity of 2"],
  ["on days 0 to 2, 4 and 7: 2 rooms", "on Mon 28 Feb to Wed 1 Mar, Fri 3 Mar and Mon 6 Mar: 2 rooms"],
  ["Set today to day 2, after due day 0", "Set today to Wed 1 Mar, after due day Mon 28 Feb"],
  ["waits 3 days", "waits 3 days"],
])("%s", (sentence, dated) => {
  expect(dayNamesOf({ instance: ward, firstDate }).inText(sentence)).toBe(dated);
});

test("a name that looks like a day stays a name", () => {
  const instance = { ...ward, rooms: [{ id: "day 1", capacity: 2 }] };
  expect(dayNamesOf({ instance, firstDate }).inText("room day 1 is full")).toBe("room day 1 is full");
});
