const repeat = (value) => (Array.isArray(value) ? value : [value]);

/** From `{ config: [what each instance gave] }`: a cost, the name of an outcome, or a list of those for several seeds. */
export function experimentOf(results, budgets = {}) {
  const labels = Object.keys(results);
  const runs = labels.flatMap((label, config) =>
    results[label].flatMap((seeds, instance) =>
      repeat(seeds).map((result, seed) => ({
        config,
        instance,
        seed: seed + 1,
        outcome: typeof result === "number" ? "feasible" : result,
        overBudget: false,
        cost: typeof result === "number" ? result : null,
      })),
    ),
  );
  const instances = Math.max(...labels.map((label) => results[label].length));
  return {
    sweeps: [],
    configs: labels.map((label) => ({
      label,
      name: label,
      sweep: "trial",
      verified: true,
      settings: "",
      builds: [],
      budget: budgets[label] ?? "1 s × 1 thread",
    })),
    instances: Array.from({ length: instances }, (_, at) => ({ label: `w${at + 1}`, record: null })),
    runs: runs.map((run, id) => ({ id, ...run })),
    notes: [],
  };
}
