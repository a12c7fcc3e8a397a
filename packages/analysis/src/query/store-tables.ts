import { distinct, groupBy } from "@ihtc/basics";
import type { Table } from "@ihtc/formats/print";
import { badRuns, COST_COMPONENTS, describeViews, type Store } from "@ihtc/store";
import { costComponents } from "../cost-components.ts";
import { countOutcomes, type Experiment, isBad, runGrid } from "../experiment.ts";
import { coverageNotes } from "../means.ts";
import { shortenNames } from "../short-names.ts";

export function costTable(experiment: Experiment, db: Store): Table {
  const names = [...COST_COMPONENTS, "total"];
  const { means, coverage } = costComponents(db, experiment, runGrid(experiment));
  const known = experiment.configs.flatMap((config, at) =>
    means[at] ? { ...config, costs: means[at] } : [],
  );
  return {
    columns: ["sweep", "config", ...names],
    rows: known.map(({ sweep, name, costs }) => [sweep, name, ...costs]),
    digits: Object.fromEntries(names.map((name) => [name, 1])),
    ...shortenNames(known.map(({ name }) => name)),
    notes: coverageNotes(experiment, [["cost components", coverage]]),
  };
}

export function failureTable({ runs }: Experiment, db: Store): Table {
  const columns = [
    ...(["run_id", "sweep", "config", "instance", "seed"] as const),
    ...(["outcome", "violations", "attempts", "worker", "error"] as const),
  ];
  const ids = runs.filter(isBad).map(({ id }) => id);
  const bad = badRuns(db, ids);
  return {
    columns,
    rows: bad.map((run) => columns.map((column) => run[column])),
    ...shortenNames(bad.map(({ config }) => config)),
  };
}

export function sweepTable({ sweeps, configs, runs }: Experiment): Table {
  const bySweep = groupBy(runs, (run) => configs[run.config].sweep);
  const rows = sweeps.map(({ name, imported, createdAt, solverBuild, note }) => {
    const own = bySweep.get(name) ?? [];
    const { feasible, infeasible, failed } = countOutcomes(own);
    const sizes = (["config", "instance"] as const).map((key) => distinct(own.map((run) => run[key])).length);
    const counts = [...sizes, own.length, feasible + infeasible, failed];
    const builds = distinct(configs.flatMap((config) => (config.sweep === name ? config.builds : [])));
    const build = builds.join(", ") || solverBuild;
    return [name, imported ? "imported" : "run", ...counts, createdAt.slice(0, 10), build, note];
  });
  const countColumns = ["configs", "instances", "runs", "done", "failed"];
  return { columns: ["sweep", "origin", ...countColumns, "created", "solver_build", "note"], rows };
}

export function viewTable(db: Store): Table {
  const rows = [...describeViews(db)].map(([view, columns]) => [view, columns.join(", ")]);
  return { columns: ["view", "columns"], rows };
}
