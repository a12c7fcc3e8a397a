import { expect, test } from "vitest";
import { planner } from "../testing/planned.ts";

const mine = (params, args = ["{tenure}"]) => ({
  configs: [{ name: "mine", command: ["echo", ...args, "{output}"], params }],
});
const ours = (params) => ({ configs: [{ name: "hot", params }] });

/** Finishes each version of a sweep file in turn. */
function history(...versions) {
  const { edit, finish, select } = planner({ seeds: 2 });
  const toDo = versions.map((version) => {
    edit(version);
    return finish();
  });
  const rows = select("SELECT config, count(*) AS runs FROM runs GROUP BY config ORDER BY config");
  return { toDo, runs: Object.fromEntries(rows.map(({ config, runs }) => [config, runs])), select };
}

test("a wider grid reuses the finished runs, under the grid's name", () => {
  expect(history(mine({ tenure: 10 }), mine({ tenure: [10, 20] }))).toMatchObject({
    toDo: [2, 2],
    runs: { "mine[tenure=10]": 2, "mine[tenure=20]": 2 },
  });
});

test("a narrower grid repeats nothing, and its new seeds join the stored ones", () => {
  const narrowed = [mine({ tenure: 10 }), { ...mine({ tenure: 20 }), seeds: 3 }];
  const { toDo, runs } = history(mine({ tenure: [10, 20] }), ...narrowed, mine({ tenure: [10, 20] }));
  expect([toDo, runs]).toEqual([[4, 0, 1, 0], { "mine[tenure=10]": 2, "mine[tenure=20]": 3 }]);
});

test("an argument may become an axis", () => {
  const { toDo, runs, select } = history(
    mine({ tenure: [10] }, ["{tenure}", "--depth=3"]),
    mine({ tenure: [10], depth: [3, 4] }, ["{tenure}", "--depth={depth}"]),
  );
  expect([toDo, runs]).toEqual([[2, 2], { "mine[depth=3,tenure=10]": 2, "mine[depth=4,tenure=10]": 2 }]);
  expect(select("SELECT value FROM config_params WHERE swept")).toEqual([{ value: 3 }, { value: 4 }]);
});

test("a parameter of our solver that had its default may become an axis", () => {
  const { toDo, runs } = history(ours({}), ours({ "ward.startTemperature": [0.12, 0.5] }));
  expect(toDo).toEqual([2, 2]);
  expect(Object.keys(runs)).toEqual(["hot[ward.startTemperature=0.12]", "hot[ward.startTemperature=0.5]"]);
});

test.each([
  ["another budget", { ...mine({ tenure: [10] }), moves: 5 }],
  ["another spelling", mine({ tenure: ["10.0"] })],
  ["another command", mine({ tenure: [10] }, ["-t", "{tenure}"])],
  ["another name", { configs: [{ ...mine({ tenure: 10 }).configs[0], name: "again" }] }],
])("runs are not reused for %s", (_, version) => {
  expect(history(mine({ tenure: 10 }), version).toDo).toEqual([2, 2]);
});

test.each([20, "10.0"])("a config that keeps its name may not change its value to %j", (tenure) => {
  expect(() => history(mine({ tenure: 10 }), mine({ tenure }))).toThrow("tenure was 10, and is now");
});

test("unfinished runs follow their config to its new name", () => {
  const { edit, plan, select } = planner(mine({ tenure: 10 }));
  plan();
  edit(mine({ tenure: [10, 20] }));
  expect(plan().unwanted).toEqual([]);
  expect(select("SELECT run_id, config FROM runs")).toEqual([
    { run_id: 1, config: "mine[tenure=10]" },
    { run_id: expect.any(Number), config: "mine[tenure=20]" },
  ]);
});
