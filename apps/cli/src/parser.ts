import yargs, { type Argv } from "yargs";
import { UsageError } from "./exit.ts";
import { version } from "./version.ts";

const WIDEST_HELP = 110;

/** What yargs knows of the current command's options. Its published types leave this out. */
type WithOptions = Argv & { getOptions(): Record<"array" | "string", string[]> };

/** yargs with the habits that all commands share. */
export function createParser(args: readonly string[]): Argv {
  const parser = yargs(args);
  giveExamplesWholeLines(parser);
  return parser
    .scriptName("ihtc")
    .usage(
      "Solve, validate and compare schedules for the Integrated Healthcare Timetabling Problem.\n\nUsage: $0 <command> [options]",
    )
    .epilogue('Run "$0 <command> --help" for its options and an example.')
    .locale("en")
    .wrap(Math.min(process.stdout.columns || WIDEST_HELP, WIDEST_HELP))
    .version(version())
    .alias("help", "h")
    .parserConfiguration({
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .middleware((argv) => settleValues(argv, parser as WithOptions), true)
    .demandCommand(1, "Name a command")
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((message, error) => {
      throw message ? usageError(message, args, parser) : error;
    });
}

function usageError(message: string, args: readonly string[], parser: Argv): UsageError {
  const [command] = (parser as Argv & { getInternalMethods(): { getContext(): { commands: string[] } } })
    .getInternalMethods()
    .getContext().commands;
  if (command) return new UsageError(`${message}\nRun "ihtc ${command} --help" for usage.`);
  const cause =
    message.startsWith("Unknown") && /^\w/.test(args[0]) ? `Unknown command: ${args[0]}` : message;
  return new UsageError(`${cause}\nRun "ihtc --help" for the commands.`);
}

/** Of a flag that is given twice the last counts, so that a script's own flags can be overridden. Lists add up. */
function settleValues(argv: Record<string, unknown>, parser: WithOptions): void {
  const options = parser.getOptions();
  const aliases = parser.parsed ? parser.parsed.aliases : {};
  const isOfType = (key: string, type: "array" | "string"): boolean =>
    [key, ...(aliases[key] ?? [])].some((name) => options[type].includes(name));
  for (const [key, value] of Object.entries(argv)) {
    if (key === "_") continue;
    if (Array.isArray(value) && !isOfType(key, "array")) argv[key] = value.at(-1);
    // yargs reads --no-output as an output of false.
    if ([value].flat().includes(false) && isOfType(key, "string"))
      throw new UsageError(`--${key} needs a value`);
  }
}

/** yargs would wrap an example into half the width, from where it cannot be copied. */
function giveExamplesWholeLines(parser: Argv): void {
  const addLine = parser.example.bind(parser);
  parser.example = (command: unknown, description?: string): Argv => {
    addLine(`# ${description}`, "");
    return addLine(String(command), "");
  };
}
