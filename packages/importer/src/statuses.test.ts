import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { read } from "./testing/tables.ts";

const outcome = (status, cost, options) =>
  read(`instance;cost;status\nv;4;ok\nw;${cost};${status}`, options).results[1]?.split(" ")[3];
const each = (statuses) => statuses.split(/ \| |\n */);

it.each(
  each(`ok_stage2 | Feasible (time limit) | GRB.OPTIMAL | kOptimal | integer optimal, tolerance | OPTIMAL_SOLUTION
  SATISFIED | LOCALLY_SOLVED | CPXMIP_TIME_LIM_FEAS | SUBOPTIMAL | Zulässig | réalisable | ammissibile | factible | óptimo`),
)("%s is feasible", (status) => {
  expect(outcome(status, 5)).toBe("5");
});

it.each(
  each(`infeasible_rooms | stage2_infeasible | failed (no space left) | INF_OR_UNBD | MODEL_INVALID | UNSATISFIABLE | Not Solved
  time limit exceeded, no integer solution | CPXMIP_TIME_LIM_INFEAS | no feasible solution found | error 137 | not feasible (H2)
  nicht zulässig | Fehler | non réalisable | échec | non ammissibile | errore | no factible | sin solución`),
)("%s is infeasible, whatever the cost", (status) => {
  expect([outcome(status, 5), outcome(status, "")]).toEqual(["infeasible", "infeasible"]);
});

it.each(
  each(`NODE_LIMIT | MEM_LIMIT | USER_OBJ_LIMIT | INTERRUPTED | gaplimit | maxTimeLimit | Stopped on time | timeout after 600 s
  Zeitlimit | limite de temps | tempo scaduto | límite de tiempo`),
)("%s is feasible only with a cost", (status) => {
  expect([5, "", 0, "1e+100"].map((cost) => outcome(status, cost))).toEqual([
    "5",
    ...Array(3).fill("infeasible"),
  ]);
});

it.each(
  each(`not optimal | not ok | no error | error: none | feasible=0 | almost feasible | optimal (LP relaxation) | ok but infeasible
  solved with violations | feasible? | UNKNOWN | nicht optimal | 9 | purple`),
)("%s is not guessed, and the user can say what it means", (status) => {
  expect(() => outcome(status, 5)).toThrow(/is unknown\. Say what it means with --status/);
  const meanings = ["feasible", "infeasible", "unfinished"];
  const outcomes = meanings.map((meaning) =>
    outcome(status, 5, { statuses: [`${status.toUpperCase()}=${meaning}`] }),
  );
  expect(outcomes).toEqual(["5", "infeasible", undefined]);
});

it("takes UNKNOWN with no cost as a CP solver means it", () => {
  expect(outcome("UNKNOWN", "")).toBe("infeasible");
});

it("names all unknown statuses at once, and refuses a meaning that there is not", () => {
  expect(() => read("instance,cost,status\nu,5,2\nv,5,9\nw,,3")).toThrow('"2" is unknown, like "9" and "3"');
  expect(() => outcome("2", 5, { statuses: ["2=fine"] })).toThrow("must be STATUS=MEANING");
});

it("finds statuses under any heading, and in place of a cost", () => {
  expect(read("instance,cost,result\nv,4,ok\nw,5,infeasible_rooms").results[1]).toBe("w mine 1 infeasible");
  const statuses = ["bad=infeasible", "good=feasible"];
  expect(read("instance,cost,mark\nv,4,good\nw,5,bad", { statuses }).results[1]).toBe("w mine 1 infeasible");
  expect(read("instance,cost\nv,4\nw,bad", { statuses }).results[1]).toBe("w mine 1 infeasible");
});

it("gives the status to the one column that is chosen", () => {
  const table = readFileSync(`${import.meta.dirname}/fixtures/two-costs-one-status.csv`);
  expect(() => read(table)).toThrow(/^(?!.*--ignore).*--column/);
  expect(read(table, { columns: ["polished"] })).toMatchObject({
    results: ["i01 polished 1 3950", "i02 polished 1 infeasible", "i03 polished 1 10600"],
    warnings: [expect.stringContaining("took the column status to be about polished")],
  });
});

it.each([
  [
    "instance,cost,status\nv,4,ok\nw,5,infeasible",
    { ignore: ["status"] },
    'status says "infeasible", but is not used',
  ],
  ["instance,SA,TS,violations\nw,5,6,2", { ignore: ["violations"] }, 'violations says "2", but is not used'],
  [
    "instance,first,status,last\nw,6,failed,5",
    { columns: ["last"] },
    'status says "failed", but is not used',
  ],
  ["instance,metric,value\nw,cost,5\nw,time,6", { ignore: ["metric"] }, "every row counts as a cost"],
])("says what leaving out a column of %j does", (table, options, warning) => {
  expect(read(table, options).warnings).toEqual([expect.stringContaining(warning)]);
});
