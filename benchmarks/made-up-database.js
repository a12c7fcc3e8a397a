import { openForWriting } from "../packages/store/dist/index.js";

/** @typedef {{ configs: number, instances: number, seeds: number, firstSeed?: number, solutionBytes?: number }} Shape */

/**
 * A grid over two parameters. One run in 200 fails, one in 200 is infeasible, and traces have 100 points.
 * @param {string} path
 * @param {Shape} shape
 * @returns {void}
 */
export function makeUpDatabase(path, { configs, instances, seeds, firstSeed = 1, solutionBytes = 0 }) {
  const db = openForWriting(path);
  /** @type {(count: number) => string} */
  const upTo = (count) =>
    `(WITH RECURSIVE numbers(n) AS (VALUES (1) UNION ALL SELECT n + 1 FROM numbers WHERE n < ${count}) SELECT n FROM numbers)`;
  const params = "json_object('heat', (n - 1) / 2, 'share', n % 2)";
  const trace = Array.from({ length: 100 }, (_, step) => [
    0.05 * 1.07 ** step,
    Math.round(10_000 + 30_000 * 0.93 ** step),
  ]);
  db.exec(`BEGIN;
    INSERT INTO sweep (id, name, imported, source) VALUES (1, 'large', 0, 'large.yaml');
    INSERT INTO worker (id, sweep_id, uid, name, host, cpu, node, slots, connected)
      VALUES (1, 1, 'w', 'w', 'host', 'made up', 'none', 1, 0);
    INSERT INTO config (id, sweep_id, name, family, given_params, params, time_limit, threads)
      SELECT n, 1, 'grid-' || n, 'grid', ${params}, ${params}, 60, 1 FROM ${upTo(configs)};
    INSERT INTO instance (id, sweep_id, name, record) SELECT n, 1, 'ward' || n, 10000 FROM ${upTo(instances)};
    INSERT INTO run (config_id, instance_id, seed, status)
      SELECT config.id, instance.id, n + ${firstSeed - 1}, 'done' FROM config, instance, ${upTo(seeds)};
    UPDATE run SET attempt_id = id, status = iif(id % 199 = 0, 'failed', 'done');
    INSERT INTO attempt (id, lease, run_id, number, worker_id, ending, error)
      SELECT id, hex(randomblob(16)), id, 1, 1, iif(status = 'done', 'finished', 'crashed'), iif(status = 'done', NULL, 'out of memory') FROM run;
    INSERT INTO result (run_id, feasible, cost, violations, seconds, seconds_to_feasible, moves, cost_age_mix, cost_skill,
        cost_continuity, cost_workload, cost_open_theater, cost_surgeon_transfer, cost_delay, cost_unscheduled)
      SELECT id, id % 211 > 0, 10000 + config_id + id * id % 307, id % 211 = 0, 60, 0.1, 1e8,
        50, 450, 2000, 100, 900, 20, 3480, 3000 + config_id + id * id % 307
      FROM run WHERE status = 'done';
    INSERT INTO search (run_id, trace, move_counts, params) SELECT run_id, '${JSON.stringify(trace)}', '[]', '{}' FROM result;
    INSERT INTO output (run_id, solution_gzip) SELECT run_id, randomblob(${solutionBytes}) FROM result;
    COMMIT`);
  db.close();
}
