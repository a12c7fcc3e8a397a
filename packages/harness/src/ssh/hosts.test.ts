import { expect, test } from "vitest";
import { scratchFile } from "../../../disk/src/testing/files.ts";
import { readHosts } from "./hosts.ts";

test("hosts come from lists and files, with or without their slots", () => {
  const file = scratchFile("hosts.txt", "\ufeff# The lab\r\nlab4  # by the door\r\n\r\n16/me@lab5\r\n");
  expect(readHosts(["lab2, 8/lab3,", `@${file},ssh://me@[::1]:2222`])).toEqual([
    { name: "lab2" },
    { name: "lab3", slots: 8 },
    { name: "lab4" },
    { name: "me@lab5", slots: 16 },
    { name: "ssh://me@[::1]:2222" },
  ]);
});

test.each([
  ["-v", /"-v" is not a host/],
  ["2/-v", /is not a host/],
  ["lab2;date", /is not a host/],
  ["lab2 lab3", /is not a host/],
  ["lab2/8", /8\/lab2 for 8 slots/],
  ["0/lab2", /from 1 to 4,096/],
  ["lab2,4/lab2", /names lab2 twice/],
  [",", /names no host/],
])("%s is refused", (list, message) => {
  expect(() => readHosts([list])).toThrow(message);
});
