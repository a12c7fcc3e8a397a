/** When a sweep's coordinator last showed that it was alive. */
export const ALIVE = "ALTER TABLE sweep ADD COLUMN alive_at REAL";
