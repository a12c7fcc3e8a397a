import { Source } from "@ihtc/basics";

/** A file in a format of the competition, which may go to the competition's own program next. */
export function officialSource(label: string): Source {
  return new Source(label, "the official validator would refuse this file");
}
