// Proposed moves a second on one thread and on two, and peak memory on four.
// Run after a build and `ihtc fetch public` and `ihtc fetch long`: node benchmarks/solver-speed.js

import { readInstance, solve } from "ihtc";

const SECONDS = 10;

await solve(readInstance("data/l56_6.json"), { timeLimit: SECONDS, threads: 4 });
console.log(`l56_6, 4 threads: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB at the peak`);

const instance = readInstance("data/i27.json");
for (const threads of [1, 2]) {
  const { moves, seconds } = await solve(instance, { timeLimit: SECONDS, threads });
  console.log(`i27, ${threads} thread(s): ${(moves / seconds / 1e6).toFixed(2)} million moves a second`);
}
