import { executeSql, insertRow, type Store, selectAll } from "../sql.ts";

const TABLES = `CREATE TABLE tuning (
    sweep_id INTEGER PRIMARY KEY REFERENCES sweep,
    identity TEXT NOT NULL DEFAULT '{}', -- all that must not change, as JSON by the keys of its file
    budget TEXT NOT NULL DEFAULT '{}',
    round INTEGER NOT NULL DEFAULT 1,
    outcome TEXT
  );

  CREATE TABLE trial (
    run_id INTEGER PRIMARY KEY REFERENCES run ON DELETE CASCADE,
    number INTEGER NOT NULL, -- from 1, in the order in which the tuner asked for its runs
    round INTEGER NOT NULL,
    stage TEXT NOT NULL CHECK (stage IN ('search', 'race', 'test'))
  );

  INSERT INTO tuning (sweep_id) SELECT id FROM sweep WHERE tuning IS NOT NULL OR spec -> 'space' IS NOT NULL`;

const UPDATE = `UPDATE tuning SET identity = :identity, budget = :budget, round = :round, outcome = :outcome
  WHERE sweep_id = :id`;

/** In the schema before this one, a run's seed is its stage × 1e8 + (the tuning's seed × 1e5 + its place) % 1e8. */
const STAGES = ["search", "race", "test"];
const SEEDS_PER_STAGE = 1e8;
const PLACES = 1e5;

interface OldRun {
  readonly id: number;
  readonly stage: number;
  /** The number of runs before it, or before its heat. In a test, those before its round, and a few more. */
  readonly place: number;
}

/** A tuning gets a row of its own, and each of its runs a number, a round and a stage. */
export function addTrials(db: Store): void {
  db.exec(TABLES);
  const sql = "SELECT id, tuning FROM sweep WHERE tuning NOT NULL";
  for (const { id, tuning } of selectAll<{ id: number; tuning: string }>(db, sql)) {
    const { identity, budget, earlier, outcome } = JSON.parse(tuning);
    const runs = oldRuns(db, id, identity.seed);
    const starts = roundStarts(runs, earlier);
    const trials = runs
      .map((run) => ({ ...run, round: starts.filter((start) => start <= run.place).length }))
      .sort((a, b) => a.round - b.round || a.stage - b.stage);
    for (const [at, { id, round, stage }] of trials.entries()) {
      insertRow(db, "trial", { run_id: id, number: at + 1, round, stage: STAGES[stage] });
    }
    // A merge may have brought runs of a later round than the one that the outcome is about.
    const isCurrent = starts.at(-1) === earlier;
    executeSql(db, UPDATE, {
      id,
      identity,
      budget,
      round: starts.length,
      outcome: isCurrent ? outcome : null,
    });
  }
  db.exec("ALTER TABLE sweep DROP COLUMN tuning");
}

/** By their place, since a merge does not keep the order of ids. Runs of a plain sweep that was merged in are left out. */
function oldRuns(db: Store, sweepId: number, tuningSeed: number): OldRun[] {
  const firstSeed = (tuningSeed * PLACES) % SEEDS_PER_STAGE;
  const sql =
    "SELECT run.id, seed FROM run JOIN config ON config.id = config_id WHERE sweep_id = ? ORDER BY run.id";
  return selectAll<{ id: number; seed: number }>(db, sql, sweepId)
    .map(({ id, seed }) => ({
      id,
      stage: Math.floor(seed / SEEDS_PER_STAGE),
      place: (seed % SEEDS_PER_STAGE) - firstSeed,
    }))
    .filter(({ stage, place }) => stage < STAGES.length && place >= 0 && place < PLACES)
    .sort((a, b) => a.place - b.place);
}

/** The place at which each round begins. Only the last one was stored, but a search after a race shows another. */
function roundStarts(runs: readonly OldRun[], last: number): number[] {
  const beforeTests = runs.filter(({ stage }) => STAGES[stage] !== "test");
  const afterRaces = beforeTests.filter(({ stage }, at) => stage < (beforeTests[at - 1]?.stage ?? 0));
  return [...new Set([0, last, ...afterRaces.map(({ place }) => place)])].sort((a, b) => a - b);
}
