import { fileURLToPath } from "node:url";

// Each path holds from src/, from dist/ and from the bundle.
export const LOCAL_WORKER_ENTRY = fileURLToPath(new URL("../dist/local-worker-process.js", import.meta.url));
export const SUPERVISOR_ENTRY = fileURLToPath(new URL("../dist/supervisor-process.js", import.meta.url));
export const SOLVER_ENTRY = fileURLToPath(new URL("../dist/solver-process.js", import.meta.url));

/** What `--ssh` sends to other machines. Only the bundle has it. */
export const PORTABLE_WORKER_FOLDER = fileURLToPath(new URL("../dist/portable", import.meta.url));
