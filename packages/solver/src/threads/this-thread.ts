import { createSearcher } from "../search/searcher.ts";
import { createRandom } from "../state/random.ts";
import { createClock, type Host } from "./host.ts";

/** Searches on the calling thread, such as a browser's worker. Between two epochs it lets events be handled. */
export const thisThread: Host = {
  cores: 1,
  secondsPerCheckpoint: 0.1,
  secondsPerReport: 0.15,
  startThreads(_, setup, signal) {
    const began = performance.now();
    const clock = createClock(
      setup,
      () => (performance.now() - began) / 1000,
      () => signal?.aborted ?? false,
    );
    const runTask = createSearcher(setup.ward, setup.params, createRandom(setup.seed, 0), clock);
    let lastPause = began;
    return {
      count: 1,
      clock,
      async run(_, task) {
        // A browser makes each pause last some milliseconds, which is too long for short epochs.
        if (performance.now() - lastPause > 50) {
          await new Promise((resolve) => setTimeout(resolve));
          lastPause = performance.now();
        }
        return runTask(task);
      },
      close: async () => {},
    };
  },
};
