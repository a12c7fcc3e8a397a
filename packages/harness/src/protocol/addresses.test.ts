import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { coordinate, expectOneResultPerRun } from "../testing/coordinate.ts";
import { project } from "../testing/ward.ts";
import { runWorker } from "../worker/run-worker.ts";
import { bindAddress } from "./endpoint.ts";
import { generateKeys, readWorkerKey } from "./keys.ts";

// This machine's own name has only an IPv6 address here. `pnpm trial:slurm` does that with a real hosts file.
vi.mock("node:dns/promises", () => ({
  lookup: async (host) => [
    host === hostname() ? { address: "::1", family: 6 } : { address: host, family: 4 },
  ],
}));

test("a host name with only an IPv6 address leads to the coordinator", async () => {
  const trial = project();
  const keys = join(trial.folder, "keys");
  generateKeys(keys, ["lab"]);
  const { endpoint, outcome } = await coordinate(trial, { listen: `tcp://${hostname()}:*`, keys });
  const port = endpoint.split(":").at(-1);
  await runWorker(`tcp://${hostname()}:${port}`, { key: readWorkerKey(join(keys, "lab.key")) });
  await outcome;
  expectOneResultPerRun(trial, 1);
});

test("to listen on all addresses includes IPv6 only where the machine's name needs it", async () => {
  expect(await bindAddress("tcp://0.0.0.0:5555", hostname())).toBe("tcp://[::]:5555");
  expect(await bindAddress("tcp://0.0.0.0:5555", "127.0.0.1")).toBe("tcp://0.0.0.0:5555");
});
