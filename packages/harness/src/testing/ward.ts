import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatInstance, formatSolution, generateWithSolution } from "@ihtc/model";
import { readStore } from "@ihtc/store";
import { validate } from "@ihtc/validator";
import { scratchFolder } from "../../../disk/src/testing/files.ts";

const { instance, solution } = generateWithSolution({ patients: 8, days: 7 });

export const ward = {
  instanceFile: formatInstance(instance),
  solutionFile: formatSolution(instance, solution),
  /** The solution with no nurse at work. */
  infeasibleFile: formatSolution(instance, { ...solution, assignments: [] }),
  cost: validate(instance, solution).cost,
};

export interface Project {
  readonly folder: string;
  readonly spec: string;
  readonly db: string;
  /** Writes the sweep file again, with these keys over the first ones. */
  readonly edit: (keys: object) => void;
  readonly select: (sql: string) => Record<string, unknown>[];
}

/** A folder with ward.json, two solutions (good.txt and infeasible.txt), and a sweep file with these keys. */
export function project(keys: object = {}): Project {
  const folder = scratchFolder();
  const spec = join(folder, "trial.yaml");
  const db = join(folder, "results", "ihtc.db");
  writeFileSync(join(folder, "ward.json"), ward.instanceFile);
  writeFileSync(join(folder, "good.txt"), ward.solutionFile);
  writeFileSync(join(folder, "infeasible.txt"), ward.infeasibleFile);
  const edit = (more: object): void =>
    writeFileSync(spec, JSON.stringify({ instances: ["ward.json"], moves: 2000, ...keys, ...more }));
  edit({});
  const select = (sql: string) =>
    readStore(db, (store) => store.prepare<[], Record<string, unknown>>(sql).all());
  return { folder, spec, db, edit, select };
}

/** A config whose solver is a shell script, with the output file as $1 and the seed as $2. */
export function scripted(name: string, script: string): { name: string; command: string[] } {
  return { name, command: ["sh", "-c", script, "sh", "{output}", "{seed}"] };
}
