import { closestName, InputError } from "@ihtc/model";

export interface NumberParam {
  readonly type: "number" | "integer";
  readonly default: number;
  readonly min: number;
  readonly max: number;
  readonly meaning: string;
}

export interface SwitchParam {
  readonly type: "boolean";
  readonly default: boolean;
  readonly meaning: string;
}

function number(value: number, min: number, max: number, meaning: string): NumberParam {
  return { type: "number", default: value, min, max, meaning };
}

function integer(value: number, min: number, max: number, meaning: string): NumberParam {
  return { type: "integer", default: value, min, max, meaning };
}

function toggle(value: boolean, meaning: string): SwitchParam {
  return { type: "boolean", default: value, meaning };
}

function frequency(value: number, what: string): NumberParam {
  return number(value, 0, 1000, `How often to ${what}`);
}

export const paramDefinitions = {
  "ward.share": number(0.45, 0, 0.95, "Share of the budget for days and rooms, before nurses"),
  "ward.startTemperature": number(0.12, 0.001, 10, "In units of the unscheduled weight"),
  "ward.endTemperature": number(0.3, 0.001, 100, "In units of the delay weight"),
  "ward.startViolations": number(0.05, 0.00001, 0.5, "How much of the time a limit may be violated at first"),
  "ward.endViolations": number(0.001, 0.00001, 0.5, "The same at the end of the stage"),
  "ward.packFrom": number(1, 0, 1, "How far into the stage theaters begin to be packed"),
  "care.startTemperature": number(1.2, 0, 100, "In units of the continuity weight"),
  "care.skillHeat": number(0.5, 0, 100, "Added per unit of skill weight"),
  "care.workloadHeat": number(0.1, 0, 100, "Added per unit of workload weight"),
  "care.startOffset": number(0.5, 0, 100, "Added to that"),
  "care.endTemperature": number(0.13, 0.001, 100, "In units of the continuity weight"),
  "care.startViolations": number(
    0.001,
    0.00001,
    0.5,
    "How much of the time a limit may be violated at first",
  ),
  "care.endViolations": number(0.0002, 0.00001, 0.5, "The same at the end of the stage"),
  "care.nurseMoves": number(2, 0, 100, "Nurse moves per patient move"),
  "care.livelyRate": number(
    0.005,
    0,
    1,
    "Patient moves are cut back once fewer than this share change anything",
  ),
  "care.revert": integer(1, 0, 4, ""),
  "care.replace": number(0.5, 0, 0.5, ""),
  "care.carryNurses": toggle(true, "A patient who moves to an empty room brings nurses along"),
  "price.start": number(0.3, 0.001, 100, "First price of a violation, in units of the unscheduled weight"),
  "price.bedFloor": number(0.1, 0.001, 100, "Lowest price of a bed too many, in the same units"),
  "price.surgeonFloor": number(0.1, 0.001, 100, "Lowest price of a slice of a surgeon's overtime"),
  "price.totalFloor": number(0.1, 0.001, 100, "The same for overtime summed over the horizon"),
  "price.mandatoryFloor": number(5, 0.001, 100, "Lowest price of leaving a mandatory patient out"),
  "price.speed": number(400, 1, 100000, "How quickly prices adapt"),
  "estimate.team": number(0, 0, 10, "Expected nurses per member of the smallest team that covers a stay"),
  "estimate.nursesPerStay": number(2.4, -10, 10, "Further nurses expected per stay"),
  "estimate.nursesPerDay": number(0.75, 0, 10, "Further nurses expected per day of a stay"),
  "estimate.skill": number(0.3, 0, 1, "Expected nurse: 0 the best on duty, 1 an average one"),
  "estimate.easyLoad": number(0.85, 0, 2, "Share of a shift's capacity that is free of overload"),
  "estimate.workload": number(0.7, 0, 10, "Expected overload per unit of workload beyond that"),
  "price.ceiling": number(2000, 1, 10000, "Highest price"),
  "search.focus": number(1, 0, 4, "Share of the picks that go to patients caught in a violation"),
  "search.roundSize": number(8, 0.1, 100, "Patient moves per patient between two looks at the prices"),
  "team.revert": integer(1, 0, 4, "0 never, 1 at the end of the stage, 2 at each meeting"),
  "search.roomsTried": integer(4, 1, 1000, "Free rooms priced for a patient who changes day"),
  "theaters.packingSteps": integer(300, 1, 100000, "Effort of packing one day's theaters"),
  "team.walkers": integer(1, 1, 256, "Searches that take turns on each thread"),
  "team.replace": number(0.5, 0, 0.5, "Share of the searches that take over a leader's state at a meeting"),
  "team.meetings": integer(40, 1, 1000, "Meetings per stage"),
  "moves.changeDay": frequency(15, "admit, drop or shift a patient"),
  "moves.changeRoom": frequency(5, "move a patient to another room"),
  "moves.tradeDays": frequency(25, "trade days within a surgeon's patients"),
  "moves.rotateDays": frequency(10, "rotate three of a surgeon's days"),
  "moves.takeBed": frequency(30, "take another patient's bed"),
  "moves.swapRooms": frequency(10, "swap two patients' rooms"),
  "moves.swapRuns": frequency(2, "swap runs of patients between two rooms"),
  "moves.changeNurse": frequency(40, "change one room-shift's nurse"),
  "moves.swapNurses": frequency(30, "swap two rooms' nurses in a shift"),
  "moves.handOver": frequency(10, "hand a room to another nurse for a stay"),
  "moves.swapRounds": frequency(10, "swap two rooms between two nurses for a stay"),
  "moves.callIn": frequency(5, "give a nurse all she can take of a stay"),
};

type Definitions = typeof paramDefinitions;

export type Params = {
  readonly [Name in keyof Definitions]: Definitions[Name] extends SwitchParam ? boolean : number;
};

/** Checks the given parameters and fills in the rest. Values may be text, as on a command line. */
export function resolveParams(given: Readonly<Record<string, unknown>> = {}): Params {
  const names = Object.keys(paramDefinitions);
  for (const name of Object.keys(given)) {
    if (names.includes(name)) continue;
    const guess = closestName(name, names) ?? names.find((known) => known.endsWith(`.${name}`));
    const advice = guess ? `did you mean ${guess}?` : "`ihtc params` lists them";
    throw new InputError(`there is no parameter ${JSON.stringify(name)}; ${advice}`);
  }
  const resolved = Object.entries(paramDefinitions).map(([name, definition]) => [
    name,
    given[name] === undefined ? definition.default : checked(name, definition, given[name]),
  ]);
  return Object.fromEntries(resolved) as Params;
}

function checked(name: string, definition: NumberParam | SwitchParam, value: unknown): number | boolean {
  if (definition.type === "boolean") {
    if (value === true || value === "true") return true;
    if (value === false || value === "false") return false;
    throw new InputError(`parameter ${name} must be true or false, not ${JSON.stringify(value)}`);
  }
  const { type, min, max } = definition;
  const parsed = typeof value === "string" && value.trim() !== "" ? Number(value) : value;
  if (
    typeof parsed === "number" &&
    parsed >= min &&
    parsed <= max &&
    (type === "number" || Number.isInteger(parsed))
  ) {
    return parsed;
  }
  const kind = type === "integer" ? "a whole number" : "a number";
  throw new InputError(
    `parameter ${name} must be ${kind} from ${min} to ${max}, not ${JSON.stringify(value)}`,
  );
}
