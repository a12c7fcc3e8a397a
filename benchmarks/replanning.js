// Disrupts our solutions of ten public instances in four ways, and repairs each with `replan` and with `solve --start`.
// Run after a build and `ihtc fetch public`: node benchmarks/replanning.js [FOLDER OF INSTANCES] [MOVES]
// The budget is in moves on one thread, so the figures are the same on every machine.

import { diff, readInstance, readSolution, replan, solve, validate } from "ihtc";
import { median } from "../packages/basics/dist/index.js";

/** @typedef {import("ihtc").Instance} Instance */
/** @typedef {import("ihtc").Solution} Solution */

const [folder = "data", moves = "5e6"] = process.argv.slice(2);
const BUDGET = { moves: Number(moves), threads: 1 };
const INSTANCES = ["i03", "i06", "i09", "i12", "i15", "i18", "i21", "i24", "i27", "i30"];

/** @type {Record<string, (ward: Instance, old: Solution, today: number) => Instance>} */
const DISRUPTIONS = {
  /** The nurse with the most rooms today stays away to the end. */
  "ill nurse"(ward, { assignments }, today) {
    const ill = commonest(assignments.filter(({ day }) => day === today).map(({ nurse }) => nurse));
    const roster = ward.nurses[ill].roster.filter(({ day }) => day < today);
    return { ...ward, nurses: ward.nurses.with(ill, { ...ward.nurses[ill], roster }) };
  },

  /** Today's busiest theater is closed for the day. */
  "closed theater"(ward, { admissions }, today) {
    const closed = commonest(admissions.flatMap((one) => (one?.day === today ? one.theater : [])));
    const availableMinutes = ward.theaters[closed].availableMinutes.with(today, 0);
    return { ...ward, theaters: ward.theaters.with(closed, { ...ward.theaters[closed], availableMinutes }) };
  },

  /** The three patients in bed who are next to go home stay two more days. */
  "longer stays"(ward, { admissions }, today) {
    const leaving = ward.patients
      .map((patient, index) => ({ patient, day: admissions[index]?.day ?? today }))
      .filter(({ patient, day }) => day < today && day + patient.lengthOfStay >= today)
      .sort((a, b) => a.day + a.patient.lengthOfStay - (b.day + b.patient.lengthOfStay))
      .slice(0, 3);
    const longer = (/** @type {readonly number[]} */ perShift) => {
      const lastDay = perShift.slice(-ward.shiftTypes.length);
      return [...perShift, ...lastDay, ...lastDay];
    };
    const patients = ward.patients.map((one) =>
      leaving.some(({ patient }) => patient === one)
        ? {
            ...one,
            lengthOfStay: one.lengthOfStay + 2,
            workload: longer(one.workload),
            skillRequired: longer(one.skillRequired),
          }
        : one,
    );
    return { ...ward, patients };
  },

  /** A patient like today's first must be admitted today or tomorrow. */
  emergency(ward, { admissions }, today) {
    const like = ward.patients[admissions.findIndex((one) => one?.day === today)];
    const patient = { ...like, id: "emergency", mandatory: true, releaseDay: today, dueDay: today + 1 };
    return { ...ward, patients: [...ward.patients, patient] };
  },
};

/** @param {number[]} values */
function commonest(values) {
  const count = (/** @type {number} */ value) => values.filter((other) => other === value).length;
  return values.reduce((best, value) => (count(value) > count(best) ? value : best));
}

/**
 * A patient is moved who gets another day or room, is called off, or is admitted. Another theater alone is
 * counted apart, since nobody has to be told of it.
 * @param {Instance} ward @param {Solution} old @param {Solution} solution @param {number} today */
function measure(ward, old, solution, today) {
  const { patients, nurses } = diff(ward, old, solution);
  const days = [
    ...patients.flatMap(({ before, after }) => [before?.day, after?.day]),
    ...nurses.map(({ day }) => day),
  ];
  const { feasible, cost } = validate(ward, solution);
  const moved = patients.filter(
    ({ before, after }) => before?.day !== after?.day || before?.room !== after?.room,
  ).length;
  return {
    moved,
    changed: patients.length,
    cost,
    feasible,
    keepsPast: days.every((day = today) => day >= today),
  };
}

const rows = [];
console.log(
  "instance\tdisruption\tday\told cost\treplan: moved\tcost\tsolve --start: moved\tcost\tconflicts of replan",
);
for (const name of INSTANCES) {
  const original = readInstance(`${folder}/${name}.json`);
  const planned = readSolution(`results/records/sol_${name}.json`, original);
  const oldCost = validate(original, planned).cost;
  const surgeryDays = planned.admissions.flatMap((one) =>
    one && one.day >= original.days / 4 ? one.day : [],
  );
  const today = Math.min(...surgeryDays);

  for (const [disruption, disrupt] of Object.entries(DISRUPTIONS)) {
    const ward = disrupt(original, planned, today);
    const old = {
      ...planned,
      admissions: ward.patients.map((_, patient) => planned.admissions[patient] ?? null),
    };
    const { solution, conflicts } = await replan(ward, old, { ...BUDGET, fromDay: today });
    const replanned = measure(ward, old, solution, today);
    const solved = measure(ward, old, (await solve(ward, { ...BUDGET, start: old })).solution, today);
    if (!replanned.keepsPast || (!replanned.feasible && conflicts.length === 0))
      throw new Error(`${name}, ${disruption}: replan changed the past, or hid a conflict`);
    rows.push({ disruption, oldCost, replan: replanned, "solve --start": solved });
    const figures = [replanned, solved].flatMap(({ moved, cost }) => [moved, cost]);
    console.log([name, disruption, today, oldCost, ...figures, conflicts.join(" | ")].join("\t"));
  }
}

console.log(
  "\n| Disruption | Command | Median moved | Most moved | Median, theaters too | Median cost against the old | Feasible | Keeps the past |",
);
console.log("|---|---|---:|---:|---:|---:|---:|---:|");
for (const disruption of Object.keys(DISRUPTIONS)) {
  for (const command of /** @type {const} */ (["replan", "solve --start"])) {
    const own = rows
      .filter((row) => row.disruption === disruption)
      .map((row) => ({ ...row[command], oldCost: row.oldCost }));
    const moved = own.map((one) => one.moved);
    const rise = median(own.map(({ cost, oldCost }) => 100 * (cost / oldCost - 1)));
    const counts = [own.filter((one) => one.feasible), own.filter((one) => one.keepsPast)].map(
      ({ length }) => length,
    );
    const cells = [
      disruption,
      command,
      median(moved),
      Math.max(...moved),
      median(own.map((one) => one.changed)),
      `${rise < 0 ? "" : "+"}${rise.toFixed(1)}%`,
      ...counts,
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
