import yargs, { type Argv } from "yargs";
import { compare } from "./commands/compare.ts";
import { exportRuns } from "./commands/export.ts";
import { fetch } from "./commands/fetch.ts";
import { generate } from "./commands/generate.ts";
import { importResults } from "./commands/import.ts";
import { params } from "./commands/params.ts";
import { query } from "./commands/query.ts";
import { rank } from "./commands/rank.ts";
import { report } from "./commands/report.ts";
import { solve } from "./commands/solve.ts";
import { submit } from "./commands/submit.ts";
import { validate } from "./commands/validate.ts";
import { view } from "./commands/view.ts";
import { UsageError } from "./exit.ts";
import { version } from "./version.ts";

/** In the order of the help. A command imports its packages inside its handler, so that none pays for another's. */
function withCommands(parser: Argv): Argv {
  parser.command(solve);
  parser.command(validate);
  parser.command(params);
  parser.command(generate);
  parser.command(fetch);
  parser.command(query);
  parser.command(exportRuns);
  parser.command(importResults);
  parser.command(compare);
  parser.command(rank);
  parser.command(report);
  parser.command(view);
  parser.command(submit);
  return parser;
}

export async function runCli(args: readonly string[]): Promise<void> {
  const parser = yargs(args);
  parser
    .scriptName("ihtc")
    .usage(
      "Solve, validate and compare schedules for the Integrated Healthcare Timetabling Problem.\n\nUsage: $0 <command> [options]",
    )
    .locale("en")
    .parserConfiguration({
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .middleware((argv) => keepLastValues(argv, parser), true);

  await withCommands(parser)
    .completion("completion", "Print a completion script for bash or zsh")
    .demandCommand(1, "Name a command")
    .recommendCommands()
    .strict()
    .version(version())
    .alias("help", "h")
    .epilogue('Run "$0 <command> --help" for its options and an example.')
    .wrap(Math.min(process.stdout.columns ?? 110, 110))
    .exitProcess(false)
    .fail((message, error) => {
      if (!message) throw error;
      const command =
        /^[a-z]+$/.test(args[0] ?? "") && !/^(Did you mean|Unknown command)/.test(message)
          ? `${args[0]} `
          : "";
      throw new UsageError(`${message}\nRun "ihtc ${command}--help" for usage.`);
    })
    .parseAsync();
}

/** Of a flag that is given twice the last counts, so that a script's own flags can be overridden. Lists add up. */
function keepLastValues(argv: Record<string, unknown>, parser: Argv): void {
  const { array: lists } = (parser as Argv & { getOptions(): { array: string[] } }).getOptions();
  const aliases = parser.parsed ? parser.parsed.aliases : {};
  const isList = (key: string): boolean =>
    [key, ...(aliases[key] ?? [])].some((name) => lists.includes(name));
  for (const [key, value] of Object.entries(argv)) {
    if (Array.isArray(value) && key !== "_" && key !== "--" && !isList(key)) argv[key] = value.at(-1);
  }
}
