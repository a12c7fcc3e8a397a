import { generateWithSolution } from "@ihtc/model";
import { diff } from "@ihtc/validator";
import fc from "fast-check";
import { expect, it } from "vitest";
import { createMoveContext } from "../move-context/move-context.ts";
import { nurseMoves, patientMoves } from "../moves/index.ts";
import { resolveParams } from "../params/params.ts";
import { planFromOld, solutionFromPlan } from "../state/plan.ts";
import { createRandom } from "../state/random.ts";
import { exactScoring } from "../state/scoring.ts";
import { stayingLonger, withChanged } from "../testing/wards.ts";
import { pastOf } from "./past.ts";
import { readPins } from "./pins.ts";
import { remainderOf } from "./remainder.ts";

const DAYS = 8;
const PATIENTS = 40;
const patient = fc.nat(PATIENTS - 1);
const price = fc.nat(40);

const situations = fc.record({
  seed: fc.nat(1000),
  fromDay: fc.nat(DAYS - 1),
  prices: fc.record({
    days: price,
    rooms: price,
    theaters: price,
    calledOff: price,
    admitted: price,
    nurses: price,
  }),
  pinned: fc.array(fc.tuple(patient, fc.constantFrom("", ":day", ":room", ":theater")), { maxLength: 12 }),
  moved: fc.uniqueArray(patient, { maxLength: 9 }),
  longer: fc.array(patient, { maxLength: 4 }),
  closedDay: fc.nat(DAYS - 1),
  /** Whose old room and theater are gone. */
  displaced: patient,
});

function situationOf({ seed, fromDay, pinned, moved, longer, closedDay, displaced }) {
  const planted = generateWithSolution({ patients: PATIENTS, days: DAYS, seed });
  const [{ availableMinutes }] = planted.instance.theaters;
  let instance = withChanged(planted.instance, "theaters", 0, {
    availableMinutes: availableMinutes.with(closedDay, 0),
  });
  instance = { ...instance, theaters: [...instance.theaters, { id: "spare", availableMinutes }] };
  for (const index of longer) instance = stayingLonger(instance, index, 2);
  const old = {
    admissions: planted.solution.admissions.map((one, index) =>
      one && index === displaced ? { ...one, room: "gone", theater: "gone" } : one,
    ),
    assignments: planted.solution.assignments.map((one) =>
      one.nurse === 0 ? { ...one, nurse: "gone" } : one,
    ),
  };
  const texts = pinned
    .filter(([index]) => index !== displaced && (old.admissions[index] || !moved.includes(index)))
    .map(([index, part]) => instance.patients[index].id + (old.admissions[index] ? part : ""));
  const newValues = [`day=${DAYS - 1}`, `room=${instance.rooms[0].id}`, "theater=spare"];
  for (const [at, index] of moved.entries()) {
    if (!(old.admissions[index]?.day < fromDay))
      texts.push(`${instance.patients[index].id}:${newValues[at % 3]}`);
  }
  return {
    instance,
    old,
    fromDay,
    pins: readPins({ instance, old, fromDay }, texts),
    past: pastOf(instance, old, fromDay),
  };
}

function expectKept({ old, fromDay, pins }, { admissions }, changes) {
  expect(changes.nurses.filter(({ day, before }) => day < fromDay && before !== "gone")).toEqual([]);
  old.admissions.forEach((before, index) => {
    const after = admissions[index];
    const isPast = before !== null && before.day < fromDay;
    if (!isPast && after !== null) expect(after.day).toBeGreaterThanOrEqual(fromDay);
    const fixed = isPast ? before : pins.get(index);
    if (fixed === null) expect(after).toBeNull();
    for (const [part, value] of Object.entries(fixed ?? {})) {
      if (value !== "gone" && (after || before)) expect(after?.[part]).toBe(value);
    }
  });
}

it("prices every move as the validator and diff do, and no move touches the past or a pin", () => {
  const seen = new Set();
  fc.assert(
    fc.property(situations, (given) => {
      const situation = situationOf(given);
      const { ward, afterPast } = remainderOf(situation, given.prices);
      const context = createMoveContext(ward, resolveParams(), createRandom(1, 0));
      context.load(planFromOld(ward, ward.replanning), exactScoring(ward));
      const moves = Object.values(ward.patients > 0 ? { ...patientMoves, ...nurseMoves } : nurseMoves).map(
        (create) => create(context),
      );

      // What the search does not see must be the same after any moves.
      const unseen = [0, 5000, 3, 5000, 40, 0].map((allowance) => {
        context.relocation.refresh();
        for (let i = 0; i < 600; i++) moves[i % moves.length](allowance);
        const plan = context.finish();
        const solution = afterPast(solutionFromPlan(ward, plan));
        const changes = diff(situation.instance, situation.old, solution);
        expectKept(situation, solution, changes);
        let cost = changes.cost.after;
        for (const [kind, count] of Object.entries(changes.counts)) {
          cost += given.prices[kind] * count;
          if (count > 0) seen.add(kind);
        }
        return { cost: cost - plan.cost, violations: changes.violations.after - plan.violations };
      });
      for (const each of unseen) expect(each).toEqual(unseen[0]);
    }),
    { seed: 2024, numRuns: 20 },
  );
  expect(seen.size).toBe(6);
});
