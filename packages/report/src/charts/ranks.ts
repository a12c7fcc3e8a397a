import { type Content, html } from "@ihtc/page";
import type { RankDiagram } from "./data.ts";
import { type Drawing, textAt } from "./drawing.ts";
import { GREY, INK, type Medium } from "./medium.ts";
import { legible, lineHeight, widest, wrap } from "./text.ts";

const BAR_SPACING = 7;
const ELBOW = 8;

/** Demšar's critical-difference diagram: the configs hang from an axis of mean ranks, and bars join the groups. */
export function rankChart({ configs, groups }: RankDiagram, medium: Medium): Drawing {
  const { width, fontSize } = medium;
  const labels = configs.map(({ label, meanRank }) =>
    wrap(`${label} (${meanRank.toFixed(2)})`, 0.28 * width, medium),
  );
  const half = Math.ceil(configs.length / 2);
  const left = widest(labels.slice(0, half).flat(), medium) + ELBOW + 5;
  const right = width - widest(labels.slice(half).flat(), medium) - ELBOW - 5;
  const xOf = (rank: number): number => left + ((right - left) * (rank - 1)) / (configs.length - 1);
  const xs = configs.map(({ meanRank }) => xOf(meanRank));
  const axisY = 3.1 * fontSize;

  const rows = packed(groups.map((group) => [xs[group[0]], xs[group[group.length - 1]]]));
  const barY = (row: number): number => axisY + (row + 1.3) * BAR_SPACING;
  const bars = groups.map((group, at) => {
    const names = group.map((member) => legible(configs[member].label, medium));
    return html`<g class="bar"><title>${names.join(", ")}</title>${bar(group, xs, barY(rows[at]))}</g>`;
  });

  // The outermost config of each side comes first, so that no lines cross.
  const nextY = { left: barY(Math.max(-1, ...rows)) + fontSize + 2, right: 0 };
  nextY.right = nextY.left;
  const order = [...configs.keys()];
  const branches = [...order.slice(0, half), ...order.slice(half).reverse()].map((at) => {
    const side = at < half ? "left" : "right";
    const [y, end, outwards] = [nextY[side], ...(at < half ? [left - ELBOW, -1] : [right + ELBOW, 1])];
    nextY[side] += labels[at].length * lineHeight(medium) + 3;
    return [
      html`<path d="M${xs[at]},${axisY}V${y}H${end}" fill="none" stroke="${GREY}" stroke-width="0.9"/>`,
      textAt(labels[at], [end + 3 * outwards, y], at < half ? "end" : "start", medium),
    ];
  });
  return {
    height: Math.ceil(Math.max(nextY.left, nextY.right) - fontSize / 2),
    content: [branches, rankAxis(configs.length, xOf, axisY, medium), bars],
  };
}

function rankAxis(count: number, xOf: (rank: number) => number, y: number, medium: Medium): Content {
  const step = [1, 2, 5].find((ranks) => xOf(1 + ranks) - xOf(1) >= 1.6 * medium.fontSize) ?? 10;
  const ranks = Array.from({ length: count }, (_, at) => at + 1);
  const labelled = ranks.filter(
    (rank) => rank === 1 || (rank % step === 0 && rank > step / 2 + 1) || step === 1,
  );
  const ticks = ranks.map((rank) => `M${xOf(rank)},${y}v${labelled.includes(rank) ? -5 : -2.5}`);
  return [
    textAt(["Mean rank"], [(xOf(1) + xOf(count)) / 2, 0.7 * medium.fontSize], "middle", medium),
    labelled.map((rank) => textAt([String(rank)], [xOf(rank), y - 1.1 * medium.fontSize], "middle", medium)),
    html`<path d="M${xOf(1)},${y}H${xOf(count)}${ticks}" fill="none" stroke="${INK}"/>`,
  ];
}

/** A dot marks each member. A bar that passes a config outside its group is thin. */
function bar(group: readonly number[], xs: readonly number[], y: number): Content {
  const [from, to] = [xs[group[0]], xs[group[group.length - 1]]];
  const isSolid = xs.every((x, at) => x < from || x > to || group.includes(at));
  return [
    html`<path d="M${from},${y}H${to}" stroke="${INK}" stroke-width="${isSolid ? 2.5 : 0.8}"/>`,
    group.map((member) => html`<circle cx="${xs[member]}" cy="${y}" r="2"/>`),
  ];
}

/** For each span, the first row in which it touches no other. */
function packed(spans: readonly (readonly number[])[]): number[] {
  const ends: number[] = [];
  return spans.map(([from, to]) => {
    const free = ends.findIndex((end) => end + 2 * BAR_SPACING < from);
    const row = free < 0 ? ends.length : free;
    ends[row] = to;
    return row;
  });
}
