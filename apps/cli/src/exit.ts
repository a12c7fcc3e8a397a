import { printError } from "./output.ts";

export const ExitCode = {
  done: 0,
  /** The solution is infeasible, or some runs failed. */
  unsuccessful: 1,
  badInput: 2,
  /** A fault of ours (EX_SOFTWARE), which a script must not take for an infeasible solution. */
  internalError: 70,
} as const;

/** The command line itself is wrong. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

const INSTALL_ADVICE =
  "A copy of dist/ alone lacks the packages that it needs: install ihtc with npm. " +
  "To do a sweep's runs on another machine, use --ssh HOST, which needs nothing installed there";

/** What the user can put right gets a message; only our own faults get a stack trace. */
export function reportFailure(error: unknown): void {
  // By name, so that the frame need not load @ihtc/model to know its InputError.
  if (error instanceof Error && (error.name === "InputError" || error.name === "UsageError")) {
    printError(error.message);
    process.exitCode = ExitCode.badInput;
  } else if (error instanceof Error && isMissingCode(error)) {
    printError(`this copy of ihtc is incomplete. ${error.message.split("\n")[0]}\n${INSTALL_ADVICE}`);
    process.exitCode = ExitCode.badInput;
  } else {
    printError(`this is a fault in ihtc, not in your input\n${error instanceof Error ? error.stack : error}`);
    process.exitCode = ExitCode.internalError;
  }
}

function isMissingCode({ code }: NodeJS.ErrnoException): boolean {
  return code === "ERR_MODULE_NOT_FOUND" || code === "MODULE_NOT_FOUND";
}
