import { caption } from "@ihtc/page";
import { changeList } from "@ihtc/schedule-view";
import type { VNode } from "preact";
import { changes, proposal, timeline, view } from "../state.ts";
import { holding } from "./common.tsx";

export function ChangesTab(): VNode {
  const { states, at } = timeline.value;
  return (
    <div class="changes">
      <section>
        <h2>{proposal.value ? "What the proposal changes" : "Changes from the schedule that was opened"}</h2>
        <div
          {...holding(
            changes.value ? changeList(view.value, changes.value, 20) : caption("No schedule was opened."),
          )}
        />
      </section>
      <section>
        <h2>Your steps</h2>
        <ol>
          {states.slice(0, at + 1).map(({ step }, index) => (
            <li key={index}>{view.value.dayNames.inText(step)}</li>
          ))}
        </ol>
      </section>
    </div>
  );
}
