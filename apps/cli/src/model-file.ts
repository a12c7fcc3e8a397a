import { counted, formatCount, withPlace } from "@ihtc/basics";
import { formatModel, parseModelSolution } from "@ihtc/bound";
import { readFileBytes } from "@ihtc/disk";
import { readInstance, writeSolution } from "@ihtc/model/files";
import { findObstacles, validate } from "@ihtc/validator";
import { ExitCode } from "./exit.ts";
import { note, print, warn } from "./output.ts";
import { writeOutput } from "./output-file.ts";
import { checkResultPath } from "./solve-output.ts";

/** `ihtc model`. */
export async function writeModel(instancePath: string, output: string): Promise<void> {
  const instance = readInstance(instancePath, { onWarning: warn });
  const [obstacle] = findObstacles(instance);
  if (obstacle !== undefined) warn(`no feasible schedule exists: ${obstacle}`);
  await writeOutput(output, ["lp", "mps"], (format) => {
    const { bytes, size } = withPlace(instancePath, () => formatModel(instance, format));
    const variables = `${counted(size.variables, "variable")} (${formatCount(size.binaries)} binary)`;
    print(
      `${variables}, ${counted(size.constraints, "constraint")}, ${counted(size.coefficients, "coefficient")}`,
    );
    return bytes;
  });
}

/** `ihtc model --read`. The figures are the validator's, whatever objective the file states. */
export function readModelSolution(instancePath: string, path: string, output: string): void {
  const instance = readInstance(instancePath, { onWarning: warn });
  checkResultPath("the schedule", output, { "the instance": instancePath, "the solver's file": path });
  const solution = parseModelSolution(readFileBytes(path), path, instance);
  const { feasible, cost, violations } = validate(instance, solution);
  writeSolution(output, instance, solution);
  if (!feasible)
    warn(
      `${path}: the model allows no violation, so the file may be cut short, or belong to another instance`,
    );
  process.exitCode = feasible ? ExitCode.done : ExitCode.unsuccessful;
  print(`${feasible ? "Feasible" : `Infeasible, with ${counted(violations, "violation")}`}, cost ${cost}`);
  note(`Wrote ${output}`);
}
