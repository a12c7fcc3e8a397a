import { STATUS } from "./attempts.ts";
import { JOIN_BOUND, JOIN_RECORD, RECORD } from "./known-costs.ts";
import { COST_COMPONENTS } from "./results.ts";

/** A run may pass its time limit by 1%, plus half a second for its process to start and end. */
export const OVER_BUDGET = "coalesce(result.cut_short OR result.seconds > config.time_limit * 1.01 + 0.5, 0)";

/** What made a run's result. An attempt of the first release recorded none, so the sweep's stands in. */
export const SOLVER_BUILD =
  "coalesce(attempt.solver_build, iif(config.command IS NULL, sweep.solver_build, NULL))";

const utc = (column: string): string => `strftime('%Y-%m-%dT%H:%M:%fZ', ${column}, 'unixepoch')`;

const commitOf = (table: string): string => `(SELECT git_commit FROM code WHERE sha256 = ${table}.code)`;

const RUN_NAMES =
  "run.id AS run_id, sweep.name AS sweep, config.name AS config, instance.name AS instance, run.seed";

const RUN_JOINS = `run
  JOIN config ON config.id = run.config_id
  JOIN instance ON instance.id = run.instance_id
  JOIN sweep ON sweep.id = config.sweep_id`;

/**
 * What users read: columns may be added, but never renamed or removed.
 * A change here needs a new entry in MIGRATIONS, even an empty one, to reach existing files.
 */
export const VIEWS: Readonly<Record<string, string>> = {
  runs: `SELECT ${RUN_NAMES}, ${STATUS} AS status, attempt.ending,
      result.feasible, result.cost, result.violations, ${RECORD} AS record,
      CASE WHEN result.feasible AND ${RECORD} > 0 THEN 100.0 * (result.cost - ${RECORD}) / ${RECORD} END AS gap,
      result.seconds, result.seconds_to_feasible, result.moves,
      config.time_limit, config.move_limit, config.threads,
      (run.status = 'done' AND NOT sweep.imported) AS verified,
      ${COST_COMPONENTS.map((name) => `result.cost_${name}`).join(", ")},
      run.attempts, worker.name AS worker, worker.host, worker.cpu, worker.node,
      ${SOLVER_BUILD} AS solver_build,
      ${utc("attempt.ended_at")} AS ended_at, attempt.error, instance.sha256 AS instance_sha256,
      ${OVER_BUDGET} AS over_budget, attempt.cpu_seconds, attempt.peak_memory_mb,
      instance.content_hash AS instance_content_hash, instance.ignored_hash AS instance_ignored_hash,
      ${commitOf("attempt")} AS git_commit, attempt.machine_speed, imported_bound.cost AS bound
    FROM ${RUN_JOINS} ${JOIN_RECORD} ${JOIN_BOUND}
    LEFT JOIN result ON result.run_id = run.id
    LEFT JOIN attempt ON attempt.id = run.attempt_id
    LEFT JOIN worker ON worker.id = attempt.worker_id`,

  attempts: `SELECT ${RUN_NAMES}, attempt.number AS attempt, worker.name AS worker, worker.host,
      ${utc("attempt.started_at")} AS started_at, ${utc("attempt.ended_at")} AS ended_at,
      attempt.ending, attempt.error, attempt.solver_build, attempt.cpu_seconds, attempt.peak_memory_mb,
      attempt.machine_speed
    FROM ${RUN_JOINS}
    JOIN attempt ON attempt.run_id = run.id
    JOIN worker ON worker.id = attempt.worker_id`,

  sweeps: `SELECT id AS sweep_id, name AS sweep, imported, source, solver_build,
      ${utc("created_at")} AS created_at, spec, note, (SELECT outcome FROM tuning WHERE sweep_id = id) AS tuning
    FROM sweep`,

  configs: `SELECT config.id AS config_id, sweep.name AS sweep, config.name AS config, family,
      given_params AS params, command, time_limit, move_limit, threads, program, ${commitOf("config")} AS git_commit,
      env, memory_mb
    FROM config JOIN sweep ON sweep.id = config.sweep_id`,

  config_params: `SELECT sweep.name AS sweep, config.name AS config, family, param.key AS param, param.value,
      param.key IN (SELECT key FROM json_each(given_params)) AS given,
      min(param.value) OVER same_param <> max(param.value) OVER same_param AS swept
    FROM config JOIN sweep ON sweep.id = config.sweep_id, json_each(config.params) AS param
    WINDOW same_param AS (PARTITION BY sweep.id, param.key)`,

  instances: `SELECT sweep.name AS sweep, instance.name AS instance, sha256, patients, days, ${RECORD} AS record, competition_best,
      content_hash, ignored_keys, ignored_hash,
      imported_record.source AS record_source, imported_bound.cost AS bound, imported_bound.source AS bound_source,
      instance.id AS instance_id
    FROM instance JOIN sweep ON sweep.id = instance.sweep_id ${JOIN_RECORD} ${JOIN_BOUND}`,

  known_costs: `SELECT kind, instance, cost, source, ${utc("imported_at")} AS imported_at FROM known_cost`,

  workers: `SELECT sweep.name AS sweep, worker.name AS worker, host, cpu, node, slots, ${utc("joined_at")} AS joined_at
    FROM worker JOIN sweep ON sweep.id = worker.sweep_id`,

  trials: `SELECT ${RUN_NAMES}, trial.number AS trial, round, stage FROM ${RUN_JOINS} JOIN trial ON trial.run_id = run.id`,

  traces: `SELECT ${RUN_NAMES},
      json_extract(point.value, '$[0]') AS seconds, json_extract(point.value, '$[1]') AS cost
    FROM ${RUN_JOINS} JOIN search ON search.run_id = run.id, json_each(search.trace) AS point`,

  metrics: `SELECT ${RUN_NAMES}, metric.key AS metric, metric.value
    FROM ${RUN_JOINS} JOIN search ON search.run_id = run.id, json_each(search.metrics) AS metric`,

  move_counts: `SELECT ${RUN_NAMES}, json_extract(entry.value, '$[0]') AS move,
      json_extract(entry.value, '$[1]') AS tried, json_extract(entry.value, '$[2]') AS accepted
    FROM ${RUN_JOINS} JOIN search ON search.run_id = run.id, json_each(search.move_counts) AS entry`,

  run_params: `SELECT ${RUN_NAMES}, param.key AS param, param.value
    FROM ${RUN_JOINS} JOIN search ON search.run_id = run.id, json_each(search.params) AS param`,
};
