import { counted } from "@ihtc/basics";
import { showNumber } from "@ihtc/page";
import { changeList, violations } from "@ihtc/schedule-view";
import { softConstraints } from "@ihtc/validator";
import type { VNode } from "preact";
import { unpinAll } from "../../work/edits.ts";
import { hasSchedule } from "../../work/work.ts";
import { selected } from "../moving.ts";
import { handleClick } from "../pointing.ts";
import { clearSelection } from "../shortcuts.ts";
import { changes, isFrozen, proposal, selection, view, work } from "../state.ts";
import { edit } from "../steps.ts";
import { Button, holding } from "./common.tsx";
import { PersonPanel } from "./person-panel.tsx";
import { ShiftPanel } from "./shift-panel.tsx";
import { Change } from "./summary.tsx";

export function SidePanel(): VNode {
  const { validation } = view.value;
  const { pins } = work.value;
  return (
    // biome-ignore lint/a11y: it hears the clicks of the links in it, which the keys press too
    <aside aria-label="Details" onClick={handleClick}>
      <Selected />
      {proposal.value && <ProposalDetails conflicts={proposal.value.conflicts} />}
      {!hasSchedule(work.value) && !isFrozen.value && (
        <section class="hint">
          There is no schedule yet. Open one, press Optimise to make one, or drag patients from the waiting
          list.
        </section>
      )}
      <section class="violations" aria-label="Violations">
        <h2>Violations</h2>
        {validation.feasible ? (
          <p>None. The schedule keeps every rule.</p>
        ) : (
          <div {...holding(violations(view.value))} />
        )}
        {validation.warnings.map((warning) => (
          <p key={warning} class="warning">
            Warning: {view.value.dayNames.inText(warning)}.
          </p>
        ))}
      </section>
      <CostTable />
      {pins.size > 0 && (
        <section class="row" aria-label="Pins">
          <span>{counted(pins.size, "pinned patient")}</span>
          <Button disabled={isFrozen.value} onClick={() => edit(unpinAll)}>
            Unpin all
          </Button>
        </section>
      )}
    </aside>
  );
}

function Selected(): VNode | null {
  const [chosen, shown] = [selection.value, selected.value];
  if (!chosen || "cell" in chosen) return null;
  return (
    <section class="card selected" aria-label="Selection">
      <button type="button" class="close" aria-label="Clear the selection" onClick={clearSelection}>
        ×
      </button>
      {shown && <PersonPanel key={shown.key} shown={shown} />}
      {"shift" in chosen && <ShiftPanel at={chosen.shift} />}
    </section>
  );
}

function ProposalDetails({ conflicts }: { conflicts: readonly string[] }): VNode {
  return (
    <>
      {conflicts.length > 0 && (
        <section class="conflicts" aria-label="Conflicts">
          <h2>Conflicts</h2>
          <ul>
            {conflicts.map((conflict) => (
              <li key={conflict}>{view.value.dayNames.inText(conflict)}</li>
            ))}
          </ul>
        </section>
      )}
      <section aria-label="Proposed changes">
        <h2>Proposed changes</h2>
        <div {...holding(changes.value && changeList(view.value, changes.value, 8))} />
      </section>
    </>
  );
}

function CostTable(): VNode {
  const { costs } = view.value.validation;
  const before = work.value.opened?.validation.costs;
  return (
    <section>
      <table class="costs">
        <thead>
          <tr>
            <th scope="col">
              <h2>Cost by cause</h2>
            </th>
            <th scope="col">Cost</th>
            {before && <th scope="col">Change</th>}
          </tr>
        </thead>
        <tbody>
          {softConstraints.map(({ name, unit }) => (
            <tr key={name}>
              <th scope="row" title={name}>
                {unit}
              </th>
              <td>{showNumber(costs[name])}</td>
              {before && (
                <td>
                  <Change by={costs[name] - before[name]} />
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
