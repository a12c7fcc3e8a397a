import { truncateSync } from "node:fs";
import { dirname } from "node:path";
import { fileLimits, readDocument, readTable } from "@ihtc/files";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { z } from "zod";
import { fileWith, refusal } from "../../files/src/testing/files.ts";
import { instanceLimits } from "./limits.ts";
import { findInstanceFiles } from "./reading/instance-files.ts";
import { parseInstance, readInstance } from "./reading/read-instance.ts";
import { edited } from "./testing/samples.ts";

const json = (text) => refusal(() => parseInstance(text, "big.json"));
const yaml = (text) => refusal(() => readDocument(fileWith("big.yaml", text), z.unknown()));
const zip = (bytes) => refusal(() => findInstanceFiles(["big.zip"], dirname(fileWith("big.zip", bytes))));
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A zip of a megabyte of zeros for each name, whose directory claims that each has `size` bytes. */
function zipClaiming(size, names) {
  const bytes = Buffer.from(
    zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(1 << 20)]))),
  );
  for (let at = bytes.indexOf("PK\x01\x02"); at >= 0; at = bytes.indexOf("PK\x01\x02", at + 1))
    bytes.writeUInt32LE(size, at + 24);
  return bytes;
}

test("file size", () => {
  const path = fileWith("big.json", "{");
  truncateSync(path, fileLimits.bytes + 1);
  expect(refusal(() => readInstance(path))).toContain("limit of 32 MB");
  expect(yaml(`a: ${"x".repeat(fileLimits.yamlBytes)}`)).toContain("limit of 128 kB");
});

test("unpacked size, whether the zip admits it or not", () => {
  expect(zip(zipClaiming(fileLimits.bytes + 1, ["a.json"]))).toContain("limit of 32 MB");
  expect(
    zip(
      zipClaiming(
        fileLimits.bytes,
        many(5, (index) => `${index}.json`),
      ),
    ),
  ).toContain("limit of 128 MB");
  expect(zip(zipClaiming(10, ["a.json"]))).toContain("damaged");
});

test("nesting", () => {
  expect(json("[".repeat(100_000))).toContain("limit of 64 levels");
  expect(yaml(`a: ${"[".repeat(100_000)}`)).toContain("limit of 64 levels");
  expect(yaml("- ".repeat(50_000))).toContain("limit of 64 levels");
});

test("values, rows and cells", () => {
  expect(json(`[${"0,".repeat(fileLimits.jsonValues)}0]`)).toContain("more values");
  expect(refusal(() => readTable(fileWith("a.csv", "a\n".repeat(fileLimits.tableRows + 1))))).toContain(
    "more rows",
  );
  expect(refusal(() => readTable(fileWith("a.csv", ",".repeat(fileLimits.tableCells + 1))))).toContain(
    "more cells",
  );
});

test("YAML aliases", () => {
  expect(yaml(`a: &a 1\nb: [${"*a,".repeat(101)}]`)).toContain("more aliases");
  const doubling = many(40, (level) => `k${level + 1}: &k${level + 1} [*k${level}, *k${level}]`);
  expect(yaml(`k0: &k0 [x]\n${doubling.join("\n")}`)).toContain("aliases expand");
  expect(yaml("a: &a [*a]")).toContain("aliases expand");
});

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
