// `npm test`: sets up, lints, type-checks and tests. Further arguments go to vitest.

import { run } from "./workspace/run.js";
import { setUp } from "./workspace/set-up.js";

// The build type-checks the packages; the root's tsconfig.json covers the scripts.
setUp({ sqlite: true });
run("pnpm", ["--silent", "run", "lint"]);
run("tsc", []);
run("vitest", ["run", ...process.argv.slice(2)]);
