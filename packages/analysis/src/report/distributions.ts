import type { Distribution } from "@ihtc/report";
import type { Experiment } from "../experiment.ts";
import { type Coverage, covered } from "../means.ts";
import { mean, quantile } from "../statistics/descriptive.ts";
import type { RankedConfig } from "./ranked-configs.ts";

/** Each config's gaps over the instances that the means cover. */
export function gapDistributions(
  { instances }: Experiment,
  ranked: readonly RankedConfig[],
  coverage: Coverage,
): Distribution[] {
  const positions = [...instances.keys()].filter((at) => coverage.covers[at]);
  return ranked.map(({ config, gaps }) => {
    const sorted = covered(gaps, coverage).sort((a, b) => a - b);
    return {
      label: config.label,
      meanGap: mean(sorted),
      spread: sorted.length === 0 ? null : [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(sorted, share)),
      dots: positions.flatMap((at) =>
        gaps[at] === null ? [] : { instance: instances[at].label, gap: gaps[at] },
      ),
    };
  });
}
