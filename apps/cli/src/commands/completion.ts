import type { Argv, CommandModule, FallbackCompletionFunction } from "yargs";

/** Offers flags only after a dash, so that elsewhere the shell falls back on file names. */
const complete: FallbackCompletionFunction = (current, _argv, completeAsUsual, done) => {
  completeAsUsual((_error, offers = []) =>
    done(offers.filter((offer) => current.startsWith("-") || !offer.startsWith("-"))),
  );
};

export function completion(parser: Argv): CommandModule {
  // yargs's own command answers --help with the script, so it stays hidden under another name.
  parser.completion("completion-script", false, complete);
  return {
    command: "completion",
    describe: "Print a completion script for bash or zsh",
    builder: (yargs) => yargs.example("source <($0 completion)", "Complete commands and flags in this shell"),
    handler: () => {
      (parser.showCompletionScript as (program: string, command: string) => void)("ihtc", "completion");
    },
  };
}
