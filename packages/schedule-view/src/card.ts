import { counted, groupBy } from "@ihtc/basics";
import { type Content, type Html, html } from "@ihtc/page";
import { describeDays, describeExplanation, type Explanation, isViolation } from "@ihtc/validator";
import { roomShiftsOf, type ScheduleView, type ShownPerson } from "./schedule-view.ts";

type Fact = readonly [name: string, value: string];

/** Who a person is, when and where they stay, and the rules that this breaks. */
export function personFacts(view: ScheduleView, shown: ShownPerson): Html {
  const { person, patient, findings } = shown;
  const role = patient ? `${patient.mandatory ? "mandatory" : "optional"} patient` : "occupant";
  return html`<h3>${person.id}<small>${role}, gender ${person.gender}, ${view.instance.ageGroups[person.ageGroup]}</small></h3>
${findings.filter(isViolation).map(({ message }) => html`<strong>${view.dayNames.inText(message)}</strong>`)}
${factList(view, factsOf(view, shown))}`;
}

export function personNurses(view: ScheduleView, shown: ShownPerson): Html {
  const nurses = nursesOf(view, shown);
  return html`${nurses.length > 0 && html`<h4>Nurses (${nurses.length})</h4>${factList(view, nurses)}`}`;
}

/** Why a patient is not admitted, or not sooner. */
export function explanationPanel({ dayNames: { inText } }: ScheduleView, explanation: Explanation): Html {
  const entries = describeExplanation(explanation).map(({ days, lines, blocked }) => {
    const mark = !blocked && html` class="open"`;
    return html`<dt${mark}>${inText(days)}</dt><dd${mark}>${inText(lines.join("\n"))}</dd>`;
  });
  const remark =
    !explanation.feasible && " The schedule is infeasible, and an open day does not repair the rest.";
  return html`<h3>${inText(explanation.conclusion)}</h3>
<p>Day by day, with all other patients left where they are.${remark}</p><dl>${entries}</dl>`;
}

function factList({ dayNames }: ScheduleView, facts: readonly Fact[]): Content {
  return html`<dl>${facts.map(([name, value]) => html`<dt>${name}</dt><dd>${dayNames.inText(value)}</dd>`)}</dl>`;
}

function factsOf(
  { instance }: ScheduleView,
  { person, patient, stay, theater, findings, change }: ShownPerson,
): Fact[] {
  const place = stay ? ` from day ${stay.firstDay}, room ${instance.rooms[stay.room].id}` : ", not admitted";
  const facts: Fact[] = [["Stay", counted(person.lengthOfStay, "day") + place]];
  if (patient) {
    const { releaseDay, dueDay, surgeryMinutes, surgeon, incompatibleRooms } = patient;
    const delay = (stay?.firstDay ?? releaseDay) - releaseDay;
    const window = dueDay === null ? `from day ${releaseDay}` : `day ${releaseDay} to day ${dueDay}`;
    facts.push(["Window", window + (delay > 0 ? `, waits ${counted(delay, "day")}` : "")]);
    const where = theater === null ? "" : `, theater ${instance.theaters[theater].id}`;
    facts.push(["Surgery", `${surgeryMinutes} min, surgeon ${instance.surgeons[surgeon].id}${where}`]);
    if (incompatibleRooms.length > 0)
      facts.push(["Not in", incompatibleRooms.map((room) => instance.rooms[room].id).join(", ")]);
  }
  const short = findings.filter(({ constraint }) => constraint === "RoomSkillLevel").length;
  if (short > 0) facts.push(["Skill", `below the need in ${counted(short, "shift")}`]);
  if (change) facts.push(["Change", change]);
  return facts;
}

/** Each nurse with the days of each shift, such as "early on days 3 to 5; late on day 6". */
function nursesOf(view: ScheduleView, shown: ShownPerson): Fact[] {
  const { nurses, shiftTypes } = view.instance;
  return [...groupBy(roomShiftsOf(view, shown), view.nurseOf)].flatMap(([nurse, own]): Fact[] => {
    if (nurse === undefined) return [];
    const shifts = shiftTypes.flatMap((name, shift) => {
      const days = own.filter((one) => one.shift === shift).map(({ day }) => day);
      return days.length > 0 ? `${name} on ${describeDays(days)}` : [];
    });
    return [[nurses[nurse].id, shifts.join("; ")]];
  });
}
