import { validate } from "@ihtc/validator";
import { batch } from "@preact/signals";
import workerScript from "#worker-script";
import { hasSchedule, type Work } from "../work/work.ts";
import type { FromWorker, SearchOrder, ToWorker } from "../worker/messages.ts";
import { reveal } from "./focus.ts";
import {
  notice,
  proposal,
  type RunningSearch,
  type SearchKind,
  search,
  selection,
  status,
  work,
} from "./state.ts";
import { edit, showError } from "./steps.ts";

const workerUrl = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));

/** Each search has a new one, so that trying again can find another schedule. */
let seed = 0;

/** The outcome becomes a proposal. */
export function startSearch(kind: SearchKind, timeLimit: number): void {
  const worker = new Worker(workerUrl);
  const send = (message: ToWorker): void => worker.postMessage(message);
  const update = (news: Partial<RunningSearch>): void => {
    search.value &&= { ...search.value, ...news };
  };
  function hear(message: FromWorker): void {
    if (message.kind === "progress") update({ fraction: message.fraction });
    else if (message.kind === "best") update({ best: validate(work.value.instance, message.solution) });
    else {
      worker.terminate();
      search.value = null;
      if (message.kind === "done") proposal.value = { ...message.outcome, kind };
      else showError(`${kind} failed: ${message.message}`);
      reveal("proposal");
    }
  }
  worker.addEventListener("message", ({ data }) => hear(data));
  worker.addEventListener("error", ({ message }) =>
    hear({ kind: "failed", message: message ?? "no worker could start" }),
  );
  send(orderFor(work.value, kind, timeLimit));
  batch(() => {
    selection.value = null;
    notice.value = null;
    status.value = "";
    search.value = { kind, fraction: 0, best: null, stop: () => send("stop") };
  });
  reveal("stop");
}

function orderFor(present: Work, kind: SearchKind, timeLimit: number): SearchOrder {
  const { instance, solution, today, pins } = present;
  const isBlank = !hasSchedule(present);
  return {
    instance,
    old: isBlank && today === 0 && pins.size === 0 ? null : solution,
    budget: { timeLimit, seed: ++seed },
    replanning: {
      fromDay: today,
      pins: [...pins],
      changeCost: kind === "Optimise" || isBlank ? 0 : undefined,
    },
  };
}

export function answerProposal(isAccepted: boolean): void {
  if (!proposal.value) return;
  const { kind, solution } = proposal.value;
  batch(() => {
    proposal.value = null;
    selection.value = null;
    if (isAccepted) edit((present) => ({ ...present, solution, step: `Accepted the proposal of ${kind}` }));
    else status.value = `Rejected the proposal of ${kind}`;
  });
  reveal(kind);
}
