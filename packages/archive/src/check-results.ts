import { distinct, InputError, listed } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { findRecord, parseInstance, parseSolution } from "@ihtc/model";
import { identifyInstance } from "@ihtc/model/files";
import {
  describeRun,
  instancesOfSweeps,
  loadInstanceFile,
  loadReplayFile,
  loadSolutionFile,
  type ScoredRun,
  type Store,
  type StoredInstance,
  scoreColumns,
  scoredRuns,
  storedInstances,
  sweepNames,
} from "@ihtc/store";
import { validate } from "@ihtc/validator";
import { LRUCache } from "lru-cache";
import type { AuditFindings } from "./findings.ts";
import { instanceLoader } from "./instance-loader.ts";
import { ownSweeps } from "./own-sweeps.ts";

/** Checks that each instance file is the one that its hashes name. */
export function checkInstances(db: Store, findings: AuditFindings): void {
  for (const sweep of ownSweeps(db)) {
    for (const stored of storedInstances(db, sweep.id)) {
      findings.check(`instance ${stored.name} of "${sweep.name}"`, () => checkInstance(db, stored));
    }
  }
}

/** Gaps rest on the records, which a database may have from another release or from an import. */
export function otherRecordNotes(db: Store): string[] {
  const others = instancesOfSweeps(db, sweepNames(db)).flatMap(({ instance, content_hash, record }) => {
    const published = content_hash === null ? record : (findRecord(content_hash)?.record ?? null);
    return record === published ? [] : `${instance} (${record ?? "none"})`;
  });
  return others.length === 0
    ? []
    : [`The records of ${listed(distinct(others))}, which are not those that this ihtc has.`];
}

function checkInstance(db: Store, stored: StoredInstance): void {
  const bytes = loadInstanceFile(db, stored.sha256);
  if (!bytes) throw new InputError("its file is missing from the database");
  if (sha256(bytes) !== stored.sha256)
    throw new InputError("its file was changed after it was stored: its hash differs");
  const { contentHash, ignoredHash } = identifyInstance(parseInstance(bytes, "its file"), bytes, "");
  if (contentHash !== stored.contentHash || ignoredHash !== stored.ignoredHash) {
    throw new InputError("its file holds another instance than its content hash says");
  }
}

/** Scores every solution again. Returns how many there are. */
export function checkSolutions(db: Store, findings: AuditFindings): number {
  const score = solutionScorer(db);
  let count = 0;
  for (const run of scoredRuns(db)) {
    findings.check(describeRun(run), () => checkSolution(db, run, score));
    count++;
  }
  return count;
}

type Score = (instanceHash: string, solution: Buffer, solutionHash: string) => Record<string, number>;

/** Runs on a small instance often end in the same file, which is then scored once. */
function solutionScorer(db: Store): Score {
  const instanceOf = instanceLoader(db);
  const recent = new LRUCache<string, ReturnType<Score>>({ max: 64 });
  return (instanceHash, solution, solutionHash) => {
    const [instance, key] = [instanceOf(instanceHash), instanceHash + solutionHash];
    const scores =
      recent.get(key) ?? scoreColumns(validate(instance, parseSolution(solution, "its solution", instance)));
    recent.set(key, scores);
    return scores;
  };
}

function checkSolution(db: Store, run: ScoredRun, score: Score): void {
  const bytes = loadSolutionFile(db, run.run_id);
  if (!bytes) throw new InputError("its solution is missing from the database");
  const hash = sha256(bytes);
  const scores = score(run.instance_sha256, bytes, hash);
  const differences = Object.entries(scores).flatMap(([column, value]) => {
    const stored = run[column as keyof ScoredRun];
    return stored === value ? [] : `${column} is stored as ${stored}, but its solution gives ${value}`;
  });
  if (differences.length > 0) throw new InputError(listed(differences.slice(0, 3)));
  // The replay record of our own solver holds the hash of the solution that it found.
  if (loadReplayFile(db, run.run_id)?.includes(hash) === false) {
    throw new InputError(
      "its solution was changed after it was stored: its hash differs from its replay record's",
    );
  }
}
