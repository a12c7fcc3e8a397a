import { InputError } from "@ihtc/basics";

/** What a check has found. */
export class AuditFindings {
  readonly faults: string[] = [];
  /** What could not be checked, and why. */
  readonly unchecked: string[] = [];

  /** Runs one check. An InputError is a fault of `subject`, and the other checks go on. */
  check(subject: string, check: () => void): void {
    try {
      check();
    } catch (error) {
      // Stored JSON that was edited by hand may not parse.
      if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
      this.faults.push(`${subject}: ${error.message}`);
    }
  }
}
