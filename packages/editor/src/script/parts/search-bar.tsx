import { counted } from "@ihtc/basics";
import { showNumber } from "@ihtc/page";
import type { VNode } from "preact";
import { answerProposal } from "../searching.ts";
import { changes, proposal, type RunningSearch, search } from "../state.ts";
import { Button } from "./common.tsx";

/** The progress of a search, and then its proposal. */
export function SearchBar(): VNode | null {
  return search.value ? <Progress {...search.value} /> : <Proposal />;
}

function Progress({ kind, fraction, best, stop }: RunningSearch): VNode {
  return (
    <section class="bar" aria-label="Search">
      <b>{kind}</b>
      <progress value={fraction} aria-label={`Progress of ${kind}`} />
      <p class={best?.feasible ? "found" : undefined}>
        {best?.feasible
          ? `Best so far: feasible, cost ${showNumber(best.cost)}`
          : "Looking for a feasible schedule…"}
      </p>
      <Button id="stop" onClick={stop}>
        Stop
      </Button>
    </section>
  );
}

function Proposal(): VNode | null {
  if (!proposal.value || !changes.value) return null;
  const { kind, conflicts, moves, seconds } = proposal.value;
  const { cost, violations, patients, nurses } = changes.value;
  const isFeasible = conflicts.length === 0 && violations.after === 0;
  const fromTo = ({ before, after }: typeof cost): string => `${showNumber(before)} to ${showNumber(after)}`;
  return (
    <section
      id="proposal"
      class={isFeasible ? "bar" : "bar error"}
      aria-label="Proposal"
      aria-describedby="proposed"
    >
      <b>Proposal of {kind}</b>
      <p id="proposed" title={`${counted(moves, "move")} in ${showNumber(seconds, 1)} s`}>
        {!isFeasible && "Found no feasible schedule that keeps the past and the pins. "}
        {patients.length + nurses.length === 0
          ? "It changes nothing."
          : `It changes ${counted(patients.length, "patient")} and ${counted(nurses.length, "room-shift")}. Violations go from ${fromTo(violations)}, and the cost from ${fromTo(cost)}.`}
      </p>
      <Button isPrimary onClick={() => answerProposal(true)}>
        Accept
      </Button>
      <Button onClick={() => answerProposal(false)}>Reject</Button>
    </section>
  );
}
