import { expect, it } from "vitest";
import { scratchFolder } from "../../disk/src/testing/files.ts";
import { folderCandidates } from "./from-folder.ts";

const instances = ["i01", "i10", "test01"].map((name) => ({ name, file: { name } }));

it.each([
  ["sol_i01.json", ["i01"]],
  ["i10/sol_01.json", ["i10"]],
  ["sol_10.json", ["i10"]],
  ["sol_01.json", ["i01", "test01"]],
  ["SolI1.json", ["i01"]],
  ["solution-test1-seed10.json", ["test01"]],
  ["10/run1.json", ["i10"]],
  ["sol_m01.json", []],
  ["sol_100.json", []],
])("tries %s on %j", (file, expected) => {
  const { candidatesFor } = folderCandidates(scratchFolder({ [file]: "{}" }), instances, () => {});
  expect(instances.filter((one) => candidatesFor(one).length > 0).map(({ name }) => name)).toEqual(expected);
});
