import { findRecord, publishedRecords } from "@ihtc/model";
import { importRuns } from "@ihtc/store";
import { emptyStore } from "./stores.ts";

/** The content hash of an official instance. */
export const official = (name) => publishedRecords.find((published) => published.name === name).contentHash;

/** Imports `{ config: { instance: a cost, null for infeasible, or a list of those for several seeds } }`. */
export function addImported(db, sweep, results) {
  const runs = Object.entries(results).flatMap(([config, byInstance]) =>
    Object.entries(byInstance).flatMap(([instance, costs]) =>
      [costs].flat().map((cost, at) => ({
        ...{ config, instance, seed: at + 1, cost, feasible: cost !== null },
        record: publishedRecords.find(({ name }) => name === instance)?.record,
      })),
    ),
  );
  importRuns(db, { sweep, source: "test", runs });
  return db;
}

/**
 * The same as if they had been run, in 1 s of 1 s and with all their cost in delays. An instance has the official
 * content of its name, or a content of its name alone, unless `contents` gives its hash.
 */
export function addVerified(db, sweep, results, contents = {}) {
  addImported(db, sweep, results);
  const id = db
    .prepare("UPDATE sweep SET imported = 0, solver_build = 'b1' WHERE name = ? RETURNING id")
    .pluck()
    .get(sweep);
  const zeros = [
    "age_mix",
    "skill",
    "continuity",
    "workload",
    "open_theater",
    "surgeon_transfer",
    "unscheduled",
  ];
  db.exec(`UPDATE config SET time_limit = 1, threads = 1, family = substr(name, 1, instr(name || '[', '[') - 1)
      WHERE sweep_id = ${id};
    UPDATE result SET seconds = 1, cost_delay = cost, ${zeros.map((name) => `cost_${name} = 0`)}
      WHERE run_id IN (SELECT run.id FROM run JOIN config ON config.id = config_id WHERE sweep_id = ${id})`);
  for (const { id: row, name, record } of db.prepare("SELECT * FROM instance WHERE sweep_id = ?").all(id)) {
    const hash = contents[name] ?? (record ? official(name) : name);
    db.prepare("UPDATE instance SET content_hash = ?, record = ? WHERE id = ?").run(
      hash,
      findRecord(hash)?.record ?? null,
      row,
    );
  }
  return db;
}

export const verifiedStore = (results) => addVerified(emptyStore(), "trial", results);

/** Makes the runs that meet the SQL condition take five times their limit. */
export function overrun(db, condition) {
  db.exec(`UPDATE result SET seconds = 5 WHERE run_id IN (SELECT run_id FROM runs WHERE ${condition})`);
  return db;
}

/** Gives the runs that meet the SQL condition a worker, and 10 s of 10 s with this much processor time. */
export function ranOn(db, condition, { cpu = "Xeon", speed = null, cpuSeconds = 10 } = {}) {
  const worker = db
    .prepare(
      `INSERT INTO worker (sweep_id, uid, name, host, cpu, node, slots, connected)
      VALUES (1, hex(randomblob(8)), 'w', 'lab', ?, '20', 1, 0)`,
    )
    .run(cpu).lastInsertRowid;
  db.prepare(
    `INSERT INTO attempt (run_id, number, lease, worker_id, ending, machine_speed, cpu_seconds)
    SELECT run_id, 1, run_id, ?, 'finished', ?, ? FROM runs WHERE ${condition}`,
  ).run(worker, speed, cpuSeconds);
  db.exec(`UPDATE run SET attempt_id = attempt.id FROM attempt WHERE run_id = run.id;
    UPDATE result SET seconds = 10; UPDATE config SET time_limit = 10`);
  return db;
}

/** Gives the runs that meet the SQL condition a trace of `[seconds, cost]` points. */
export function addTraces(db, trace, condition = "TRUE") {
  db.exec(`INSERT INTO search (run_id, trace, move_counts, params)
    SELECT run_id, '${JSON.stringify(trace)}', '[]', '{}' FROM runs WHERE status = 'done' AND ${condition}`);
  return db;
}

export const makeCommand = (db, config) =>
  db.exec(`UPDATE config SET command = '["./solver"]' WHERE name = '${config}'`);
