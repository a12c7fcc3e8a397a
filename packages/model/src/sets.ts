// Sets of instances: on disk, in zips and on the web. An entry of its own, so that reading one instance loads no glob library.

export { fetchOfficialSet } from "./official-sets/fetch-set.ts";
export { officialCredit } from "./official-sets/sets.ts";
export { findInstanceFiles, type InstanceFile } from "./reading/instance-files.ts";
