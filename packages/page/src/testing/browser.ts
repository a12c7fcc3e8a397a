import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { browserPath } from "../../../../test/prerequisites.ts";

export { browserPath };

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Starts a browser for the suite. A page that logs anything, opens a dialog or asks for any other resource fails its test. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: browserPath, args: QUIET });
  });
  afterAll(() => browser?.close());

  /** Opens the file at a path, or the URL of a server, which its pages may then ask for more. */
  return async function open(place, options = {}) {
    const isServed = place instanceof URL;
    const url = (isServed ? place : pathToFileURL(place)).href;
    const page = await browser.newPage({
      viewport: { width: 1280, height: 900 },
      offline: !isServed,
      ...options,
    });
    const problems = [];
    page.on("console", (message) => problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("dialog", (dialog) => problems.push(dialog.message()) && dialog.dismiss());
    // A blob is the page's own memory, from which it starts a worker.
    const isOwn = (asked) => asked.startsWith(url) || asked.startsWith("blob:");
    page.on("request", (request) => !isOwn(request.url()) && problems.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

/** Names that would do harm if a page or a spreadsheet took them for anything but text. */
export const HOSTILE = [
  "<script>",
  "=1+1",
  '"></title></script><img src=x onerror=alert(1)>',
  "&lt;'</svg><b>",
];
