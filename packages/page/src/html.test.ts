import { parseHTML } from "linkedom";
import { expect, it } from "vitest";
import { html, jsonScript } from "./html.ts";

const TEXT = `"'><img src=x> &lt; </script><!-- $& é`;
const parsed = (content) => parseHTML(`<html><body>${content.markup}</body></html>`).document;

it("keeps a value as text, between tags and in attributes of either quote", () => {
  const page = parsed(html`<p title="${TEXT}" lang='${TEXT}'>${[TEXT, [TEXT]]}</p>`);
  const paragraph = page.querySelector("p");
  expect([paragraph.getAttribute("title"), paragraph.getAttribute("lang")]).toEqual([TEXT, TEXT]);
  expect(paragraph.textContent).toBe(TEXT + TEXT);
  expect(page.querySelectorAll("body *")).toHaveLength(1);
});

it("escapes nested markup once, and shows zero but nothing for no value", () => {
  expect(html`${html`<b>${"<"}</b>`}${0}${null}${undefined}${false}`.markup).toBe("<b>&#60;</b>0");
});

it("lets no text close a script of data", () => {
  expect(JSON.parse(parsed(jsonScript("data", { TEXT })).querySelector("script").textContent)).toEqual({
    TEXT,
  });
});
