// The solution files of MIP solvers. Each gives a column's name and its value.

import { isRecord, type Source } from "@ihtc/basics";
import { parseJson } from "@ihtc/formats";

/** A value is as the file has it. Some formats leave out the columns that are 0. */
type NamedValue = readonly [name: string, value: string];

export function readValues(text: string, source: Source): NamedValue[] {
  if (text.includes("<CPLEXSolution")) return cplexValues(text);
  if (text.trimStart().startsWith("{")) return gurobiJsonValues(text, source);
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const [first = ""] = lines.filter(Boolean);
  if (/ - objective value /.test(first)) return cbcValues(first, lines, source);
  if (first === "Columns") return highsTableValues(lines);
  return listedValues(lines);
}

/** A file of CPLEX's solution pool has the best one first. */
function cplexValues(text: string): NamedValue[] {
  const [best] = text.split("</CPLEXSolution>");
  const attribute = (tag: string, name: string): string =>
    new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1] ?? "";
  return [...best.matchAll(/<variable\s[^>]*>/g)].map(([tag]) => [
    attribute(tag, "name"),
    attribute(tag, "value"),
  ]);
}

function gurobiJsonValues(text: string, source: Source): NamedValue[] {
  const document = parseJson(text, source);
  const variables = isRecord(document) && Array.isArray(document.Vars) ? document.Vars : [];
  return variables.filter(isRecord).map(({ VarName, X }) => [String(VarName), String(X)]);
}

/** A status, and then lines of an index, a name, a value and a cost. CBC writes values even if it has no solution. */
function cbcValues(status: string, lines: readonly string[], source: Source): NamedValue[] {
  if (/infeasible|unbounded|no integer solution/i.test(status))
    source.fail(`CBC found no schedule: "${status}"`);
  return lines.flatMap((line): NamedValue[] => {
    const [, name, value] = /^(?:\*\*)?\s*\d+\s+(\S+)\s+(\S+)/.exec(line) ?? [];
    return name ? [[name, value]] : [];
  });
}

/** HiGHS's pretty style. A line has an index, perhaps a status, two bounds and the value, and ends with the name. */
function highsTableValues(lines: readonly string[]): NamedValue[] {
  return lines.map((line) => {
    const words = line.split(/\s+/);
    return [words[words.length - 1], words[/^[A-Z]{2}$/.test(words[1]) ? 4 : 3] ?? ""];
  });
}

/** Lines of a name and a value, from Gurobi, HiGHS or SCIP. HiGHS lists the same names again, with dual values. */
function listedValues(lines: readonly string[]): NamedValue[] {
  const end = lines.findIndex((line) => /^# (Rows|Dual solution|Basis)/.test(line));
  return lines.slice(0, end < 0 ? undefined : end).map((line) => {
    const [name, value = ""] = line.split(/\s+/);
    return [name, value];
  });
}
