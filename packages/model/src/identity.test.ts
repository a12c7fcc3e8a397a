import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { officialData, officialPath } from "../../../test/official-data.ts";
import { generateInstance } from "./generator/generate.ts";
import { contentHash, identifyInstance } from "./identity.ts";
import { parseInstance } from "./reading/read-instance.ts";
import { publishedRecords } from "./records.ts";
import { formatInstance } from "./writing/format-instance.ts";

const WARD = formatInstance(generateInstance({ patients: 12, days: 7 }));

const sortKeys = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
const reverseEntries = (key, value) =>
  key === "incompatible_room_ids" || typeof value?.[0] === "object" ? value.toReversed() : value;

const RESAVED = {
  minified: (text) => JSON.stringify(JSON.parse(text)),
  "with sorted keys": (text) => JSON.stringify(JSON.parse(text), sortKeys, 4),
  "by Windows": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
  "with its lists reversed": (text) => JSON.stringify(JSON.parse(text), reverseEntries),
};

function identify(text, label) {
  const warnings = [];
  const options = { onWarning: (message) => warnings.push(message) };
  return { ...identifyInstance(parseInstance(text, label), Buffer.from(text), label, options), warnings };
}

test.each(Object.entries(RESAVED))("an instance that is saved %s is the same", (_, resave) => {
  expect(identify(resave(WARD), "ward.json")).toEqual(identify(WARD, "ward.json"));
});

describe("keys that are ignored", () => {
  const withKey = (room, days) => {
    const document = JSON.parse(WARD);
    document.rooms[room].closed_days = days;
    document.nurses[0].working_shifts[1].on_call = { from: 1, to: 2 };
    return JSON.stringify(document);
  };

  test("are named once, and leave the content hash as it is", () => {
    expect(identify(withKey(0, [3]), "ward.json")).toMatchObject({
      contentHash: identify(WARD, "ward.json").contentHash,
      warnings: [
        expect.stringContaining("ignores nurses[].working_shifts[].on_call and rooms[].closed_days"),
      ],
    });
    expect(identify(WARD, "ward.json")).toMatchObject({ ignoredKeys: [], ignoredHash: null, warnings: [] });
  });

  test("have a hash that follows their values and their owners, and not the layout", () => {
    const hashOf = (text) => identify(text, "ward.json").ignoredHash;
    expect(new Set([withKey(0, [3]), withKey(0, [4]), withKey(1, [3])].map(hashOf)).size).toBe(3);
    for (const resave of Object.values(RESAVED)) {
      expect(hashOf(resave(withKey(0, [3])))).toBe(hashOf(withKey(0, [3])));
    }
  });
});

test("a change of any one number makes another instance", () => {
  const hash = contentHash(parseInstance(WARD, "ward"));
  const keys = new Set();
  for (const match of WARD.matchAll(/"(\w+)": \[?(\d+)/g)) {
    const [whole, key, digits] = match;
    if (keys.has(key) || ["days", "length_of_stay", "day"].includes(key)) continue;
    keys.add(key);
    const other = Number(digits) + (key === "skill_levels" || digits === "0" ? 1 : -1);
    const edited = WARD.replace(whole, whole.slice(0, -digits.length) + other);
    expect(contentHash(parseInstance(edited, "ward")), key).not.toBe(hash);
  }
  expect(keys.size).toBeGreaterThan(15);
});

test.each(["i01.json", "data/I01.JSON", "set.zip: i01.json"])(
  "another ward called %s gets a warning",
  (label) => {
    const { published, warnings } = identify(WARD, label);
    expect(published).toBeUndefined();
    expect(warnings).toEqual([
      expect.stringMatching(/name of the official i01, but not its content.*no record/),
    ]);
  },
);

describe.skipIf(!officialData)("official data", () => {
  const official = (name) => readFileSync(officialPath(`ihtc2024/instances/${name}.json`), "utf8");

  test("the content of each public instance hashes to the SHA-256 of its published file", () => {
    for (const published of publishedRecords.slice(0, 30)) {
      expect(contentHash(parseInstance(official(published.name), "")), published.name).toBe(
        published.contentHash,
      );
    }
  });

  test.each(Object.entries(RESAVED))("i02 saved %s has its record, under any name", (_, resave) => {
    const text = resave(official("i02"));
    expect(identify(text, "mine.json")).toMatchObject({ published: { record: 1262 }, warnings: [] });
    expect(identify(text, "i01.json").warnings).toEqual([expect.stringContaining("It is the official i02")]);
  });
});
