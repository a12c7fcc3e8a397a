/** Imported records and lower bounds. They belong to no sweep. */
export const KNOWN_COSTS = `CREATE TABLE known_cost (
    kind TEXT NOT NULL CHECK (kind IN ('record', 'bound')),
    instance TEXT NOT NULL,
    content_hash TEXT, -- only an official instance has one
    cost NUMERIC NOT NULL,
    source TEXT NOT NULL,
    imported_at REAL NOT NULL DEFAULT (unixepoch('subsec')),
    PRIMARY KEY (kind, instance, source)
  )`;
