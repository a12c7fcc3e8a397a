import { counted } from "@ihtc/basics";
import { type Content, caption, dataTable, html, numeric, showNumber } from "@ihtc/page";
import { effectChart } from "../charts/effect.ts";
import { HALF_PAGE, PAGE } from "../charts/medium.ts";
import { tuningProgressChart } from "../charts/tuning-progress.ts";
import { figure } from "./charts.ts";
import type { TuningFacts } from "./data.ts";

const MOST_CHARTS = 12;
const EXTRA_COST = "Cost above the best (%)";

export function tuningSection(facts: TuningFacts): Content {
  const { sweep, finished, stage, runs, verdict, best, progress, importance, failures } = facts;
  const opening = [
    html`<h3>${sweep}: ${counted(runs, "run")}${!finished && ` so far, in the ${stage}`}</h3><p>${verdict}</p>`,
    failures.map(({ message }) => html`<p class="note">${message}</p>`),
  ];
  if (!best) return opening;
  const effectOf = (name: string): number | null =>
    importance.find(({ param }) => param === name)?.percent ?? null;
  return [
    opening,
    dataTable(Object.entries(best.params), [
      { title: "Parameter", show: ([name]) => name },
      {
        title: `${finished ? "Best" : "Leading"} value (${best.config})`,
        show: ([, value]) => String(value),
      },
      numeric("Effect (%)", ([name]) => showNumber(effectOf(name))),
    ]),
    caption(
      "Each ring is a setting, as the model judges it after all these runs. The line is the best of those tried so far.",
    ),
    figure(`The progress of ${sweep}`, tuningProgressChart(progress, runs, EXTRA_COST, PAGE)),
    caption(
      importance.length === 0
        ? "No parameter clearly mattered."
        : "The parameters that mattered, most first: the model's estimate when one moves and the others stay at their best. It is rough far from the best.",
    ),
    html`<div class="panels">${importance.slice(0, MOST_CHARTS).map(({ param, scale, curve }) => {
      const levels = curve.map(({ value, percent }) => ({ value: String(value), mean: percent, gaps: [] }));
      const title = scale === "log" ? `${param}, log scale` : param;
      const chart = effectChart({ levels, isOrdered: scale !== "list" }, title, EXTRA_COST, HALF_PAGE);
      return html`<div>${figure(`The effect of ${param}`, chart, HALF_PAGE)}</div>`;
    })}</div>`,
  ];
}
