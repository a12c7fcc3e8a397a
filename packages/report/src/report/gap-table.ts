import { counted } from "@ihtc/basics";
import { type Html, html, showNumber, showSigned } from "@ihtc/page";
import type { GapRow, ReportData } from "./data.ts";
import { breakable, scheduleLink } from "./parts.ts";

/** A heading wraps so that all columns fit the page, but only if it is longer than this. */
const UNBROKEN_CHARACTERS = 8;

/** With a mark if it cannot be compared with the mean gaps beside it. */
export function showMeanGap(meanGap: number | null, { isShared }: ReportData["meanGaps"]): string {
  return showSigned(meanGap) + (isShared || meanGap === null ? "" : "‡");
}

export function gapTable(
  { configs, gaps, meanGaps, reference, totals }: ReportData,
  isServed: boolean,
): Html {
  const sizes = gaps.flatMap(({ cells }) => cells.flatMap(({ gap }) => (gap === null ? [] : Math.abs(gap))));
  // A few very large gaps should not make all other colours pale.
  const fullTint = sizes.sort((a, b) => a - b)[Math.floor(0.95 * sizes.length)] || 1;
  const heading = (title: string): Html =>
    html`<th scope="col" class="number"><button style="min-width:${Math.min(title.length, UNBROKEN_CHARACTERS)}ch">${breakable(title)}</button></th>`;
  const row = ({ instance, reference: cost, isRecord, cells }: GapRow): Html => {
    const lowest = Math.min(...cells.map(({ gap }) => gap ?? Number.POSITIVE_INFINITY));
    const mark = reference === "mixed" && !isRecord && "*";
    return html`<tr><th scope="row">${instance}</th><td data-sort="${cost}">${mark}${showNumber(cost)}</td>${cells.map(
      (cell) =>
        gapCell(isServed ? cell : { ...cell, run: null }, fullTint, cells.length > 1 && cell.gap === lowest),
    )}</tr>\n`;
  };
  return html`<div class="scroll"><table class="data sortable">
<thead><tr><th scope="col"><button>Instance</button></th>${heading({ record: "Record", best: "Best", mixed: "Reference" }[reference])}${configs.map(({ label }) => heading(label))}</tr></thead>
<tbody>${gaps.map(row)}</tbody>
<tfoot><tr><th scope="row">Mean${meanGaps.instances < totals.instances && ` of ${meanGaps.instances}`}</th><td></td>${configs.map(({ meanGap }) => html`<td>${showMeanGap(meanGap, meanGaps)}</td>`)}</tr></tfoot>
</table></div>`;
}

function gapCell(
  { gap, bad, overBudget, run }: GapRow["cells"][number],
  fullTint: number,
  isLowest: boolean,
): Html {
  const mark = [
    bad > 0 && html`<sup title="${counted(bad, "infeasible or failed run")}">✕${bad}</sup>`,
    overBudget > 0 && html`<sup title="${counted(overBudget, "run")} over budget">†${overBudget}</sup>`,
  ];
  if (gap === null) return html`<td data-sort="">–${mark}</td>`;
  const alpha = Math.round(120 * Math.min(1, Math.abs(gap) / fullTint))
    .toString(16)
    .padStart(2, "0");
  const text = isLowest ? html`<b>${showSigned(gap)}</b>` : showSigned(gap);
  return html`<td data-sort="${gap.toFixed(4)}" style="background:${gap < 0 ? "#56b4e9" : "#e69f00"}${alpha}">${run === null ? text : scheduleLink(run, text)}${mark}</td>`;
}
