export { type Verdict, verify } from "./verify.ts";
export { writeArchive } from "./write-archive.ts";
