import type { VNode } from "preact";
import { dialog, isPrinting, work } from "../state.ts";
import { Board } from "./board.tsx";
import { HelpDialog, SaveDialog } from "./dialogs.tsx";
import { DragTip, Notice, StatusBar } from "./messages.tsx";
import { NewsDialog } from "./news-dialog.tsx";
import { Printout } from "./printout.tsx";
import { SearchBar } from "./search-bar.tsx";
import { SidePanel } from "./side-panel.tsx";
import { Summary } from "./summary.tsx";
import { Toolbar } from "./toolbar.tsx";

export function App(): VNode {
  const { instance, today, firstDate } = work.value;
  return (
    <div class={firstDate ? "dated" : undefined} style={{ "--days": instance.days, "--today": today }}>
      <div class="screen">
        <Toolbar />
        <Summary />
        <Notice />
        <SearchBar />
        <main>
          <Board />
          <SidePanel />
        </main>
        <StatusBar />
        <DragTip />
        {dialog.value === "news" && <NewsDialog />}
        {dialog.value === "save" && <SaveDialog />}
        {dialog.value === "help" && <HelpDialog />}
      </div>
      {isPrinting.value && <Printout />}
    </div>
  );
}
