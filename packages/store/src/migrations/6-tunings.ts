/** What a tuning keeps besides its runs, as JSON. Null for any other sweep. */
export const TUNINGS = "ALTER TABLE sweep ADD COLUMN tuning TEXT";
