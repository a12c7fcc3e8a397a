import { generateInstance } from "@ihtc/model";
import { html, jsonScript, renderPage } from "@ihtc/page";
import { checkSize, PARTS_STYLE } from "@ihtc/schedule-view";
import { solveInThisThread } from "@ihtc/solver/engine";
import script from "#editor-script";
import { BOARD_STYLE } from "./style/board.ts";
import { FRAME_STYLE } from "./style/frame.ts";
import type { Documents } from "./work/work.ts";

/** The editor as one file, which opens on these documents. */
export function renderEditor(documents: Documents): string {
  checkSize(documents.instance, documents.wardName, "page");
  return renderPage({
    title: `${documents.wardName}: ward planner`,
    style: PARTS_STYLE + FRAME_STYLE + BOARD_STYLE,
    body: html`<noscript>The editor needs JavaScript.</noscript><div id="app"></div>${jsonScript("documents", documents)}`,
    script,
    hasWorkers: true,
  });
}

/** A generated ward with a good schedule. It has fewer patients than it was made for, so that they have room to move. */
export async function exampleDocuments(): Promise<Documents> {
  const full = generateInstance({ patients: 70, days: 14, rooms: 7, seed: 1 });
  const instance = { ...full, patients: full.patients.slice(0, 45) };
  const { solution } = await solveInThisThread(instance, { moves: 500_000 });
  return { instance, solution, wardName: "example-ward.json", scheduleName: "example-schedule.json" };
}
