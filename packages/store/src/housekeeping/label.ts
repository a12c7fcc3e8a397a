import { InputError } from "@ihtc/basics";
import type { Store } from "../open.ts";
import { storedSweep } from "../stored-plan.ts";
import { choosePart, refuseIfRunning, type SweepPart } from "./choose.ts";

const LONGEST_NAME = 200;

/** Renames a sweep, a config, or all the points of a grid. Returns each old name with its new one. */
export function renamePart(db: Store, part: SweepPart, to: string): [from: string, to: string][] {
  // As a sweep file has it, so that the file can follow.
  if (to !== to.trim() || to === "" || to.length > LONGEST_NAME || /\p{Cc}/u.test(to)) {
    throw new InputError(
      `A name has 1 to ${LONGEST_NAME} characters, on one line, with no space at either end`,
    );
  }
  const { sweepId, configs } = choosePart(db, part);
  if (part.config === undefined) {
    refuseIfRunning(db, to);
    if (storedSweep(db, to)) throw new InputError(`There is a sweep "${to}" already. Choose another name`);
    db.prepare("UPDATE sweep SET name = ? WHERE id = ?").run(to, sweepId);
    return [[part.sweep, to]];
  }

  const { config: from } = part;
  const renames = configs.map(({ id, name }) => ({ id, name, newName: to + name.slice(from.length) }));
  const find = db.prepare("SELECT 1 FROM config WHERE sweep_id = :sweepId AND :name IN (name, family)");
  const taken = [to, ...renames.map(({ newName }) => newName)].find((name) => find.get({ sweepId, name }));
  if (taken !== undefined) {
    throw new InputError(`The sweep "${part.sweep}" has a config "${taken}" already. Choose another name`);
  }
  const rename = db.prepare("UPDATE config SET name = ?, family = ? WHERE id = ?");
  for (const { id, newName } of renames) rename.run(newName, to, id);
  return renames.map(({ name, newName }) => [name, newName]);
}

/** Sets a sweep's note, or with no text removes it. Returns the note that it had. */
export function setNote(db: Store, sweep: string, text: string): string | null {
  const { sweepId } = choosePart(db, { sweep });
  const earlier = db.prepare("SELECT note FROM sweep WHERE id = ?").pluck().get(sweepId) as string | null;
  db.prepare("UPDATE sweep SET note = ? WHERE id = ?").run(text.trim() === "" ? null : text, sweepId);
  return earlier;
}
