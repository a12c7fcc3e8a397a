import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../", import.meta.url);
const sources = readdirSync(new URL("packages", root)).flatMap((name) =>
  readdirSync(new URL(`packages/${name}/src`, root), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file) && !/\.test\.ts$|testing/.test(file))
    .map((file) => `packages/${name}/src/${file}`),
);
const read = (path) => readFileSync(new URL(path, root), "utf8");

test("no exported name has two meanings", () => {
  const homes = new Map();
  for (const path of sources) {
    for (const [, name] of read(path).matchAll(
      /^export (?:async )?(?:class|interface|type|function\*?|const) (\w+)/gm,
    )) {
      homes.set(name, new Set(homes.get(name)).add(path));
    }
  }
  expect(homes.size).toBeGreaterThan(100);
  expect(
    [...homes].filter(([, paths]) => paths.size > 1).map(([name, paths]) => `${name}: ${[...paths]}`),
  ).toEqual([]);
});

test("only the store speaks SQL", () => {
  const speaking = sources.filter((path) => /\.(prepare|pragma)[<(]|\bdb\.exec\(/.test(read(path)));
  expect(speaking.length).toBeGreaterThan(0);
  expect(speaking.filter((path) => !path.startsWith("packages/store/"))).toEqual([]);
});
