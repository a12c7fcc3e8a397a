import { fileLimits } from "@ihtc/basics";
import { expect, test } from "vitest";
import { refusal } from "../../disk/src/testing/files.ts";
import { instanceLimits } from "./limits.ts";
import { parseInstance } from "./reading/read-instance.ts";
import { edited } from "./testing/samples.ts";

const json = (text) => refusal(() => parseInstance(text, "big.json"));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test.each([
  [{ days: 1e9 }, "from 1 to 400"],
  [{ patients: many(10_001, () => ({})) }, "patients has 10,001 entries, over the limit of 10,000"],
  [{ "patients.0.length_of_stay": 1e9 }, "from 1 to 1,000"],
  [{ "patients.0.surgery_duration": 2 ** 31 }, "from 0 to 100,000"],
  [{ "weights.patient_delay": 1e300 }, "from 0 to 1,000,000"],
  [
    {
      days: 400,
      rooms: many(200, (room) => ({ id: `r${room}`, capacity: 1 })),
      "surgeons.0.max_surgery_time": many(400, () => 0),
      operating_theaters: [],
    },
    "200 rooms × 400 days × 3 shifts is 240,000, over the limit of 150,000",
  ],
])("the size of an instance (%#)", (changes, message) => {
  expect(json(edited("instance", changes))).toContain(message);
});

test("within the limits, totals fit 32-bit integers and costs fit doubles", () => {
  const { patients, occupants, surgeryMinutes, workload, weight, days, skillLevels, ageGroups } =
    instanceLimits;
  expect(patients * surgeryMinutes).toBeLessThan(2 ** 31);
  expect((patients + occupants) * workload).toBeLessThan(2 ** 31);
  // Each shift of a stay takes two of a file's values, and can add to four of the counts.
  const counts =
    (fileLimits.jsonValues / 2) * (workload + skillLevels + ageGroups + 1) + patients * (days + 2);
  expect(counts * weight).toBeLessThan(Number.MAX_SAFE_INTEGER);
});
