/** Control characters other than tab and line feed, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;

export const BAR_STYLE = { barsize: 20, barCompleteChar: "█", barIncompleteChar: "░", clearOnComplete: true };

/** Makes text from a user's file safe for a terminal, by spelling out what the terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, spellOut);
}

/** As `printable`, for text that must also stay on its line. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\t\n]/g, spellOut);
}

/** A line of the result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** The result as JSON, on standard output. */
export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Progress, or a remark, on standard error. */
export function note(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

/** Fits the readers' `onWarning`. */
export function warn(message: string): void {
  note(`warning: ${hanging(message)}`);
}

export function printError(message: string): void {
  note(`error: ${hanging(message)}`);
}

/** Indents all lines but the first, so that a line break in an id cannot start a message of its own. */
function hanging(message: string): string {
  return message.replaceAll("\n", "\n  ");
}

/** A reader that leaves early (`| head`) is no error: the command finishes, and keeps its exit status. */
export function guardOutputStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    printError(`the output cannot be written: ${error.message}`);
    process.exit(2);
  });
}

/** In JSON's notation, so that JSON stays valid and means the same. */
function spellOut(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
