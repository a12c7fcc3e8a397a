import { distinct, isRecord, Source } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { decodeText, parseJson } from "@ihtc/formats";
import { isZip } from "@ihtc/formats/zip";
import type { Instance } from "./instance.ts";
import { instanceDocument } from "./writing/format-instance.ts";

/** What an instance file holds besides the instance. ihtc ignores it, but another solver may read it. */
export interface IgnoredContent {
  /** The keys that the official format does not have, such as `rooms[].closed_days`. */
  readonly ignoredKeys: readonly string[];
  /** The SHA-256 of the ignored values, however the file is laid out or ordered. Null if there are none. */
  readonly ignoredHash: string | null;
}

interface IgnoredValue {
  /** Such as `rooms[].closed_days`. */
  readonly key: string;
  /** Such as `rooms[r0].closed_days`. */
  readonly place: string;
  readonly value: unknown;
}

export const NOTHING_IGNORED: IgnoredContent = { ignoredKeys: [], ignoredHash: null };

/** Another spelling of a weight, which the reader takes. */
const CORRECTED_WEIGHT = "weights.nurse_excessive_workload";
/** A key of the format, which has no effect on an optional patient. */
const DUE_DAY = "patients[].surgery_due_day";

/** Compares a file with the instance that was read from it. */
export function findIgnored(instance: Instance, bytes: Uint8Array): IgnoredContent {
  if (isZip(bytes)) return NOTHING_IGNORED;
  const source = new Source("the instance");
  const document = parseJson(decodeText(bytes, source), source);
  const found = ignoredValues(document, instanceDocument(instance), "", "").filter(
    ({ key, value }) => key !== CORRECTED_WEIGHT && !(key === DUE_DAY && value === null),
  );
  if (found.length === 0) return NOTHING_IGNORED;
  const lines = found.map(({ place, value }) => JSON.stringify([place, value], withSortedKeys));
  return {
    ignoredKeys: distinct(found.map(({ key }) => key).filter((key) => key !== DUE_DAY)).sort(),
    ignoredHash: sha256(lines.sort().join("\n")),
  };
}

/** The values in `given` under keys that `read` lacks. */
function ignoredValues(given: unknown, read: unknown, key: string, place: string): IgnoredValue[] {
  if (Array.isArray(given) && Array.isArray(read) && isRecord(read[0])) {
    return given.flatMap((entry, index) =>
      ignoredValues(entry, read[index] ?? read[0], `${key}[]`, `${place}[${nameOf(entry)}]`),
    );
  }
  if (!isRecord(given) || !isRecord(read)) return [];
  return Object.entries(given).flatMap(([name, value]) => {
    const inner = { key: key ? `${key}.${name}` : name, place: `${place}.${name}`, value };
    return Object.hasOwn(read, name) ? ignoredValues(value, read[name], inner.key, inner.place) : [inner];
  });
}

/** A nurse's working shift is the only entry that has no id. */
function nameOf(entry: Record<string, unknown>): string {
  return "shift" in entry && "max_load" in entry ? `${entry.day} ${entry.shift}` : String(entry.id);
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
