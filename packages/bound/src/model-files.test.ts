import { generateInstance, generateWithSolution } from "@ihtc/model";
import { validate } from "@ihtc/validator";
import loadHighs from "highs";
import { describe, expect, it } from "vitest";
import { optimum, tiny } from "../../ward/src/testing/tiny-wards.ts";
import { decisionsOf } from "./exact/schedule-columns.ts";
import { formatModel, parseModelSolution } from "./model-files.ts";

const highs = await loadHighs();

it.each(["lp", "mps"])(
  "HiGHS solves the %s file, whatever the ids, and its solution files are read",
  (format) => {
    const plain = tiny(1);
    const renamed = (things) =>
      things.map((one, i) => ({ ...one, id: `e1 + ${"é_-"[i]}: \\${"x".repeat(200)}${i}` }));
    const instance = {
      ...plain,
      patients: renamed(plain.patients),
      rooms: renamed(plain.rooms),
      nurses: renamed(plain.nurses),
    };
    const model = highs.createModel();
    model.options.set({ output_flag: false });
    const { bytes, size } = formatModel(instance, format);
    model.readModel({ format, data: bytes });
    expect(model.getDimensions()).toMatchObject({ numCols: size.variables, numRows: size.constraints });
    model.run();
    const cost = optimum(instance);
    expect(model.getObjectiveValue()).toBeCloseTo(cost, 5);
    for (const text of [model.exportSolution(), model.exportSolution(true)])
      expect(validate(instance, parseModelSolution(text, "highs.sol", instance))).toMatchObject({
        feasible: true,
        cost,
      });
    model.dispose();
  },
);

it("refuses a model that is too large, with its size", () => {
  const instance = generateInstance({ patients: 1000, days: 28 });
  expect(() => formatModel(instance, "lp")).toThrow(/about [\d,]+ coefficients, and the limit is 8,000,000/);
});

describe("a solver's solution file", () => {
  const { instance, solution } = generateWithSolution({ patients: 8, days: 5 });
  const ones = [...decisionsOf(instance, solution)];
  const values = [
    ...ones.map((name) => [name, "0.9999999996"]),
    ["admit_other", "-1e-12"],
    ["overload_n0", "2.5"],
  ];
  const lines = (write) => values.map(([name, value], at) => write(name, value, at)).join("\r\n");
  const cplex = (variables) =>
    `<CPLEXSolution version="1.2">\n<header objectiveValue="1"/>\n<variables>\n${variables}\n</variables>\n</CPLEXSolution>`;
  const listed = lines((name, value) => `${name} ${value}`);
  const read = (text) => parseModelSolution(text, "ward.sol", instance);

  it.each([
    ["Gurobi", `# Solution for model Cost\n# Objective value = 1\n${listed}`],
    ["Gurobi, as JSON", JSON.stringify({ Vars: values.map(([VarName, X]) => ({ VarName, X: Number(X) })) })],
    [
      "CPLEX, with a pool",
      `<?xml version = "1.0"?>\n${cplex(lines((name, value, at) => `<variable name="${name}" index="${at}" value="${value}"/>`))}` +
        cplex('<variable name="admit_other" index="0" value="1"/>'),
    ],
    [
      "HiGHS, with duals",
      `Model status\nOptimal\n# Columns 9\n${listed}\n# Rows 0\n# Columns 9\n${ones[0]} 7`,
    ],
    [
      "CBC",
      `Stopped on time - objective value 1.0\n${lines((name, value, at) => `   ${at} ${name}  ${value}   15`)}`,
    ],
  ])("of %s is read", (_, text) => {
    expect(decisionsOf(instance, read(text))).toEqual(new Set(ones));
  });

  it.each([
    ["Model status\nInfeasible", "there is no value for a variable"],
    ['{"patients": []}', "there is no value for a variable"],
    [`Infeasible - objective value 0\n 0 ${ones[0]} 1 0`, "CBC found no schedule"],
    [`${listed}\n${ones[0]} 0.5`, `${ones[0]} is "0.5", but must be 0 or 1`],
    [`${listed}\n${ones[0]}`, "but must be 0 or 1"],
    [listed.slice(listed.indexOf("\n")), "p0 should have one room and one theater, or be left out"],
    [`${listed}\nadmit_p99_d0_r0 1`, "admit_p99_d0_r0 cannot be 1 in this instance"],
  ])("is refused with the reason %#", (text, reason) => {
    expect(() => read(text)).toThrow(`ward.sol: `);
    expect(() => read(text)).toThrow(reason);
  });
});
