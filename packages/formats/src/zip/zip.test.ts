import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { formatZip } from "./format-zip.ts";
import { listZip } from "./read-zip.ts";

const contents = (zip) => listZip(zip, "a.zip").map((entry) => [entry.name, strFromU8(entry.read())]);

test("a zip that we write opens elsewhere, and has the same bytes each time", () => {
  const files = new Map([
    ["set/", ""],
    ["set/zoë.json", "{}"],
  ]);
  const zip = formatZip(files);
  expect(unzipSync(zip)).toEqual({ "set/": new Uint8Array(), "set/zoë.json": strToU8("{}") });
  expect(formatZip(files)).toEqual(zip);
});

test.each([
  ["code page 437", "M\x81ller-\xe1.json"],
  ["UTF-8 without its flag", "M\xc3\xbcller-\xc3\x9f.json"],
])("a name in %s is read", (_, bytes) => {
  const placeholder = "x".repeat(bytes.length);
  const zip = Buffer.from(zipSync({ [placeholder]: strToU8("{}") })).toString("latin1");
  expect(contents(Buffer.from(zip.replaceAll(placeholder, bytes), "latin1"))).toEqual([
    ["Müller-ß.json", "{}"],
  ]);
});

test("Zip64 is read", () => {
  // From `zip -X -fz`.
  const zip =
    "UEsDBC0AAAAAAKUZlV3eBZfg//////////8GABQAYS5qc29uAQAQAAsAAAAAAAAACwAAAAAAAAB7ImRheXMiOiAxfVBLAQIeAy0AAAAAAKUZlV3eBZfgCwAAAP////8GAAwAAAAAAAEAAACkgQAAAABhLmpzb24BAAgACwAAAAAAAABQSwYGLAAAAAAAAAAeAy0AAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAQAAAAAAAAABDAAAAAAAAAFBLBgcAAAAAgwAAAAAAAAABAAAAUEsFBgAAAAABAAEAQAAAAP////8AAA==";
  expect(contents(Buffer.from(zip, "base64"))).toEqual([["a.json", '{"days": 1}']]);
});

test("an entry with a wrong checksum or with a password is refused", () => {
  const zip = Buffer.from(zipSync({ "a.json": [strToU8('{"days": 14}'), { level: 0 }] }));
  const changed = Buffer.from(zip.toString("latin1").replace("14}", "21}"), "latin1");
  expect(() => contents(changed)).toThrow("a.zip: a.json: the entry is damaged");
  zip[zip.indexOf("PK\x01\x02") + 8] |= 1;
  expect(() => contents(zip)).toThrow("has a password");
});
