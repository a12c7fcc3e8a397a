import { InputError } from "@ihtc/basics";
import { type Instance, parseInstance } from "@ihtc/model";
import { loadInstanceFile, type Store } from "@ihtc/store";

/** Gives the instance of a file's hash. It keeps the last one, since `scoredRuns` gives the runs of a file together. */
export function instanceLoader(db: Store): (sha256: string) => Instance {
  let last: { sha256: string; instance: Instance } | undefined;
  return (sha256) => {
    if (last?.sha256 === sha256) return last.instance;
    const bytes = loadInstanceFile(db, sha256);
    if (!bytes) throw new InputError("its instance is missing from the database");
    last = { sha256, instance: parseInstance(bytes, "its instance") };
    return last.instance;
  };
}
