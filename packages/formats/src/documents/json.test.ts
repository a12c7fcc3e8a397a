import { Source } from "@ihtc/basics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { refusal, withWarnings } from "../../../disk/src/testing/files.ts";
import { parseJson } from "./json.ts";

function parse(text) {
  return withWarnings((options) => {
    const source = new Source("a.json", "a strict reader would refuse this file");
    const value = parseJson(text, source);
    source.reportWarnings(options);
    return value;
  });
}

test("valid JSON is read as JSON.parse reads it", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary", maxDepth: 5 }), (text) => {
      expect(parse(text)).toEqual({ result: JSON.parse(text), warnings: [] });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("comments, trailing commas and no-break spaces are skipped, with one warning for each kind", () => {
  const { result, warnings } = parse('// top\n{"a": [1, 2, /* last */ ],\n\u00a0"b": "// kept,]",}');
  expect(result).toEqual({ a: [1, 2], b: "// kept,]" });
  expect(warnings).toEqual([
    "a.json: line 1, column 1: a comment is not JSON, and was skipped (and 1 more like it); a strict reader would refuse this file",
    expect.stringContaining("line 2, column 12: a comma after the last item"),
    expect.stringContaining("line 3, column 1: a no-break"),
  ]);
});

test("a flaw changes no value", () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: "binary", maxDepth: 3 }), (text) => {
      expect(parse(`[\u00a0${text}\u200b, "\u00a0", /* \u00a0 */]`).result).toEqual([
        JSON.parse(text),
        "\u00a0",
      ]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a repeated key is pointed out", () => {
  expect(parse('{"a": 1,\n"a": 2}').warnings).toEqual([
    expect.stringContaining('line 2, column 1: the key "a"'),
  ]);
});

test.each([
  ['{"a": 1\n "b": 2}', 'line 2, column 2: not valid JSON: expected "," or "}"'],
  ["{'a': 1}", "line 1, column 2: not valid JSON: expected a key in double quotes"],
  ['{"a": NaN}', 'expected a value, but found "NaN}"'],
  ['["C:\\data"]', "a backslash itself is written twice"],
  ['["open\n]', "expected a closing double quote, but found the end of the line"],
  ['["a\tb"]', "column 4: not valid JSON: expected a closing double quote"],
  ['{"a" "b"}', 'column 6: not valid JSON: expected ":"'],
  ["[1 /* open", 'column 4: not valid JSON: expected "," or "]"'],
  ["[1,,]", "column 4"],
  ["{} {}", "expected the end of the file"],
  ['{"a": [1,', "may have been cut short"],
  ["<!DOCTYPE html><html>", "a web page"],
])("%j is refused with its place and cause", (text, message) => {
  expect(refusal(() => parse(text))).toContain(message);
});
