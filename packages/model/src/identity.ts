import { parse } from "node:path";
import { distinct, listed, type ReadOptions } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { findIgnored, type IgnoredContent, NOTHING_IGNORED } from "./ignored-keys.ts";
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

export interface InstanceIdentity extends IgnoredContent {
  /** The name or path of its file. */
  readonly label: string;
  readonly contentHash: string;
  /** Present if it is an official instance, under whatever name. */
  readonly published?: PublishedRecord;
}

/** Which instance a file holds, with the warnings of `warnOfIdentities`. */
export function identifyInstance(
  instance: Instance,
  bytes: Uint8Array,
  label: string,
  options: ReadOptions = {},
): InstanceIdentity {
  // A file as it was published needs no laying out.
  const asPublished = findRecord(sha256(bytes));
  const hash = asPublished?.contentHash ?? contentHash(instance);
  const ignored = asPublished ? NOTHING_IGNORED : findIgnored(instance, bytes);
  const identity = { label, contentHash: hash, published: findRecord(hash), ...ignored };
  warnOfIdentities([identity], options);
  return identity;
}

/** Warns of each file that has the name of another, official instance, and once of all the keys that are ignored. */
export function warnOfIdentities(files: readonly InstanceIdentity[], { onWarning }: ReadOptions): void {
  for (const { label, published } of files) {
    const fileName = parse(label.split(": ").at(-1) ?? label).name.toLowerCase();
    const sameName = publishedRecords.find(({ name }) => name === fileName);
    if (!sameName || sameName === published) continue;
    const taken = published
      ? `It is the official ${published.name}`
      : "It counts as another instance, with no record";
    onWarning?.(
      `${label} has the name of the official ${sameName.name}, but not its content. ${taken}; rename it`,
    );
  }
  warnOfIgnoredKeys(files, { onWarning });
}

export function warnOfIgnoredKeys(files: readonly InstanceIdentity[], { onWarning }: ReadOptions): void {
  const extended = files.filter(({ ignoredKeys }) => ignoredKeys.length > 0);
  if (extended.length === 0) return;
  const keys = listed(
    distinct(extended.flatMap(({ ignoredKeys }) => ignoredKeys)).map((key) => key.slice(0, 100)),
  );
  const official = distinct(extended.flatMap(({ published }) => published?.name ?? []));
  const records =
    official.length > 0
      ? `. The record of ${listed(official)} is for the official file, which has no such key`
      : "";
  const labels = listed(extended.map(({ label }) => label));
  onWarning?.(`${labels}: ihtc ignores ${keys}, which the official format does not have${records}`);
}

/** A sentence if a feasible cost beats the published record, else none. */
export function noteOnNewRecord({ published, ignoredKeys }: InstanceIdentity, cost: number): string[] {
  if (!published || cost >= published.record) return [];
  const check = ignoredKeys.length > 0 ? ", if the keys that ihtc ignores are left out of the instance" : "";
  return [`The cost ${cost} beats the published record of ${published.record} on ${published.name}${check}.`];
}

function inOrderOfIds(value: unknown): unknown {
  const hasIds = Array.isArray(value) && typeof value[0] === "object";
  return hasIds ? value.toSorted((a, b) => (a.id < b.id ? -1 : 1)) : value;
}
