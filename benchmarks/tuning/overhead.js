// The tuner's own time and memory, at 10,000 runs and 40 parameters, with bad runs among them.
// Build first, then: node benchmarks/tuning/overhead.js

import { taskFor, tuneOn } from "./ours.js";
import { regret, surfaces } from "./surfaces.js";

const idle = Array.from({ length: 35 }, (_, at) => [`idle${at}`, { min: 0, max: 1 }]);
const surface = { ...surfaces.cliff, space: { ...surfaces.cliff.space, ...Object.fromEntries(idle) } };
const cpuSeconds = () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

// Simulated runs take no time and give no turn to a timer, so a pause here is at least as long as a real one.
let lastTick = cpuSeconds();
let longestPause = 0;
const heartbeat = setInterval(() => {
  longestPause = Math.max(longestPause, cpuSeconds() - lastTick);
  lastTick = cpuSeconds();
}, 1);
const best = await (await tuneOn(surface, taskFor(surface, 10_000, 1))).recommend();
clearInterval(heartbeat);

console.log(
  `${cpuSeconds().toFixed(1)} s of processor time, and at most ${longestPause.toFixed(2)} s of it at once`,
);
console.log(`${Math.round(process.resourceUsage().maxRSS / 1024)} MB at the peak`);
console.log(`Regret ${best && regret(surface, best).toFixed(2)}%`);
