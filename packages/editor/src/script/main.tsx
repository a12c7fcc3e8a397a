// Runs in the page. The work and its edits are in ../work, the page's state is in state.ts, and what is drawn is in parts/.

import font from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";
import { effect } from "@preact/signals";
import { render } from "preact";
import { App } from "./parts/app.tsx";
import { handleShortcut } from "./shortcuts.ts";
import { isFrozen, isPrinting, unsaved, work } from "./state.ts";
import { openChosenFiles } from "./transfer.ts";

document.fonts.add(new FontFace("Inter", font, { weight: "100 900" }));
render(<App />, document.getElementById("app") as HTMLElement);

effect(() => {
  document.title = `${work.value.wardName}: ward planner`;
});

addEventListener("keydown", handleShortcut);
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  event.preventDefault();
  openChosenFiles([...(event.dataTransfer?.files ?? [])]);
});
addEventListener("beforeunload", (event) => {
  if (unsaved.value.ward || unsaved.value.schedule || isFrozen.value) event.preventDefault();
});

function setPrinting(isOn: boolean): void {
  isPrinting.value = isOn;
}
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
matchMedia("print").addEventListener("change", ({ matches }) => setPrinting(matches));
