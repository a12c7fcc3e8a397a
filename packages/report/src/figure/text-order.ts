// pdfkit sets words from left to right whatever their script, and turns round each word that starts in Hebrew or Arabic.

import { html } from "@ihtc/page";
import bidiFactory from "bidi-js";

// The library's types describe an ES module, but Node loads it as CommonJS.
const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();

/** The scripts of our font that run from right to left, with the marks on their letters. */
const RIGHT_TO_LEFT =
  /(\p{M}*[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Nko}][\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Nko}\p{M}\u0640]*)/u;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"' };

/** The SVG with each text in the order in which it is seen, by Unicode's bidirectional algorithm. */
export function inVisualOrder(svg: string): string {
  return svg.replace(/(?<=>)[^<]+/g, (markup) => {
    if (!RIGHT_TO_LEFT.test(markup)) return markup;
    const text = markup.replace(/&#(\d+);|&(\w+);/g, (entity, code, name) =>
      code ? String.fromCodePoint(Number(code)) : (ENTITIES[name] ?? entity),
    );
    const pieces = bidi.getReorderedString(text, bidi.getEmbeddingLevels(text, "ltr")).split(RIGHT_TO_LEFT);
    // Such a word goes back to the order of writing, in which pdfkit can join its letters.
    const spans = pieces.map((piece, at) =>
      at % 2 === 0 ? piece : html`<tspan>${[...piece].reverse().join("")}</tspan>`,
    );
    return html`${spans}`.markup;
  });
}
