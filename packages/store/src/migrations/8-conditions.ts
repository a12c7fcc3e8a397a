/**
 * The conditions of a run. A sweep that an earlier release began goes on without the thread-count variables,
 * so that its later runs are like its first ones.
 */
export const CONDITIONS = `ALTER TABLE attempt ADD COLUMN machine_speed REAL;
  ALTER TABLE config ADD COLUMN env TEXT;
  ALTER TABLE config ADD COLUMN memory_mb REAL;
  ALTER TABLE sweep ADD COLUMN sets_thread_variables INTEGER NOT NULL DEFAULT 1;
  UPDATE sweep SET sets_thread_variables = 0`;
