import type { ReadOptions } from "@ihtc/basics";
import { readDocument } from "@ihtc/disk/documents";
import { z } from "zod";

const text = z.string().trim().min(1);

/** On one line, since the team's name goes into the subject of an email. */
const line = text.transform((value) => value.replace(/[\s\p{Cc}]+/gu, " "));

const teamSchema = z.strictObject({
  name: line,
  contact: line.refine((value) => /\S@\S/.test(value), "needs an email address"),
  members: z.array(z.strictObject({ name: line, affiliation: line })).min(1),
  method: text.nullish(),
});

export type TeamDetails = z.infer<typeof teamSchema>;

export function readTeam(path: string, options?: ReadOptions): TeamDetails {
  return readDocument(path, teamSchema, options);
}
