/** Sweeps, their runs, and what came of each. */
export const TABLES = `CREATE TABLE sweep (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    imported INTEGER NOT NULL,
    source TEXT NOT NULL,
    spec TEXT,
    solver_build TEXT,
    coordinator TEXT, -- the process that ran it last
    created_at REAL NOT NULL DEFAULT (unixepoch('subsec'))
  );

  CREATE TABLE config (
    id INTEGER PRIMARY KEY,
    sweep_id INTEGER NOT NULL REFERENCES sweep,
    name TEXT NOT NULL,
    family TEXT NOT NULL,
    given_params TEXT,
    params TEXT,
    command TEXT,
    time_limit REAL,
    move_limit INTEGER,
    threads INTEGER,
    UNIQUE (sweep_id, name)
  );

  CREATE TABLE instance_file (sha256 TEXT PRIMARY KEY, gzip BLOB NOT NULL);

  CREATE TABLE instance (
    id INTEGER PRIMARY KEY,
    sweep_id INTEGER NOT NULL REFERENCES sweep,
    name TEXT NOT NULL,
    sha256 TEXT REFERENCES instance_file,
    patients INTEGER,
    days INTEGER,
    record NUMERIC,
    competition_best NUMERIC,
    UNIQUE (sweep_id, name)
  );

  CREATE TABLE run (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    config_id INTEGER NOT NULL REFERENCES config,
    instance_id INTEGER NOT NULL REFERENCES instance,
    seed INTEGER NOT NULL,
    status TEXT NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'running', 'done', 'failed')),
    attempts INTEGER NOT NULL DEFAULT 0,
    forgiven INTEGER NOT NULL DEFAULT 0, -- this many first attempts do not count against its retries
    attempt_id INTEGER, -- the attempt that gave the result, or else the latest
    UNIQUE (config_id, instance_id, seed)
  );

  CREATE TABLE worker (
    id INTEGER PRIMARY KEY,
    sweep_id INTEGER NOT NULL REFERENCES sweep,
    uid TEXT NOT NULL,
    name TEXT NOT NULL,
    host TEXT NOT NULL,
    cpu TEXT NOT NULL,
    node TEXT NOT NULL,
    slots INTEGER NOT NULL,
    connected INTEGER NOT NULL,
    joined_at REAL NOT NULL DEFAULT (unixepoch('subsec')),
    UNIQUE (sweep_id, uid)
  );

  CREATE TABLE attempt (
    id INTEGER PRIMARY KEY,
    run_id INTEGER NOT NULL REFERENCES run ON DELETE CASCADE,
    number INTEGER NOT NULL,
    lease TEXT NOT NULL UNIQUE,
    worker_id INTEGER NOT NULL REFERENCES worker,
    started_at REAL NOT NULL DEFAULT (unixepoch('subsec')),
    ended_at REAL,
    ending TEXT,
    error TEXT,
    UNIQUE (run_id, number)
  );

  CREATE TABLE result (
    run_id INTEGER PRIMARY KEY REFERENCES run,
    feasible INTEGER NOT NULL,
    cost NUMERIC,
    violations NUMERIC,
    seconds REAL,
    seconds_to_feasible REAL,
    moves INTEGER,
    cost_age_mix NUMERIC,
    cost_skill NUMERIC,
    cost_continuity NUMERIC,
    cost_workload NUMERIC,
    cost_open_theater NUMERIC,
    cost_surgeon_transfer NUMERIC,
    cost_delay NUMERIC,
    cost_unscheduled NUMERIC
  );

  CREATE TABLE search (
    run_id INTEGER PRIMARY KEY REFERENCES result,
    trace TEXT NOT NULL, -- [[seconds, cost], ...]
    move_counts TEXT NOT NULL, -- [[move, tried, accepted], ...]
    params TEXT NOT NULL
  );

  CREATE TABLE output (
    run_id INTEGER PRIMARY KEY REFERENCES result,
    solution_gzip BLOB NOT NULL,
    replay_gzip BLOB
  );`;
