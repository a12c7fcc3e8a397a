export { serveDashboard } from "./server.ts";
