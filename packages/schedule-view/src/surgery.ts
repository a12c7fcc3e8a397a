import { sum } from "@ihtc/basics";
import { classNames, type Html, html, legend } from "@ihtc/page";
import { isViolation } from "@ihtc/validator";
import { type Calendar, rowGroup, sample } from "./calendar.ts";
import { surgeryCellId } from "./element-ids.ts";
import { messages, type ScheduleView } from "./schedule-view.ts";

type Kind = "theater" | "surgeon";

export function surgeryCalendar(view: ScheduleView): Calendar {
  const { theaters, surgeons } = view.instance;
  const theaterRows = theaters.map(({ id, availableMinutes }, at) =>
    row(view, "theater", id, at, availableMinutes),
  );
  const surgeonRows = surgeons.map(({ id, maxMinutes }, at) => row(view, "surgeon", id, at, maxMinutes));
  const keys = legend([
    [sample("gauge"), "time used"],
    [sample("closed"), "not available"],
    [sample("flagged"), "surgeon in several theaters"],
    !view.validation.feasible && [sample("violation"), "over the limit"],
  ]);
  return { kind: "surgery", legend: keys, groups: [...theaterRows, ...surgeonRows] };
}

/** The days of one theater or surgeon. `owner` is its position in the instance. */
function row(view: ScheduleView, kind: Kind, id: string, owner: number, limits: readonly number[]): Html {
  const own = view.people.filter(
    (shown) => (kind === "theater" ? shown.theater : shown.patient?.surgeon) === owner,
  );
  const cells = limits.map((limit, day) => {
    const operated = own.filter(({ stay }) => stay?.firstDay === day);
    if (operated.length === 0)
      return limit === 0 ? html`<td class="closed"></td>` : html`<td>&nbsp;<small>${limit}</small></td>`;
    const minutes = sum(operated.map(({ patient }) => patient?.surgeryMinutes ?? 0));
    const findings = view
      .findingsOn(kind, id, day)
      .filter(({ constraint }) => constraint !== "OpenOperatingTheater");
    const classes = [
      findings.some(isViolation) ? "violation" : "gauge",
      !findings.every(isViolation) && "flagged",
    ];
    const title = `${id}, day ${day}: ${operated.map(({ person }) => person.id).join(", ")}\n${messages(findings)}`;
    const fill = Math.round((100 * minutes) / Math.max(limit, minutes, 1));
    return html`<td id="${surgeryCellId(kind, owner, day)}" class="${classNames(classes)}" style="--fill:${fill}%" title="${view.dayNames.inText(title.trim())}">${minutes}<small>${limit}</small></td>`;
  });
  return rowGroup(id, [[kind, cells]]);
}
