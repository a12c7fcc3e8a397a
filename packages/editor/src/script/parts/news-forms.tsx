// One form for each kind of news. Its fields start on what is selected.

import { median } from "@ihtc/basics";
import { instanceLimits as limits } from "@ihtc/model";
import type { ShownPerson } from "@ihtc/schedule-view";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import {
  emergencyArrives,
  nurseIsIll,
  type Period,
  patientCancels,
  stayRunsLonger,
  theaterCloses,
} from "../../work/news.ts";
import type { Work } from "../../work/work.ts";
import { movablePatient, selected } from "../moving.ts";
import { selection, view, work } from "../state.ts";
import { Choice, dayOptions, Labelled, optionsOf } from "./common.tsx";

interface Answers {
  readonly text: (name: string) => string;
  readonly number: (name: string) => number;
}

interface NewsForm {
  readonly title: string;
  readonly note: string;
  readonly Fields: () => VNode;
  readonly apply: (present: Work, answers: Answers) => Work;
}

const GENDERS = ["A", "B"] as const;

export const NEWS_FORMS: readonly NewsForm[] = [
  {
    title: "A nurse is ill",
    note: "The nurse leaves the roster on these days.",
    Fields: () => (
      <>
        <Choice
          label="Nurse"
          name="nurse"
          options={optionsOf(work.value.instance.nurses)}
          value={selectedNurse()}
        />
        <PeriodFields first="From" last="Until" />
      </>
    ),
    apply: (present, answers) => nurseIsIll(present, answers.number("nurse"), periodIn(answers)),
  },
  {
    title: "A theater closes",
    note: "The theater has no time on these days.",
    Fields: () => (
      <>
        <Choice
          label="Theater"
          name="theater"
          options={optionsOf(work.value.instance.theaters)}
          value={selected.value?.theater ?? undefined}
        />
        <PeriodFields first="From" last="Until" />
      </>
    ),
    apply: (present, answers) => theaterCloses(present, answers.number("theater"), periodIn(answers)),
  },
  {
    title: "A stay runs longer",
    note: "Each added day needs the care of the stay's last day.",
    Fields: () => (
      <>
        <PersonChoice among={({ stay }) => !stay || stay.endDay >= work.value.today} />
        <NumberField label="Days more" name="days" min={1} max={limits.lengthOfStay} start={1} />
      </>
    ),
    apply: (present, { number }) =>
      stayRunsLonger(present, view.value.people[number("person")].person, number("days")),
  },
  {
    title: "An emergency arrives",
    note: "The patient is mandatory, and joins the waiting list.",
    Fields: EmergencyFields,
    apply(present, answers) {
      const { text, number } = answers;
      const emergency = {
        id: text("patientId"),
        gender: GENDERS[number("gender")],
        ageGroup: number("ageGroup"),
        lengthOfStay: number("stay"),
        surgeon: number("surgeon"),
        surgeryMinutes: number("minutes"),
        workload: number("workload"),
        skill: number("skill"),
      };
      return emergencyArrives(present, emergency, periodIn(answers));
    },
  },
  {
    title: "A patient cancels",
    note: "The patient leaves the ward's list.",
    Fields: () => <PersonChoice among={(shown) => movablePatient(shown) !== null} />,
    apply: (present, { number }) =>
      patientCancels(present, number("person") - present.instance.occupants.length),
  },
];

function EmergencyFields(): VNode {
  const { instance, today } = work.value;
  const { patients, surgeons, ageGroups, skillLevels } = instance;
  const taken = new Set(view.value.people.map(({ person }) => person.id));
  let count = 1;
  while (taken.has(`e${count}`)) count++;
  const usualWorkload =
    patients.length > 0 ? Math.round(median(patients.flatMap(({ workload }) => workload))) : 1;
  const surgeonAtWork = surgeons.findIndex(({ maxMinutes }) => maxMinutes[today] > 0);
  return (
    <>
      <Labelled label="Patient id">
        <input
          name="patientId"
          required
          maxLength={limits.idLength}
          pattern=".*\S.*"
          defaultValue={`e${count}`}
        />
      </Labelled>
      <NumberField label="Stay in days" name="stay" min={1} max={limits.lengthOfStay} start={3} />
      <Choice label="Gender" name="gender" options={optionsOf(GENDERS)} />
      <Choice label="Age group" name="ageGroup" options={optionsOf(ageGroups)} />
      <Choice label="Surgeon" name="surgeon" options={optionsOf(surgeons)} value={surgeonAtWork} />
      <NumberField label="Minutes of surgery" name="minutes" min={0} max={limits.surgeryMinutes} start={60} />
      <NumberField
        label="Workload per shift"
        name="workload"
        min={0}
        max={limits.workload}
        start={usualWorkload}
      />
      <NumberField label="Skill level needed" name="skill" min={0} max={skillLevels - 1} start={0} />
      <PeriodFields first="Arrives" last="Admit by" />
    </>
  );
}

function selectedNurse(): number | undefined {
  const chosen = selection.value;
  return chosen && "shift" in chosen ? view.value.nurseOf(chosen.shift) : undefined;
}

function PersonChoice({ among }: { among: (shown: ShownPerson) => boolean }): VNode {
  const options = view.value.people.filter(among).map(({ key, person }) => ({ value: key, text: person.id }));
  return <Choice label="Patient" name="person" options={options} value={selected.value?.key} />;
}

function NumberField({
  label,
  start,
  ...input
}: {
  label: string;
  name: string;
  min: number;
  max: number;
  start: number;
}): VNode {
  return (
    <Labelled label={label}>
      <input type="number" required defaultValue={start} {...input} />
    </Labelled>
  );
}

/** The last day keeps up with the first. */
function PeriodFields({ first, last }: { first: string; last: string }): VNode {
  const { today } = work.value;
  const [firstDay, setFirstDay] = useState(today);
  const [lastDay, setLastDay] = useState(today);
  return (
    <div class="period">
      <Choice
        label={first}
        name="firstDay"
        options={dayOptions(today)}
        value={firstDay}
        onChange={setFirstDay}
      />
      <Choice
        label={last}
        name="lastDay"
        options={dayOptions(firstDay)}
        value={Math.max(firstDay, lastDay)}
        onChange={setLastDay}
      />
    </div>
  );
}

function periodIn({ number }: Answers): Period {
  return { firstDay: number("firstDay"), lastDay: number("lastDay") };
}
