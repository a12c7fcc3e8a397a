import { waitingList } from "@ihtc/schedule-view";
import type { VNode } from "preact";
import { moveWithin } from "../focus.ts";
import { describeMove, pickedUp, putDown, selected } from "../moving.ts";
import { view } from "../state.ts";
import { Button, holding } from "./common.tsx";

export function WaitingList(): VNode {
  const waiting = waitingList(view.value);
  const moving = selected.value?.stay && pickedUp.value;
  return (
    <section id="waiting-list" aria-label="Waiting list">
      <div class="heading">
        <h2>Waiting list</h2>
        <span>{waiting?.count ?? "Every patient is admitted"}</span>
        {moving && <Button onClick={() => putDown("waiting list")}>{describeMove("waiting list")}</Button>}
      </div>
      {/* biome-ignore lint/a11y: it hears the keys of the buttons in it */}
      <div class="people" onKeyDown={moveWithin} {...holding(waiting?.list)} />
    </section>
  );
}
