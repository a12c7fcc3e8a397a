import { InputError } from "@ihtc/basics";
import { executeSql, type Store, selectValue, updateRow } from "../sql.ts";
import { storedConfigs, storedSweep } from "../stored-plan.ts";
import { choosePart, refuseIfRunning, type SweepPart } from "./choose.ts";

const LONGEST_NAME = 200;

/** Renames a sweep, a config, or all the points of a grid. Returns each old name with its new one. */
export function renamePart(db: Store, part: SweepPart, to: string): [from: string, to: string][] {
  // The same rule as in a sweep file, so that the file can take the new name too.
  if (to !== to.trim() || to === "" || to.length > LONGEST_NAME || /\p{Cc}/u.test(to)) {
    throw new InputError(
      `A name has 1 to ${LONGEST_NAME} characters, on one line, with no space at either end`,
    );
  }
  const { sweepId, configs } = choosePart(db, part);
  if (part.config === undefined) {
    refuseIfRunning(db, to);
    if (storedSweep(db, to)) throw new InputError(`There is a sweep "${to}" already. Choose another name`);
    updateRow(db, "sweep", sweepId, { name: to });
    renameInOutcome(db, sweepId, "$.sweep", part.sweep, to);
    return [[part.sweep, to]];
  }

  const { config: from } = part;
  if (configs.some(({ name }) => !name.startsWith(from))) {
    throw new InputError(
      `"${from}" stands for all configs of the tuning. Name one of them, or leave out --config`,
    );
  }
  const renames = configs.map(({ id, name }) => ({ id, name, newName: to + name.slice(from.length) }));
  const used = new Set(storedConfigs(db, sweepId).flatMap(({ name, family }) => [name, family]));
  const taken = [to, ...renames.map(({ newName }) => newName)].find((name) => used.has(name));
  if (taken !== undefined) {
    throw new InputError(`The sweep "${part.sweep}" has a config "${taken}" already. Choose another name`);
  }
  for (const { id, name, newName } of renames) {
    updateRow(db, "config", id, { name: newName, family: to });
    renameInOutcome(db, sweepId, "$.best.config", name, newName);
  }
  return renames.map(({ name, newName }) => [name, newName]);
}

/** A tuning's outcome holds names. */
function renameInOutcome(db: Store, sweepId: number, path: string, from: string, to: string): void {
  const sql = `UPDATE tuning SET outcome = json_replace(outcome, :path, :to)
    WHERE sweep_id = :sweepId AND outcome ->> :path = :from`;
  executeSql(db, sql, { sweepId, path, from, to });
}

/** Sets a sweep's note, or with no text removes it. Returns the note that it had. */
export function setNote(db: Store, sweep: string, text: string): string | null {
  const { sweepId } = choosePart(db, { sweep });
  const earlier = selectValue(db, "SELECT note FROM sweep WHERE id = ?", sweepId) as string | null;
  updateRow(db, "sweep", sweepId, { note: text.trim() === "" ? null : text });
  return earlier;
}
