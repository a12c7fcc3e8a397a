import { counted, listed } from "@ihtc/basics";
import type { TableFormat } from "@ihtc/formats/print";
import type { Tuning, TuningOutcome, TuningPreview } from "@ihtc/tuning";
import { printRemark, printTable } from "./table-output.ts";

const PURPOSES: Readonly<Record<string, string>> = {
  search: "a model proposes settings",
  race: "its favourites meet on common instances and seeds",
  test: "the winner gets runs that took no part in choosing it",
};

export function printPreview(preview: TuningPreview, format: TableFormat): void {
  const { stages, done, earlier, deadline } = preview;
  const rows = stages.map(({ stage, runs, coreHours }) => [stage, runs, coreHours, PURPOSES[stage]]);
  const columns = ["stage", "runs", "core_hours", "purpose"];
  printTable({ columns, rows, digits: { core_hours: 3 } }, format);

  const [runs, coreHours] = (["runs", "coreHours"] as const).map((key) =>
    stages.reduce((sum, stage) => sum + (stage[key] ?? Number.NaN), 0),
  );
  const total = [
    Number.isNaN(runs) ? "As many runs as the machine manages" : counted(earlier + runs, "run"),
    `${done} done already`,
    Number.isNaN(coreHours)
      ? "the core-hours of a budget in moves depend on the machine"
      : `${Number(coreHours.toPrecision(4))} core-hours`,
  ];
  printRemark(`\n${total.join("; ")}. A run is killed after ${deadline} s`, format);
}

export function printOutcome(outcome: TuningOutcome, { task }: Tuning, format: TableFormat): void {
  const { best, runs, finished, importance, failures, verdict } = outcome;
  const say = (text: string): void => printRemark(text, format);
  const conclusion = [...failures.map(({ message }) => message), verdict].join("\n");
  if (!best) {
    say(conclusion);
    return;
  }

  const when = `${finished ? "" : "so far, "}after ${counted(runs, "run")}`;
  say(`The best setting ${when} (config ${best.config}):\n`);
  const rows = task.space.parameters.map(({ name, default: usual }) => [
    name,
    String(best.params[name] ?? ""),
    String(usual ?? ""),
    importance.find(({ param }) => param === name)?.percent ?? null,
  ]);
  const columns = ["param", "best", "default", "effect_percent"];
  printTable({ columns, rows, digits: { effect_percent: 2 } }, format);
  const mattered = listed(importance.map(({ param }) => param));
  say(
    importance.length > 0 ? `\nWhat mattered, most first: ${mattered}.` : "\nNo parameter clearly mattered.",
  );
  say(conclusion);
}
