import { parse } from "node:path";
import type { ReadOptions } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import type { Instance } from "./instance.ts";
import { findRecord, type PublishedRecord, publishedRecords } from "./records.ts";
import { instanceDocument } from "./writing/format-instance.ts";

/**
 * What an instance is known by: the SHA-256 that its file would have in the organisers' own layout, with
 * every list in the order of its ids. No way of saving it changes that, and any edit of the problem does.
 * Databases hold these hashes, so the layout must never change.
 */
export function contentHash(instance: Instance): string {
  const document = instanceDocument({
    ...instance,
    nurses: instance.nurses.map((nurse) => ({
      ...nurse,
      roster: nurse.roster.toSorted((a, b) => a.day - b.day || a.shift - b.shift),
    })),
  });
  const patients = document.patients.map(({ workload_produced, skill_level_required, ...patient }) => ({
    ...patient,
    incompatible_room_ids: (patient.incompatible_room_ids as string[]).toSorted(),
    workload_produced,
    skill_level_required,
  }));
  const sorted = Object.entries({ ...document, patients }).map(([key, value]) => [key, inOrderOfIds(value)]);
  return sha256(JSON.stringify(Object.fromEntries(sorted), null, 2));
}

interface InstanceIdentity {
  readonly contentHash: string;
  /** Present if it is an official instance, under whatever name. */
  readonly published?: PublishedRecord;
}

/** Which instance a file holds. Warns if its name or path, `label`, is that of another, official one. */
export function identifyInstance(
  instance: Instance,
  bytes: Uint8Array,
  label: string,
  { onWarning }: ReadOptions = {},
): InstanceIdentity {
  // A file as it was published needs no laying out.
  const hash = findRecord(sha256(bytes))?.contentHash ?? contentHash(instance);
  const published = findRecord(hash);
  const fileName = parse(label.split(": ").at(-1) ?? label).name.toLowerCase();
  const sameName = publishedRecords.find(({ name }) => name === fileName);
  if (sameName && sameName !== published) {
    const taken = published
      ? `It is the official ${published.name}`
      : "It counts as another instance, with no record";
    onWarning?.(
      `${label} has the name of the official ${sameName.name}, but not its content. ${taken}; rename it`,
    );
  }
  return { contentHash: hash, published };
}

function inOrderOfIds(value: unknown): unknown {
  const hasIds = Array.isArray(value) && typeof value[0] === "object";
  return hasIds ? value.toSorted((a, b) => (a.id < b.id ? -1 : 1)) : value;
}
