/** What a user has to say about a sweep. */
export const NOTES = "ALTER TABLE sweep ADD COLUMN note TEXT";
