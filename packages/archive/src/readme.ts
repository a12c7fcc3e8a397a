import { counted, listed } from "@ihtc/basics";

interface ReadmeFacts {
  readonly version: string;
  readonly sweeps: readonly string[];
  readonly runs: number;
  readonly notes: readonly string[];
}

export function readmeText({ version, sweeps, runs, notes }: ReadmeFacts): string {
  const names = listed(sweeps.map((name) => JSON.stringify(name)));
  return `# Results on the Integrated Healthcare Timetabling Problem

${counted(runs, "run")} of ${names}, archived by ihtc ${version}.

| File | Content |
|---|---|
| \`table.tex\`, \`table.csv\` | The results by instance and config |
| \`runs.csv\` | Every run, with its cost, its time and the path of its solution |
| \`configs.csv\` | The command, parameters and budget of each config |
| \`solutions/SWEEP/CONFIG/seedN/\` | The solutions, in the official format of IHTC 2024 |
| \`instances/SWEEP/\` | The instance files |
| \`sweeps/SWEEP/\` | The file that describes the experiment |
| \`code/SWEEP/CONFIG/\` | The solver's files, as they ran |
| \`results.db\` | All of these as one SQLite database |
| \`SHA256SUMS\` | The hash of each file |

## How to check it

With ihtc, on the zip as it is:

\`\`\`sh
ihtc verify FILE.zip                               # scores every solution again, and checks every hash
ihtc verify FILE.zip --rerun 5                     # also repeats five runs of ihtc's own solver
ihtc verify FILE.zip --rerun 5 --allow-commands    # also runs the code in code/, so read that first
\`\`\`

Without ihtc: unpack the zip, run \`sha256sum -c SHA256SUMS\`, and give any instance and solution to the competition's validator.

To study the results, unpack the zip and run \`ihtc compare --db results.db\` or \`ihtc report --db results.db -o report.html\`.
${notes.length > 0 ? `\n## Notes\n\n${notes.map((note) => `- ${note}\n`).join("")}` : ""}`;
}
