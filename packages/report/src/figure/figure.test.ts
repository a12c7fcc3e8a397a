import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../disk/src/testing/files.ts";
import { browserPath, HOSTILE, useBrowser } from "../../../page/src/testing/browser.ts";
import { renderFigure } from "./figure.ts";
import { inVisualOrder } from "./text-order.ts";

const NAMES = [
  ...HOSTILE.slice(2),
  "禁忌搜索 Жадный",
  "a\u0000\n\u202e\ud800\u00a0b",
  "W".repeat(300),
  "hot[0.25,annealing,1000,true]",
  "7",
];
const FIGURES = [
  {
    kind: "gaps",
    reference: "record",
    configs: NAMES.map((label, at) => ({
      label,
      meanGap: at,
      spread: [-1, 0, at, 9, 400],
      dots: [{ instance: label, gap: at }],
    })),
  },
  {
    kind: "convergence",
    reference: "best",
    curves: NAMES.map((config, place) => ({
      config,
      place,
      isClaimed: true,
      points: [
        { seconds: 0.01, gap: 3000 },
        { seconds: 600, gap: place },
      ],
    })),
  },
  {
    kind: "ranks",
    configs: NAMES.map((label, at) => ({ label, meanRank: at + 1 })),
    groups: [
      [0, 1, 2],
      [2, 6],
    ],
  },
  {
    kind: "profile",
    profiles: NAMES.map((config, at) => ({ config, steps: at ? [{ gap: at, percent: 50 }] : [] })),
  },
  {
    kind: "effects",
    reference: "mixed",
    effects: [NAMES, NAMES.slice(0, 3)].map((values) => ({
      sweep: "s",
      parameter: NAMES[0],
      isOrdered: false,
      levels: values.map((value, at) => ({ value, mean: at, gaps: [at, at] })),
    })),
  },
];
const render = (figure, format, onWarning = expect.unreachable) =>
  renderFigure(figure, { format, widthMm: 85, onWarning });

it("puts the words, numbers and brackets of a right-to-left name in their places for a PDF", () => {
  const [first, second] = ["חיפוש", "טאבו"];
  expect(inVisualOrder(`<text>a&lt;b ${first} (${second} 12)</text>`)).toBe(
    `<text>a&#60;b (12 <tspan>${second}</tspan>) <tspan>${first}</tspan></text>`,
  );
});

it("embeds its font in a PDF of the right width, and names the characters that the font lacks", async () => {
  const warnings = [];
  const pdf = Buffer.from(await render(FIGURES[0], "pdf", (text) => warnings.push(text))).toString("latin1");
  expect(pdf).toMatch(/MediaBox \[0 0 240\.9/);
  expect(pdf).toContain("FontFile2");
  expect(pdf).not.toContain("Helvetica");
  expect(warnings).toEqual([expect.stringContaining("lacks 禁, 忌, 搜 and 索,")]);
});

it("draws the text of a PNG, at 600 pixels an inch", async () => {
  const named = (label) => ({
    kind: "ranks",
    configs: [1, 2].map((meanRank) => ({ label, meanRank })),
    groups: [],
  });
  const [one, other] = [
    Buffer.from(await render(named("ab"), "png")),
    Buffer.from(await render(named("ba"), "png")),
  ];
  expect(one.readUInt32BE(16)).toBe(2008);
  expect(one.readUInt32BE(one.indexOf("pHYs") + 4)).toBe(23_622);
  expect(one.equals(other)).toBe(false);
});

describe.skipIf(!browserPath)("in a browser", () => {
  const open = useBrowser();

  it.each(FIGURES)(
    "$kind is an SVG file whose texts, however odd, stay inside it and apart",
    async (figure) => {
      const svg = await render(figure, "svg");
      expect(svg).not.toMatch(/var\(|<style|NaN|undefined/);
      const path = join(scratchFolder(), "figure.svg");
      writeFileSync(path, svg);
      const page = await open(path);
      const { text, faults } = await page.evaluate(() => {
        const frame = document.documentElement.getBoundingClientRect();
        const texts = [...document.querySelectorAll("text")];
        // A box has some air around its letters.
        const overlap = (a, b) =>
          a.left < b.right - 2 && b.left < a.right - 2 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
        const isFaulty = (box, at, boxes) =>
          box.left < -2 ||
          box.top < -2 ||
          box.right > frame.right + 2 ||
          box.bottom > frame.bottom + 2 ||
          boxes.slice(0, at).some((other) => overlap(box, other));
        const faulty = texts.map((one) => one.getBoundingClientRect()).map(isFaulty);
        return {
          text: texts.map((one) => one.textContent).join(""),
          faults: texts.filter((_, at) => faulty[at]).map((one) => one.textContent),
        };
      });
      expect(faults).toEqual([]);
      expect(text).toContain(HOSTILE[3]);
      expect(await page.locator("parsererror, img, script, b").count()).toBe(0);
    },
  );
});
