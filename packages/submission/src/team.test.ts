import { expect, it } from "vitest";
import { survivesDamage, utf16 } from "../../analysis/src/testing/files.ts";
import { scratchFile } from "../../disk/src/testing/files.ts";
import { readTeam } from "./team.ts";

const team = {
  name: "Équipe Example",
  contact: "team@example.org",
  members: [{ name: "First Member", affiliation: "Universität Example" }],
};
const yaml = `name: Équipe Example
contact: team@example.org
members:
  - name: First Member
    affiliation: Universität Example
`;
const read = (content) => readTeam(scratchFile("team.yaml", content));

it.each([
  ["UTF-8", yaml],
  ["UTF-8 with a byte-order mark", `\ufeff${yaml}`],
  ["UTF-16", utf16(yaml)],
  ["a Windows code page", Buffer.from(yaml.replaceAll("\n", "\r\n"), "latin1")],
  ["JSON", JSON.stringify(team)],
])("reads %s", (_, content) => {
  expect(read(content)).toEqual(team);
});

it("keeps the name to one line of text", () => {
  expect(read(JSON.stringify({ ...team, name: "A\r\nBcc: b" })).name).toBe("A Bcc: b");
  expect(read(yaml.replace("Équipe Example", "007")).name).toBe("007");
});

it.each([
  ["affiliation", "afiliation", /did you mean "?affiliation/i],
  ["team@example.org", "nobody", /contact.*email address/],
  [/members:.*/s, "members: []", /members/],
])("names what is wrong when %s becomes %s", (right, wrong, message) => {
  expect(() => read(yaml.replace(right, wrong))).toThrow(message);
});

it("gives a team or our own error for any damaged file", () => {
  const outcomes = survivesDamage([yaml], "team.yaml", (path) => expect(readTeam(path).name).toMatch(/^.+$/));
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(10);
});
