import type { Replanning, Ward } from "@ihtc/ward";
import { deficit } from "./branchless.ts";
import { createChanges } from "./changes.ts";
import { createTheaterPacker, type TheaterPacker } from "./theater-packer.ts";

/** The steps of one pass over a day, beyond which it is large: about 60 surgeries in 35 theaters. */
const MOST_STEPS = 200_000;

/**
 * Packs a day when leaving one's old theater has a price, and some may not. It improves the old packing
 * step by step. If a packing from scratch might be better, it improves that too, and takes the better one.
 */
export function createTheaterRepacker(ward: Ward, old: Replanning): TheaterPacker {
  const { minutes, surgeon, weights } = ward;
  const { theaters, surgeons } = ward.instance;
  const size = theaters.length;
  const fromScratch = createTheaterPacker(ward);
  const changes = createChanges(ward);

  const patients = new Int32Array(ward.patients);
  const theaterOf = new Int32Array(ward.patients);
  const result = { cost: 0, overtime: 0 };
  /** Per patient, the theater: in the step on trial, and before it. */
  const trial = new Int32Array(ward.patients);
  const accepted = new Int32Array(ward.patients);
  const trialScore = { cost: 0, overtime: 0 };
  const acceptedScore = { cost: 0, overtime: 0 };
  const moved = new Int32Array(ward.patients);
  /** Per theater, the minutes left and the surgeries. */
  const free = new Int32Array(size);
  const cases = new Int32Array(size);
  /** Per theater, the surgeries that have left their old theater for it. */
  const displaced = new Int32Array(size);
  /** Per `surgeon * size + theater`, and per surgeon. */
  const casesIn = new Int32Array(surgeons.length * size);
  const caseload = new Int32Array(surgeons.length);
  let count = 0;
  let movedCount = 0;

  /** 1 if the count has just become positive, and −1 if it has just become 0. */
  function tally(counts: Int32Array, index: number, sign: number): number {
    const before = counts[index];
    counts[index] = before + sign;
    return +(before === 0) - +(before + sign === 0);
  }

  function book(patient: number, sign: number): void {
    const theater = trial[patient];
    const before = free[theater];
    free[theater] = before - Math.imul(sign, minutes[patient]);
    trialScore.overtime += deficit(free[theater]) - deficit(before);
    const change = changes?.ofTheater(patient, theater) ?? 0;
    if (change > 0) displaced[theater] += sign;
    const transfers =
      tally(casesIn, surgeon[patient] * size + theater, sign) - tally(caseload, surgeon[patient], sign);
    trialScore.cost +=
      weights.openTheater * tally(cases, theater, sign) + weights.surgeonTransfer * transfers + sign * change;
  }

  function put(patient: number, theater: number): void {
    book(patient, -1);
    trial[patient] = theater;
    book(patient, 1);
  }

  /** Part of a step, which `settle` ends. */
  function move(patient: number, theater: number): void {
    if (old.isTheaterPinned[patient] === 1 || trial[patient] === theater) return;
    moved[movedCount++] = patient;
    put(patient, theater);
  }

  function settle(isAccepted = beats(trialScore, acceptedScore)): void {
    while (movedCount > 0) {
      const patient = moved[--movedCount];
      if (isAccepted) accepted[patient] = trial[patient];
      else put(patient, accepted[patient]);
    }
    acceptedScore.cost = trialScore.cost;
    acceptedScore.overtime = trialScore.overtime;
  }

  /** In a theater without overtime or displaced surgeries, a step can save only open theaters and transfers. */
  function isSettled(theater: number): boolean {
    return free[theater] >= 0 && displaced[theater] === 0;
  }

  /** Otherwise moving these minutes adds overtime, which no saving makes up for. */
  function mayFit(length: number, from: number, to: number): boolean {
    if (length < 0) return mayFit(-length, to, from);
    return length === 0 || free[to] >= length || free[from] < 0;
  }

  /** Going there may end a transfer of the patient's surgeon. */
  function joinsSurgeon(patient: number, theater: number): boolean {
    return casesIn[surgeon[patient] * size + theater] > 0;
  }

  /** Alone, or with the surgeon's other surgeries in the theater. */
  function mayMove(patient: number, to: number): boolean {
    const from = accepted[patient];
    const mayClose = cases[to] > 0 && cases[from] === casesIn[surgeon[patient] * size + from];
    return (!isSettled(from) || mayClose || joinsSurgeon(patient, to)) && mayFit(minutes[patient], from, to);
  }

  function maySwap(one: number, other: number): boolean {
    const from = accepted[one];
    const to = accepted[other];
    const mayGain = !isSettled(from) || !isSettled(to) || joinsSurgeon(one, to) || joinsSurgeon(other, from);
    return mayGain && mayFit(minutes[one] - minutes[other], from, to);
  }

  /** Tries one surgery elsewhere: alone, with its surgeon's others in the theater, and in exchange for another. */
  function tryMoving(position: number): void {
    const patient = patients[position];
    for (let to = 0; to < size; to++) {
      if (!mayMove(patient, to)) continue;
      move(patient, to);
      settle();
      const from = accepted[patient];
      if (from === to || casesIn[surgeon[patient] * size + from] === 1) continue;
      for (let i = 0; i < count; i++) {
        if (surgeon[patients[i]] === surgeon[patient] && accepted[patients[i]] === from)
          move(patients[i], to);
      }
      settle();
    }
    for (let i = 0; i < position; i++) {
      if (!maySwap(patient, patients[i])) continue;
      move(patient, accepted[patients[i]]);
      move(patients[i], accepted[patient]);
      settle();
    }
  }

  function tryExchanging(one: number, other: number): void {
    for (let i = 0; i < count; i++) {
      const theater = accepted[patients[i]];
      if (theater === one || theater === other) move(patients[i], one + other - theater);
    }
    settle();
  }

  /** On a large day, only surgeries that are new or in an overfull theater are tried elsewhere. */
  function descend(): void {
    const isLarge = count * size * (count + size) > MOST_STEPS;
    for (let cost = -1, overtime = -1; cost !== acceptedScore.cost || overtime !== acceptedScore.overtime; ) {
      cost = acceptedScore.cost;
      overtime = acceptedScore.overtime;
      for (let one = 1; one < size && !isLarge; one++) {
        for (let other = 0; other < one; other++)
          if (!isSettled(one) || !isSettled(other)) tryExchanging(one, other);
      }
      for (let position = 0; position < count; position++) {
        const patient = patients[position];
        if (!isLarge || old.theater[patient] < 0 || free[trial[patient]] < 0) tryMoving(position);
      }
    }
  }

  function noteResult(): void {
    result.cost = acceptedScore.cost;
    result.overtime = acceptedScore.overtime;
    for (let i = 0; i < count; i++) theaterOf[patients[i]] = accepted[patients[i]];
  }

  function pack(day: number, surgeries: number, steps: number): void {
    count = surgeries;
    patients.subarray(0, count).sort();
    for (let theater = 0; theater < size; theater++) free[theater] = theaters[theater].availableMinutes[day];
    for (let i = 0; i < count; i++) {
      const patient = patients[i];
      fromScratch.patients[i] = patient;
      accepted[patient] = trial[patient] = Math.max(0, old.theater[patient]);
      book(patient, 1);
    }
    settle(true);
    descend();
    noteResult();

    fromScratch.pack(day, count, steps);
    if (beats(fromScratch.result, result)) {
      for (let i = 0; i < count; i++) move(patients[i], fromScratch.theaterOf[patients[i]]);
      settle(true);
      descend();
      if (beats(acceptedScore, result)) noteResult();
    }
    for (let i = 0; i < count; i++) book(patients[i], -1);
  }

  return { patients, theaterOf, result, pack };
}

function beats(a: TheaterPacker["result"], b: TheaterPacker["result"]): boolean {
  return (a.overtime - b.overtime || a.cost - b.cost) < 0;
}
