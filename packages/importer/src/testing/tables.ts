import { scratchFile } from "../../../disk/src/testing/files.ts";
import { readResults } from "../read-results.ts";

/** Reads a table as the sweep "mine". Each result is "instance config seed cost". */
export function read(content, options = {}) {
  const warnings = [];
  const { runs, columns } = readResults(scratchFile("t.csv", content), {
    sweep: "mine",
    onWarning: (text) => warnings.push(text),
    ...options,
  });
  const results = runs.map(
    (run) => `${run.instance} ${run.config} ${run.seed} ${run.feasible ? run.cost : "infeasible"}`,
  );
  return { runs, results, warnings, columns: columns.rows.map((row) => row.join(": ")) };
}

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
