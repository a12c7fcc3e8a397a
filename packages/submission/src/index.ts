export type { CandidateSource } from "./candidate.ts";
export { folderCandidates } from "./from-folder.ts";
export { storedCandidates } from "./from-store.ts";
export { listInstances } from "./instances.ts";
export { prepareSubmission, writeSubmission } from "./submit.ts";
export { readTeam } from "./team.ts";
