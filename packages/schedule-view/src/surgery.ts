import { type Content, caption, type Html, html, legend } from "@ihtc/page";
import { isViolation } from "@ihtc/validator";
import { calendar, rowGroup, sample } from "./calendar.ts";
import { type Guest, messages, type ScheduleView, surgeryCellId } from "./schedule-view.ts";

type Kind = "theater" | "surgeon";

export function surgery(view: ScheduleView): Content {
  const { theaters, surgeons, days } = view.instance;
  const rows = (kind: Kind, id: string, owner: number, limits: readonly number[]): Html => {
    const own = view.guests.filter(
      (guest) => (kind === "theater" ? guest.theater : guest.patient?.surgeon) === owner,
    );
    const cells = limits.map((limit, day) =>
      gauge(
        view,
        { kind, id, owner, day, limit },
        own.filter(({ stay }) => stay?.firstDay === day),
      ),
    );
    return rowGroup(id, [[kind, cells]]);
  };
  return [
    caption(
      "Minutes of surgery, with the day's limit below in grey. A cell fills up as the limit is reached.",
    ),
    legend([
      [sample("gauge"), "time used"],
      [sample("closed"), "not available"],
      [sample("flagged"), "surgeon in several theaters"],
      ...(view.validation.feasible ? [] : [[sample("violation"), "over the limit"] as const]),
    ]),
    calendar(
      days,
      "surgery",
      theaters.map(({ id, availableMinutes }, at) => rows("theater", id, at, availableMinutes)),
    ),
    calendar(
      days,
      "surgery",
      surgeons.map(({ id, maxMinutes }, at) => rows("surgeon", id, at, maxMinutes)),
    ),
  ];
}

interface WorkingDay {
  readonly kind: Kind;
  readonly id: string;
  readonly owner: number;
  readonly day: number;
  readonly limit: number;
}

function gauge(
  view: ScheduleView,
  { kind, id, owner, day, limit }: WorkingDay,
  operated: readonly Guest[],
): Html {
  if (operated.length === 0)
    return limit === 0 ? html`<td class="closed"></td>` : html`<td>&nbsp;<small>${limit}</small></td>`;
  const minutes = operated.reduce((total, { patient }) => total + (patient?.surgeryMinutes ?? 0), 0);
  const findings = view
    .findingsOn(kind, id, day)
    .filter(({ constraint }) => constraint !== "OpenOperatingTheater");
  const classes = [
    findings.some(isViolation) ? "violation" : "gauge",
    findings.some((found) => !isViolation(found)) && "flagged",
  ];
  const title =
    `${id}, day ${day}: ${operated.map(({ person }) => person.id).join(", ")}\n${messages(findings)}`.trim();
  const fill = Math.round((100 * minutes) / Math.max(limit, minutes, 1));
  return html`<td id="${surgeryCellId(kind, owner, day)}" class="${classes.filter(Boolean).join(" ")}" style="--fill:${fill}%" title="${title}">${minutes}<small>${limit}</small></td>`;
}
