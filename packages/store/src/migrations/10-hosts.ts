/** The state of a running sweep's ssh hosts, as JSON. */
export const HOSTS = "ALTER TABLE sweep ADD COLUMN hosts TEXT";
