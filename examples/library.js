import { InputError, readInstance, solve, validate, writeSolution } from "ihtc";

const [instancePath, solutionPath] = process.argv.slice(2);

try {
  const instance = readInstance(instancePath, { onWarning: console.warn });
  const { solution } = await solve(instance, {
    moves: 1_000_000,
    threads: 2,
    seed: 1,
    signal: AbortSignal.timeout(60_000),
    onProgress: ({ seconds, cost }) =>
      console.error(`${seconds.toFixed(1)} s: ${cost ?? "not yet feasible"}`),
  });
  writeSolution(solutionPath, instance, solution);

  const { feasible, cost, findings } = validate(instance, solution);
  console.log(`${feasible ? "feasible" : "infeasible"}, cost ${cost}`);
  for (const finding of findings) {
    if (finding.constraint === "ElectiveUnscheduledPatients") console.log(finding.message);
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
