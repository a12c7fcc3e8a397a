// From SVG to PDF and PNG, with a font of our own, so that a file is the same on every machine.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { create, type Font } from "fontkit";
import { inVisualOrder } from "./text-order.ts";

const { resolve } = createRequire(import.meta.url);
const FONT_PATH = resolve("dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf");
const fontFile = readFileSync(FONT_PATH);
const font = create(fontFile) as Font;

const MM_PER_INCH = 25.4;
const POINTS_PER_INCH = 72;
const PIXELS_PER_INCH = 600;

export function hasGlyph(character: string): boolean {
  return font.hasGlyphForCodePoint(character.codePointAt(0) as number);
}

/** Vectors, with the font embedded as publishers ask. */
export async function toPdf(svg: string, widthMm: number, heightMm: number): Promise<Uint8Array> {
  const { default: PDFDocument } = await import("pdfkit");
  const { default: drawSvg } = await import("svg-to-pdfkit");
  const [width, height] = [widthMm, heightMm].map((mm) => (mm / MM_PER_INCH) * POINTS_PER_INCH);
  const document = new PDFDocument({
    size: [width, height],
    font: FONT_PATH,
    // The first with transparency, and one that pdflatex takes without a warning.
    pdfVersion: "1.4",
    info: { Creator: "ihtc" },
  });
  drawSvg(document, inVisualOrder(svg), 0, 0, { width, height, fontCallback: () => FONT_PATH });
  document.end();
  return buffer(document);
}

let isResvgReady: Promise<void> | undefined;

export async function toPng(svg: string, widthMm: number): Promise<Uint8Array> {
  const { initWasm, Resvg } = await import("@resvg/resvg-wasm");
  isResvgReady ??= initWasm(readFileSync(resolve("@resvg/resvg-wasm/index_bg.wasm")));
  await isResvgReady;
  const image = new Resvg(svg, {
    fitTo: { mode: "width", value: Math.round((widthMm / MM_PER_INCH) * PIXELS_PER_INCH) },
    background: "white",
    font: { fontBuffers: [fontFile] },
  });
  return withResolution(image.render().asPng());
}

/** Of the signature and the first chunk. */
const PNG_HEADER_BYTES = 33;

/** Adds the chunk that tells LaTeX and word processors how large to print the image. */
function withResolution(png: Uint8Array): Uint8Array {
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const perMetre = word(Math.round((1000 * PIXELS_PER_INCH) / MM_PER_INCH));
  const data = Buffer.concat([perMetre, perMetre, Buffer.of(1)]);
  const named = Buffer.concat([Buffer.from("pHYs"), data]);
  const chunk = [word(data.length), named, word(crc32(named))];
  return Buffer.concat([png.subarray(0, PNG_HEADER_BYTES), ...chunk, png.subarray(PNG_HEADER_BYTES)]);
}
