import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { startSearch } from "../searching.ts";
import { isFrozen, showDialog, unsaved, view, work } from "../state.ts";
import { stepToward, travel } from "../steps.ts";
import { openChosenFiles } from "../transfer.ts";
import { Button, Choice } from "./common.tsx";

const TIME_LIMITS = [
  { value: 3, text: "3 s" },
  { value: 10, text: "10 s" },
  { value: 60, text: "1 min" },
  { value: 600, text: "10 min" },
];

export function Toolbar(): VNode {
  const { wardName, scheduleName } = work.value;
  const disabled = isFrozen.value;
  const [timeLimit, setTimeLimit] = useState(10);
  return (
    <header class="toolbar">
      <div class="names">
        <h1>{wardName}</h1>
        <span>
          {(unsaved.value.ward || unsaved.value.schedule) && <b>Not saved · </b>}
          {scheduleName ?? "new schedule"}
        </span>
      </div>
      <div class="group">
        <OpenButton />
        <Button disabled={disabled} onClick={() => showDialog("save")}>
          Save…
        </Button>
        <Button onClick={print}>Print</Button>
        <Button onClick={() => showDialog("help")}>Help</Button>
      </div>
      <div class="group">
        <TravelButton direction={-1} name="Undo" />
        <TravelButton direction={1} name="Redo" />
      </div>
      <Button id="news" disabled={disabled} onClick={() => showDialog("news")}>
        Record news…
      </Button>
      <div class="group">
        <Choice label="Search for" options={TIME_LIMITS} value={timeLimit} onChange={setTimeLimit} />
        <Button
          id="Repair"
          isPrimary
          disabled={disabled}
          title="Keep every rule, with few changes"
          onClick={() => startSearch("Repair", timeLimit)}
        >
          Repair
        </Button>
        <Button
          id="Optimise"
          disabled={disabled}
          title="Lower the cost, however much changes"
          onClick={() => startSearch("Optimise", timeLimit)}
        >
          Optimise
        </Button>
      </div>
    </header>
  );
}

function OpenButton(): VNode {
  function open(input: HTMLInputElement): void {
    openChosenFiles([...(input.files ?? [])]);
    // So that the same file can be chosen again, after the planner has corrected it.
    input.value = "";
  }
  return (
    <label class="button file" title="A ward, a schedule or both, as JSON or xlsx">
      Open…
      <input
        type="file"
        multiple
        accept=".json,.xlsx"
        disabled={isFrozen.value}
        onChange={(event) => open(event.currentTarget)}
      />
    </label>
  );
}

function TravelButton({ direction, name }: { direction: -1 | 1; name: string }): VNode {
  const step = stepToward(direction);
  return (
    <Button
      disabled={!step}
      title={step && view.value.dayNames.inText(step)}
      onClick={() => travel(direction)}
    >
      {name}
    </Button>
  );
}
