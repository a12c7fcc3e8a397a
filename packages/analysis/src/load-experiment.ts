import { byName, counted, distinct, groupBy, InputError, listed } from "@ihtc/files";
import type { Store } from "@ihtc/store";
import { chooseSweeps, IN_SWEEPS, selectRows } from "@ihtc/store";
import type { Config, Experiment, Run, RunInstance } from "./experiment.ts";
import { type Budget, describeBudget } from "./wording.ts";

interface ConfigRow extends Budget {
  readonly sweep: string;
  readonly config: string;
  readonly imported: number;
}

interface InstanceRow {
  readonly sweep: string;
  readonly instance: string;
  readonly sha256: string | null;
  readonly record: number | null;
}

type RunRow = [
  id: number,
  config: string,
  instance: string,
  seed: number,
  outcome: Run["outcome"],
  cost: number,
];

/** Of configs × instances: twice what the largest sweep can have. */
const MOST_CELLS = 2_000_000;

/** The runs of the named sweeps, or of all, as they stand at one moment even while a sweep writes. */
export function loadExperiment(db: Store, named?: readonly string[]): Experiment {
  return db.transaction((): Experiment => {
    const sweeps = chooseSweeps(db, named);
    const configs = loadConfigs(db, sweeps);
    const { instances, positions, notes } = loadInstances(db, sweeps);
    if (configs.length * instances.length > MOST_CELLS) {
      throw new InputError(
        `${counted(configs.length, "config")} on ${counted(instances.length, "instance")} are too many to tabulate; choose fewer sweeps with --sweep`,
      );
    }
    const select = db.prepare<[string], RunRow>(
      `SELECT run_id, config, instance, seed,
        CASE WHEN status = 'failed' THEN 'failed' WHEN status <> 'done' THEN 'unfinished'
          WHEN feasible THEN 'feasible' ELSE 'infeasible' END,
        cost
      FROM runs WHERE sweep = ?`,
    );
    const runs = sweeps.flatMap((sweep) => {
      const configAt = new Map(configs.flatMap((of, at) => (of.sweep === sweep ? [[of.name, at]] : [])));
      const instanceAt = new Map(positions.get(sweep));
      // Row by row, so that a large sweep's strings are never all in memory.
      return Array.from(
        select.raw().iterate(sweep),
        ([id, config, instance, seed, outcome, cost]): Run => ({
          id,
          config: configAt.get(config) as number,
          instance: instanceAt.get(instance) as number,
          seed,
          outcome,
          cost: outcome === "feasible" ? cost : null,
        }),
      );
    });
    return { configs, instances, runs, notes };
  })();
}

function loadConfigs(db: Store, sweeps: readonly string[]): Config[] {
  const rows = selectRows<ConfigRow>(
    db,
    `SELECT sweep, config, imported, time_limit, move_limit, threads
    FROM configs JOIN sweeps USING (sweep) WHERE ${IN_SWEEPS} ORDER BY config_id`,
    sweeps,
  );
  const namesakes = groupBy(rows, ({ config }) => config);
  return rows.map((row) => ({
    label: namesakes.get(row.config)?.length === 1 ? row.config : `${row.sweep}/${row.config}`,
    name: row.config,
    sweep: row.sweep,
    verified: !row.imported,
    budget: row.imported ? null : describeBudget(row),
  }));
}

interface Instances {
  readonly instances: RunInstance[];
  /** By sweep, the position of each of its instance names. */
  readonly positions: Map<string, [string, number][]>;
  readonly notes: string[];
}

/** Sweeps share an instance by name, unless the name stands for different files. */
function loadInstances(db: Store, sweeps: readonly string[]): Instances {
  const rows = selectRows<InstanceRow>(
    db,
    `SELECT sweep, instance, sha256, record FROM instances WHERE ${IN_SWEEPS} ORDER BY sha256 IS NULL`,
    sweeps,
  );
  const clashes = new Set(
    [...groupBy(rows, ({ instance }) => instance)]
      .filter(([, namesakes]) => distinct(namesakes.flatMap(({ sha256 }) => sha256 ?? [])).length > 1)
      .map(([name]) => name),
  );
  const labelOf = ({ instance, sha256 }: InstanceRow): string =>
    clashes.has(instance) && sha256 ? `${instance}@${sha256.slice(0, 8)}` : instance;
  const groups = [...groupBy(rows, labelOf)].sort(([a], [b]) => byName(a, b));
  const positions = new Map(sweeps.map((sweep): [string, [string, number][]] => [sweep, []]));
  groups.forEach(([, same], at) => {
    for (const { sweep, instance } of same) positions.get(sweep)?.push([instance, at]);
  });
  return {
    instances: groups.map(([label, [{ record }]]) => ({ label, record })),
    positions,
    notes:
      clashes.size === 0
        ? []
        : [
            `The sweeps have different files under one name, which count as different instances: ${listed([...clashes])}.`,
          ],
  };
}
