import { isDeepStrictEqual } from "node:util";
import { distinct, InputError, listed } from "@ihtc/basics";
import { missingFiles } from "@ihtc/harness/rerun";
import { codeOfSweep, loadCode, loadCodeFile, type Store, type StoredCode, storedConfigs } from "@ihtc/store";
import type { AuditFindings } from "./findings.ts";
import { ownSweeps } from "./own-sweeps.ts";

/** Checks that the stored code is what the configs name by its hashes. */
export function checkCode(db: Store, findings: AuditFindings): void {
  for (const sweep of ownSweeps(db)) {
    for (const { family, code } of codeOfSweep(db, sweep.id)) {
      findings.check(`config "${family}" of "${sweep.name}"`, () => checkFiles(db, loadCode(db, code)));
    }
    findings.check(`the sweep "${sweep.name}"`, () => {
      for (const { name, code, program } of storedConfigs(db, sweep.id)) {
        if (code === null || isDeepStrictEqual(loadCode(db, code).program, program)) continue;
        throw new InputError(`the stored code of "${name}" is not the code that its hashes name`);
      }
    });
  }
}

function checkFiles(db: Store, { files, program }: StoredCode): void {
  for (const file of files) {
    loadCodeFile(db, file);
    if (program[file.path] !== file.sha256) throw new InputError(`${file.path} is not the file that ran`);
  }
}

/** One note for each sweep with commands that use files which the database lacks. */
export function missingCodeNotes(db: Store): string[] {
  return ownSweeps(db).flatMap((sweep) => {
    const lacking = storedConfigs(db, sweep.id).flatMap(({ family, command, program, code }) => {
      if (!command) return [];
      const paths = program ? missingFiles(program, code ? loadCode(db, code).files : []) : ["not recorded"];
      return paths.length > 0 ? `"${family}" (${listed(paths)})` : [];
    });
    if (lacking.length === 0) return [];
    return `In "${sweep.name}", the code of ${listed(distinct(lacking))} is not stored. Only a config's \`files\` are.`;
  });
}
