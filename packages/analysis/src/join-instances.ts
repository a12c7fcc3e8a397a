import { byName, distinct, groupBy, listed } from "@ihtc/basics";
import { sha256 } from "@ihtc/disk";
import { findRecord, publishedRecords } from "@ihtc/model";
import type { InstanceRow } from "@ihtc/store";
import type { RunInstance } from "./experiment.ts";
import { noteOn } from "./notes.ts";

/** One instance, under whatever names the sweeps have it. */
export interface JoinedInstance extends RunInstance {
  readonly rows: readonly InstanceRow[];
}

const OFFICIAL_NAMES = new Set(publishedRecords.map(({ name }) => name));

/** An imported instance is only a name, and an official name means the official instance. */
function officialName({ instance, content_hash }: InstanceRow): string | undefined {
  if (content_hash !== null) return findRecord(content_hash)?.name;
  return OFFICIAL_NAMES.has(instance) ? instance : undefined;
}

function contentOf(row: InstanceRow): string | null {
  return officialName(row) ?? row.content_hash;
}

/**
 * Files that differ in keys that ihtc ignores are different instances to commands. A sweep without commands joins
 * the only such version, or else the one with its own keys.
 */
function byIgnoredKeys(same: InstanceRow[]): InstanceRow[][] {
  const versions = distinct(same.filter((row) => row.has_commands).map((row) => row.ignored_hash));
  return versions.length < 2 ? [same] : [...groupBy(same, (row) => row.ignored_hash).values()];
}

/** Sweeps share an instance by its content. Any other imported name joins the file of that name, if there is just one. */
export function joinInstances(rows: readonly InstanceRow[]): JoinedInstance[] {
  const sameName = groupBy(rows, ({ instance }) => instance);
  const identityOf = (row: InstanceRow): string => {
    const files = distinct(sameName.get(row.instance)?.flatMap((other) => contentOf(other) ?? []) ?? []);
    return contentOf(row) ?? (files.length === 1 ? files[0] : `named ${row.instance}`);
  };
  const groups = [...groupBy(rows, identityOf).values()].flatMap(byIgnoredKeys).flatMap((same) => {
    // Copies within one sweep were listed apart on purpose, and have the same seeds.
    const hasCopies = distinct(same.map(({ sweep }) => sweep)).length < same.length;
    return hasCopies ? [...groupBy(same, ({ instance }) => instance).values()] : [same];
  });
  const nameOf = (same: readonly InstanceRow[]): string =>
    (same.find((row) => row.instance === officialName(row)) ?? same[0]).instance;
  const byLabel = groupBy(groups, nameOf);
  return groups
    .map((same): JoinedInstance => {
      const [name, { content_hash }] = [nameOf(same), same[0]];
      const ignoredHash = same.find((row) => row.has_commands)?.ignored_hash ?? same[0].ignored_hash;
      const isOfficial = officialName(same[0]) === name && !ignoredHash;
      const ownsName = byLabel.get(name)?.length === 1 || isOfficial || !content_hash;
      if (ownsName) return { label: name, ...knownCostsOf(same), rows: same };
      const hash = ignoredHash ? sha256(content_hash + ignoredHash) : content_hash;
      return { label: `${name}@${hash.slice(0, 8)}`, ...knownCostsOf(same), rows: same };
    })
    .sort((a, b) => byName(a.label, b.label));
}

/** A figure that was imported under one of an instance's names holds for all of them. */
function knownCostsOf(same: readonly InstanceRow[]): Omit<RunInstance, "label"> {
  const { record, record_source } = same.find((row) => row.record_source !== null) ?? same[0];
  const { bound, bound_source } = same.find((row) => row.bound !== null) ?? same[0];
  return { record, recordSource: record_source, bound, boundSource: bound_source };
}

/** Wherever names and contents do not go together. */
export function joiningNotes(instances: readonly JoinedInstance[]): string[] {
  const namesOf = ({ rows }: JoinedInstance): string[] => distinct(rows.map(({ instance }) => instance));
  const clashes = [...groupBy(instances.flatMap(namesOf), (name) => name)].filter(
    ([, all]) => all.length > 1,
  );
  const unofficial = instances.filter(({ rows }) =>
    rows.some((row) => OFFICIAL_NAMES.has(row.instance) && officialName(row) !== row.instance),
  );
  const versionOf = ({ rows }: JoinedInstance) => rows.find((row) => row.has_commands)?.ignored_hash ?? "";
  const copies = [
    ...groupBy(instances, (one) => `${contentOf(one.rows[0]) ?? one.label} ${versionOf(one)}`).values(),
  ];
  const keysOf = ({ rows }: JoinedInstance): string[] =>
    rows.flatMap((row) => (row.has_commands ? JSON.parse(row.ignored_keys ?? "[]") : []));
  const extended = instances.filter((one) => one.record !== null && keysOf(one).length > 0);
  const notes: [string, string[]][] = [
    [
      "The sweeps have different files under one name, which count as different instances",
      clashes.map(([name]) => name),
    ],
    [
      "Not the official instance of that name, and so not compared with its record or its imported costs",
      unofficial.map(({ label }) => label),
    ],
    [
      `A command may have read ${listed(distinct(extended.flatMap(keysOf)))}, which ihtc ignores. The record is that of the official file`,
      extended.map(({ label }) => label),
    ],
    [
      "Names with the same content count as one instance",
      instances.map(namesOf).flatMap((names) => (names.length > 1 ? names.join(" = ") : [])),
    ],
    [
      "Copies of one instance within a sweep count as so many instances, which overstates the evidence",
      copies.flatMap((same) => (same.length > 1 ? same.map(({ label }) => label).join(" = ") : [])),
    ],
  ];
  return notes.flatMap(([text, which]) => noteOn(which, (names) => `${text}: ${names}.`));
}
