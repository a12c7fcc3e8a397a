// Records and lower bounds that a user has imported. Of several for one instance, the strongest counts.

import { executeSql, type Store, selectAll } from "./sql.ts";

export interface KnownCost {
  readonly kind: "record" | "bound";
  readonly instance: string;
  /** Only an official instance has one. Any other is known by its name. */
  readonly content_hash: string | null;
  readonly cost: number;
  /** Who found it, or where it was published. */
  readonly source: string;
}

/** A figure replaces an older one of the same source, so that a mistake can be corrected. */
export function saveKnownCosts(db: Store, costs: readonly (KnownCost & { imported_at?: number })[]): void {
  const sql = `INSERT INTO known_cost VALUES (:kind, :instance, :content_hash, :cost, :source, :imported_at)
    ON CONFLICT DO UPDATE SET cost = :cost, imported_at = :imported_at WHERE imported_at <= :imported_at`;
  for (const cost of costs) executeSql(db, sql, { imported_at: Date.now() / 1000, ...cost });
}

export function loadKnownCosts(db: Store): KnownCost[] {
  return selectAll(db, "SELECT * FROM known_cost ORDER BY kind, instance, source");
}

/** A name alone means an instance only while no other file has that name. */
const IS_OF_INSTANCE = `coalesce(known.content_hash = instance.content_hash, known.instance = instance.name AND NOT EXISTS (
    SELECT 1 FROM instance AS other WHERE other.name = instance.name AND other.content_hash <> instance.content_hash))`;

const strongest = (kind: KnownCost["kind"], best: "min" | "max", condition: string): string =>
  `LEFT JOIN (SELECT instance.id AS instance_id, ${best}(cost) AS cost, source
    FROM known_cost AS known CROSS JOIN instance WHERE kind = '${kind}' AND ${IS_OF_INSTANCE} AND ${condition}
    GROUP BY instance.id) AS imported_${kind} ON imported_${kind}.instance_id = instance.id`;

/** Join `imported_record` and `imported_bound`, each with a `cost` and a `source`, to a query that has `instance`. */
export const JOIN_RECORD: string = strongest("record", "min", "coalesce(cost < instance.record, TRUE)");
export const JOIN_BOUND: string = strongest("bound", "max", "TRUE");

export const RECORD = "coalesce(imported_record.cost, instance.record)";
