import { section } from "@ihtc/page";
import {
  bedCalendar,
  nurseCalendar,
  renderCalendar,
  surgeryCalendar,
  violations,
  waitingList,
} from "@ihtc/schedule-view";
import type { VNode } from "preact";
import { proposal, view, work } from "../state.ts";
import { holding } from "./common.tsx";
import { Figures } from "./summary.tsx";

/** On paper, all the tabs follow each other, with nothing to press. */
export function Printout(): VNode {
  const shown = view.value;
  const { wardName } = work.value;
  const parts = Object.entries({
    Violations: !shown.validation.feasible && violations(shown, Number.POSITIVE_INFINITY),
    Beds: renderCalendar(shown, bedCalendar(shown)),
    "Waiting list": waitingList(shown)?.list,
    "Theaters and surgeons": renderCalendar(shown, surgeryCalendar(shown)),
    Nurses: renderCalendar(shown, nurseCalendar(shown)),
  });
  const sections = parts.map(
    ([title, content], at) => content && section({ id: `printed-${at}`, title, content }),
  );
  return (
    <div class="printout">
      <h1>
        {wardName}
        {proposal.value && ": a proposal, not yet accepted"}
      </h1>
      <Figures />
      <div {...holding(sections)} />
    </div>
  );
}
