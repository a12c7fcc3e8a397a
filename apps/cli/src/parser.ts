import yargs, { type Argv } from "yargs";
import { UsageError } from "./exit.ts";
import { warn } from "./output.ts";
import { version } from "./version.ts";

const WIDEST_HELP = 110;

/** What yargs knows of the current command's options. Its published types leave this out. */
type WithOptions = Argv & { getOptions(): Record<"array" | "string", string[]> };

interface Internals {
  getContext(): { commands: string[] };
  getUsageInstance(): { cacheHelpMessage(): void };
}

/** yargs with the habits that all commands share. */
export function createParser(args: readonly string[]): Argv {
  const parser = yargs(withBareTag(args));
  giveExamplesWholeLines(parser);
  // yargs would lay out the help of every command that it runs, in case it fails. That takes 30 ms of a solve.
  internalsOf(parser).getUsageInstance().cacheHelpMessage = () => {};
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

/** In `ihtc sweep --tag study.yaml`, the file is no label. */
function withBareTag(args: readonly string[]): string[] {
  return args.map((arg, at) =>
    arg === "--tag" && /\.(ya?ml|json)$/i.test(args[at + 1] ?? "") ? "--tag=" : arg,
  );
}

function internalsOf(parser: Argv): Internals {
  return (parser as Argv & { getInternalMethods(): Internals }).getInternalMethods();
}

function usageError(message: string, args: readonly string[], parser: Argv): UsageError {
  const [command] = internalsOf(parser).getContext().commands;
  if (command) return new UsageError(`${message}\nRun "ihtc ${command} --help" for usage.`);
  const cause =
    message.startsWith("Unknown") && /^\w/.test(args[0]) ? `Unknown command: ${args[0]}` : message;
  return new UsageError(`${cause}\nRun "ihtc --help" for the commands.`);
}

/** Leaves one value to each flag that takes one, under all its names. Lists add up. */
function settleValues(argv: Record<string, unknown>, parser: WithOptions): void {
  const options = parser.getOptions();
  const aliases = parser.parsed ? parser.parsed.aliases : {};
  for (const key of Object.keys(argv).filter((name) => name !== "_")) {
    const names = [key, ...(aliases[key] ?? [])];
    const isOfType = (type: "array" | "string"): boolean =>
      names.some((name) => options[type].includes(name));
    const flag = names.reduce((longest, name) => (name.length > longest.length ? name : longest));
    const value = argv[key];
    // yargs reads --no-output as an output of false.
    if ([value].flat().includes(false) && isOfType("string")) throw new UsageError(`--${flag} needs a value`);
    if (!Array.isArray(value) || isOfType("array")) continue;
    const last = lastOf(flag, value);
    for (const name of names) if (name in argv) argv[name] = last;
  }
}

/** The last value counts, so that a script's own flags can be overridden, but never in silence. */
function lastOf(flag: string, values: readonly unknown[]): unknown {
  const last = values.at(-1);
  const dropped = values.filter((value) => value !== last);
  if (dropped.length === 0) return last;
  if (flag === "db") {
    throw new UsageError(
      `--db names both ${dropped[0]} and ${last}, but a command uses one database. ` +
        `To join them: ihtc db merge ${dropped[0]} ${last} --db all.db`,
    );
  }
  warn(`--${flag} takes one value, so ${last} counts and ${dropped.join(", ")} does not`);
  return last;
}

/** yargs would wrap an example into half the width, from where it cannot be copied. */
function giveExamplesWholeLines(parser: Argv): void {
  const addLine = parser.example.bind(parser);
  parser.example = (command: unknown, description?: string): Argv => {
    addLine(`# ${description}`, "");
    return addLine(String(command), "");
  };
}
