import { rmSync } from "node:fs";
import { join } from "node:path";
import { cli, root, run } from "./run.js";

const OUTPUT = "results/example";
const DB = `--db ${OUTPUT}/ihtc.db`;

/** From the sweep to the submission. No argument holds a space. */
const STEPS = [
  `sweep examples/sweep.yaml ${DB}`,
  `compare --baseline default ${DB}`,
  `report -o ${OUTPUT}/report.html ${DB}`,
  `export --instance ward8 -o ${OUTPUT}/best ${DB}`,
  `view examples/instances/ward8.json ${OUTPUT}/best/solutions/sol_ward8.json -o ${OUTPUT}/ward8.html`,
  `submit --instances examples/instances --team examples/team.yaml -o ${OUTPUT}/submission ${DB}`,
];

/**
 * Runs the example, showing each command as a user would type it.
 * @returns {void}
 */
export function runExample() {
  // A sweep resumes where it stopped and refuses a changed solver, so the example starts afresh.
  rmSync(join(root, OUTPUT), { recursive: true, force: true });
  for (const step of STEPS) {
    console.log(`\n$ ihtc ${step}`);
    run(process.execPath, [cli, ...step.split(" ")]);
  }
  console.log(`
The output is in ${join(root, OUTPUT)}, until the next \`npm start\` replaces it:
  report.html   the comparison, with plots
  ward8.html    the best schedule of one ward: beds, theaters and nurses
  submission/   what the competition asks for
  ihtc.db       every run, for \`ihtc query\`

Run any command with \`npm start -- COMMAND\`; \`npm start -- --help\` lists them.`);
}
