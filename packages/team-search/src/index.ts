export { type Team, TeamSearch } from "./team-search.ts";
