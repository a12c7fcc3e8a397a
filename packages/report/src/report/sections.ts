import { byName, capitalized, counted, distinct, listed } from "@ihtc/basics";
import {
  type Content,
  caption,
  type DataColumn,
  dataTable,
  html,
  legend,
  numeric,
  PALETTE,
  showNumber,
  showSigned,
  swatch,
} from "@ihtc/page";
import { GAP_LABELS } from "../charts/axes.ts";
import type { Effect } from "../charts/data.ts";
import { distributionChart } from "../charts/distribution.ts";
import { effectChart } from "../charts/effect.ts";
import { convergenceChart } from "../charts/lines.ts";
import { HALF_PAGE, PAGE } from "../charts/medium.ts";
import { componentChart, figure, pairChart } from "./charts.ts";
import type { ConfigFacts, ReportData } from "./data.ts";
import { gapTable, showMeanGap } from "./gap-table.ts";
import { breakable, logLink } from "./parts.ts";

const REFERENCES = {
  record: "the published record",
  best: "the best cost that any of these runs found",
  mixed: "the published record or, where marked *, the best cost that any of these runs found",
};

const configColumn: DataColumn<ConfigFacts> = {
  title: "Config",
  show: ({ label, verified }) =>
    html`${breakable(label)}${!verified && html` <span class="tag">unverified</span>`}`,
};

export function standings({ configs, friedman, meanGaps }: ReportData): Content {
  const outcomes = (["feasible", "infeasible", "failed", "unfinished"] as const).filter(
    (outcome) => outcome !== "unfinished" || configs.some((config) => config.unfinished > 0),
  );
  const anyOverBudget = configs.some(({ overBudget }) => overBudget > 0);
  const reference = REFERENCES[meanGaps.toRecords ? "record" : "best"];
  const coverage = meanGaps.isShared
    ? `, over ${counted(meanGaps.instances, "instance")}.`
    : "; ‡ over different instances for each config.";
  return [
    dataTable(configs, [
      configColumn,
      numeric("Mean rank", ({ meanRank }) => showNumber(meanRank, 2)),
      numeric("Mean gap (%)", ({ meanGap }) => showMeanGap(meanGap, meanGaps)),
      ...outcomes.map((name) => numeric<ConfigFacts>(capitalized(name), (of) => showNumber(of[name]))),
      ...(anyOverBudget
        ? [numeric<ConfigFacts>("Over budget", ({ overBudget }) => showNumber(overBudget))]
        : []),
    ]),
    html`<p class="caption below">Mean gaps are to ${reference}${coverage} ${friedman}</p>`,
  ];
}

export function pairs(data: ReportData): Content {
  if (data.pairs.length === 0) return caption("There is only one config.");
  return [
    caption(
      `The difference in mean cost, with its 95% bootstrap interval over the instances. A filled dot marks a pair
      that Wilcoxon's signed-rank test tells apart at the 5% level, after Holm's correction.`,
    ),
    data.pairs.some(({ fair }) => !fair) &&
      caption(
        "A red cross marks a pair that did not have like conditions. It is not fair, and has no winner.",
      ),
    data.pairs.some(({ percent }) => percent !== null) &&
      figure("The difference in cost between pairs of configs", pairChart(data.pairs)),
    html`<details><summary>The figures</summary>${dataTable(data.pairs, [
      { title: "First", show: ({ a }) => breakable(a) },
      { title: "Second", show: ({ b }) => breakable(b) },
      { title: "Like conditions", show: ({ fair }) => (fair ? "yes" : "no") },
      numeric("Wins", ({ wins }) => wins),
      numeric("Ties", ({ ties }) => ties),
      numeric("Losses", ({ losses }) => losses),
      numeric("Difference (%)", ({ percent }) => showSigned(percent)),
      numeric("95% interval", ({ interval }) => interval?.map((end) => showSigned(end)).join(" to ") ?? "–"),
      numeric("p (Holm)", ({ pHolm }) => (pHolm < 0.0001 ? "< 0.0001" : showNumber(pHolm, 4))),
    ])}</details>`,
  ];
}

export function gaps(data: ReportData, isServed: boolean): Content {
  const marked = data.gaps.some(({ cells }) => cells.some(({ bad }) => bad > 0));
  return [
    caption([
      `How far the mean cost of the feasible runs lies above ${REFERENCES[data.reference]}, in percent. `,
      data.configs.length > 1 && "The lowest in each row is bold. ",
      marked && "✕ counts infeasible and failed runs. ",
      data.configs.some(({ overBudget }) => overBudget > 0) && "† counts runs over budget. ",
      `Click a heading to sort${isServed ? ", or a gap for the schedule of its cheapest run" : ""}.`,
    ]),
    gapTable(data, isServed),
  ];
}

export function distributions({ configs, meanGaps }: ReportData): Content {
  if (configs.every(({ spread }) => !spread)) return caption("No run has a gap to show.");
  return [
    caption(
      "A box spans the quartiles of the gaps, with a bar at the median and a diamond at the mean. Dots, where there is room for them, are single instances.",
    ),
    figure(
      "The distribution of each config's gaps over the instances",
      distributionChart(configs, meanGaps.toRecords ? "record" : "best", PAGE),
    ),
  ];
}

export function convergence({ curves, totals, reference }: ReportData): Content {
  if (curves.length === 0)
    return caption("There is no curve to draw: that takes a trace from over half of a config's runs.");
  return [
    caption([
      "The median gap of the best schedule so far, from the time when over half of the runs are feasible. ",
      `It covers ${listed(distinct(curves.map(({ runs }) => counted(runs, "run"))))} per config. `,
      curves.length < totals.configs &&
        `Drawn for the best ${counted(curves.length, "config")} with a trace.`,
    ]),
    figure("How the gap falls with time", convergenceChart(curves, reference, PAGE)),
  ];
}

export function effects(data: ReportData): Content {
  if (data.effects.length === 0)
    return caption("No parameter differs between the configs of a sweep that have results.");
  return [
    caption([
      "The mean gap at each value, over configs that are alike in all else.",
      data.effects.some(({ levels }) => levels[0].gaps.length > 1) && " Grey rings are the single configs.",
    ]),
    html`<div class="panels">${data.effects.map((effect) => html`<div>${effectPanel(effect, data)}</div>`)}</div>`,
  ];
}

function effectPanel(effect: Effect, { sweeps, reference, totals }: ReportData): Content {
  const chart = effectChart(effect, effect.parameter, GAP_LABELS[reference], HALF_PAGE);
  return [
    sweeps.length > 1 && html`<h3>${effect.sweep}</h3>`,
    figure(`The effect of ${effect.parameter}`, chart, HALF_PAGE),
    html`<details><summary>The figures</summary>${dataTable(effect.levels, [
      { title: breakable(effect.parameter), show: ({ value }) => value },
      numeric("Mean gap (%)", ({ mean }) => showNumber(mean, 2)),
      numeric("Configs", ({ gaps }) => gaps.length),
    ])}</details>`,
    !effect.isolated && caption("Other settings change along with this one, so the effect may be theirs."),
    effect.instances < totals.instances &&
      caption(`Over the ${counted(effect.instances, "instance")} on which each of these configs has a gap.`),
  ];
}

export function components({ configs, componentNames }: ReportData): Content {
  const known = configs.filter((config) => config.components);
  if (known.length === 0) return caption("Only feasible runs with a stored solution have cost components.");
  return [
    caption(
      "The weighted cost of each soft constraint in the feasible runs, averaged over seeds and then over instances.",
    ),
    legend(componentNames.map((name, at) => [swatch(PALETTE[at]), name])),
    figure("The cost components of each config", componentChart(known, componentNames)),
    dataTable(known, [
      configColumn,
      ...componentNames.map((name, at) =>
        numeric<ConfigFacts>(name, (config) => showNumber(config.components?.[at] ?? null)),
      ),
    ]),
  ];
}

export function failures({ failures: shown, failureCount, retries }: ReportData, isServed: boolean): Content {
  if (failureCount === 0) return caption(retries.join(" ") || "No run failed, and none was infeasible.");
  return [
    retries.map(caption),
    caption([
      `${counted(failureCount, "run")} failed or ended infeasible. `,
      shown.length < failureCount &&
        html`These are the first ${shown.length}; <code>ihtc query failures</code> lists them all.`,
    ]),
    dataTable(shown, [
      { title: "Config", show: ({ config }) => breakable(config) },
      { title: "Instance", show: ({ instance }) => instance },
      numeric("Seed", ({ seed }) => seed),
      { title: "Outcome", show: ({ run, outcome }) => (isServed ? logLink(run, outcome) : outcome) },
      { title: "Detail", show: ({ detail }) => html`<samp>${detail}</samp>` },
    ]),
  ];
}

export function provenance({ sweeps, configs }: ReportData): Content {
  const ours = configs.filter(({ verified }) => verified);
  return [
    dataTable(sweeps, [
      { title: "Sweep", show: ({ name }) => name },
      { title: "From", show: ({ source }) => source },
      { title: "Created (UTC)", show: ({ created }) => created },
      {
        title: "Costs",
        show: ({ imported }) => (imported ? "imported, unverified" : "scored by the validator"),
      },
      { title: "Solver build", show: ({ solverBuild }) => html`<samp>${solverBuild ?? "–"}</samp>` },
    ]),
    ours.length > 0 &&
      dataTable(ours, [
        configColumn,
        { title: "Budget", show: ({ budget }) => budget },
        { title: "Build", show: ({ builds }) => html`<samp>${builds.join(", ") || "–"}</samp>` },
        { title: "Settings", show: ({ settings }) => html`<samp>${settings}</samp>` },
      ]),
  ];
}

export function machines({ machines: all }: ReportData): Content {
  if (all.length === 0) return caption("No run has finished here, and imported costs name no machine.");
  return [
    caption(
      "Which config ran where. Speed is the mean of what the workers measured on a fixed task; higher is faster.",
    ),
    dataTable(all, [
      { title: "Config", show: ({ config }) => breakable(config) },
      { title: "Processor", show: ({ cpu }) => cpu },
      { title: "Hosts", show: ({ hosts }) => listed(hosts.toSorted(byName)) },
      { title: "Node.js", show: ({ node }) => node },
      numeric("Speed", ({ speed }) => showNumber(speed)),
      numeric("Runs", ({ runs }) => showNumber(runs)),
    ]),
  ];
}
