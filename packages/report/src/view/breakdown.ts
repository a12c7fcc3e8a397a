import { type ConstraintName, type Finding, hardConstraints, softConstraints } from "@ihtc/validator";
import { dataTable, numeric } from "../data-table.ts";
import { showNumber } from "../format.ts";
import { type Content, html } from "../html.ts";
import type { Ward } from "./ward.ts";

/** What each constraint counts. */
const UNITS: Readonly<Record<ConstraintName, string>> = {
  RoomGenderMix: "People in a room of the other gender",
  PatientRoomCompatibility: "Patients in an unsuitable room",
  SurgeonOvertime: "Minutes over a surgeon's limit",
  OperatingTheaterOvertime: "Minutes over a theater's limit",
  MandatoryUnscheduledPatients: "Mandatory patients not admitted",
  AdmissionDay: "Patients admitted too early or too late",
  RoomCapacity: "People over a room's capacity",
  NursePresence: "Room-shifts with a nurse off the roster",
  UncoveredRoom: "Occupied room-shifts with no nurse",
  RoomAgeMix: "Age groups apart in a room",
  RoomSkillLevel: "Skill levels short",
  ContinuityOfCare: "Different nurses per person",
  ExcessiveNurseWorkload: "Workload over a nurse's limit",
  OpenOperatingTheater: "Theater-days opened",
  SurgeonTransfer: "Surgeons' changes of theater",
  PatientDelay: "Days of waiting",
  ElectiveUnscheduledPatients: "Optional patients not admitted",
};

const FINDINGS_IN_SIGHT = 3;
const FINDINGS_LISTED = 100;

export function violations({ validation: { counts, findings } }: Ward): Content {
  return dataTable(
    hardConstraints.filter(({ name }) => counts[name] > 0),
    [
      { title: "Hard constraint", show: ({ name }) => html`<span title="${name}">${UNITS[name]}</span>` },
      numeric("Count", ({ name }) => html`<b class="alarm">${showNumber(counts[name])}</b>`),
      {
        title: "Where",
        show: ({ name }) => findingList(findings.filter(({ constraint }) => constraint === name)),
      },
    ],
  );
}

function findingList(findings: readonly Finding[]): Content {
  const lines = findings.slice(0, FINDINGS_LISTED).map(({ message }) => html`<div>${message}</div>`);
  const hidden = findings.length - FINDINGS_IN_SIGHT;
  const rest =
    findings.length > FINDINGS_LISTED &&
    html`<code>ihtc validate</code> with <code>verbose</code> lists them all.`;
  return [
    lines.slice(0, FINDINGS_IN_SIGHT),
    hidden > 0 &&
      html`<details><summary>and ${showNumber(hidden)} more</summary>${lines.slice(FINDINGS_IN_SIGHT)}${rest}</details>`,
  ];
}

export function costs({ instance, validation: { counts, costs: weighted, cost } }: Ward): Content {
  const largest = Math.max(1, ...Object.values(weighted));
  return dataTable(softConstraints, [
    { title: "Soft constraint", show: ({ name }) => html`<span title="${name}">${UNITS[name]}</span>` },
    numeric("Count", ({ name }) => showNumber(counts[name])),
    numeric("Weight", ({ weight }) => showNumber(instance.weights[weight])),
    numeric("Cost", ({ name }) => showNumber(weighted[name])),
    {
      title: `Share of ${showNumber(cost)}`,
      show: ({ name }) =>
        html`<span class="share" style="width:${Math.round((240 * weighted[name]) / largest)}px"></span>${showNumber((100 * weighted[name]) / (cost || 1))}%`,
    },
  ]);
}
