/** Where a tuning looks for a parameter's best value. It is far narrower than what the solver accepts. */
interface SearchRange {
  readonly min: number;
  readonly max: number;
  readonly log: boolean;
}

export interface NumberParam {
  readonly type: "number" | "integer";
  readonly default: number;
  readonly min: number;
  readonly max: number;
  readonly search: SearchRange;
  readonly meaning: string;
}

export interface SwitchParam {
  readonly type: "boolean";
  readonly default: boolean;
  readonly meaning: string;
}

type Range = readonly [min: number, max: number];

/** Temperatures, rates and frequencies act by ratios, and are searched this far on either side of the default. */
const FACTOR = 5;

/** `linear` is the range to search, for a parameter that does not act by ratios. */
function number(value: number, [min, max]: Range, meaning: string, linear?: Range): NumberParam {
  const [low, high] = linear ?? [value / FACTOR, value * FACTOR].map((end) => Number(end.toPrecision(2)));
  const search = { min: Math.max(low, min), max: Math.min(high, max), log: !linear };
  return { type: "number", default: value, min, max, search, meaning };
}

function integer(...args: Parameters<typeof number>): NumberParam {
  const { search, ...param } = number(...args);
  return { ...param, type: "integer", search: { ...search, min: Math.round(search.min) } };
}

function toggle(value: boolean, meaning: string): SwitchParam {
  return { type: "boolean", default: value, meaning };
}

function frequency(value: number, what: string): NumberParam {
  return number(value, [0, 1000], `How often to ${what}`);
}

/** Users' sweep files name these, so a name that has been released stays. */
export const paramDefinitions = {
  "ward.share": number(
    0.26,
    [0, 0.95],
    "Share of the budget before nurses; crowds and short runs take more",
    [0.15, 0.75],
  ),
  "ward.startTemperature": number(0.12, [0.001, 10], "First temperature, in unscheduled weights"),
  "ward.endTemperature": number(0.2, [0.001, 100], "Last temperature, in delay weights"),
  "ward.violationRate": number(0.08, [0.0001, 0.5], "Share of the time that a limit may be broken at first"),
  "ward.estimateNursing": toggle(true, "Weigh days against a forecast of the nursing cost"),
  "pool.share": number(
    0.5,
    [0, 0.95],
    "Share of the ward's budget for days alone, with all beds in one pool",
    [0.1, 0.85],
  ),
  "pool.violationRate": number(0.18, [0.0001, 0.5], "As ward.violationRate, while the beds are one pool"),
  "reshuffle.share": number(
    0.33,
    [0, 0.95],
    "Share of the ward's budget spent at a fixed number of admissions",
    [0, 0.7],
  ),
  "reshuffle.startTemperature": number(1, [0.001, 100], "First temperature, in delay weights"),
  "reshuffle.priceCut": number(0.35, [0.01, 1], "What the prices of violations are multiplied by", [0.05, 1]),
  "guide.used": toggle(true, "Let a relaxed ward guide the days, and choose the rooms' genders with them"),
  "guide.shadowShare": number(0.88, [0, 1], "First share of the shadow costs that admissions pay", [0.4, 1]),
  "care.groupShare": number(
    0.16,
    [0, 0.95],
    "Share of the nurses' budget for sorting patients into rooms",
    [0, 0.5],
  ),
  "care.startTemperature": number(1.2, [0.001, 100], "First temperature, relative to the nursing weights"),
  "care.endTemperature": number(
    0.21,
    [0.001, 100],
    "Last temperature before the quench, in continuity weights",
  ),
  "care.nurseMoves": number(0.8, [0, 100], "Nurse moves per patient move"),
  "care.carryNurses": toggle(true, "A patient who moves to an empty room brings nurses along"),
  "care.reheat": number(
    4,
    [0, 100],
    "With time for many plans, cool again from this many times as hot; 0 never",
    [0, 10],
  ),
  "care.loyalty": number(
    0.08,
    [0, 1],
    "Pull towards familiar nurses, in continuity weights per shared shift",
    [0, 0.4],
  ),
  "price.speed": number(250, [1, 100_000], "How quickly the prices of violations adapt"),
  "search.focus": number(1.3, [0, 4], "Picks of patients caught in a violation, per ordinary pick", [0, 4]),
  "search.roomsTried": integer(6, [1, 1000], "Free rooms priced for a patient who changes day"),
  "team.plans": integer(
    0,
    [0, 256],
    "Plans that take turns on each thread; 0 lets the budget decide",
    [0, 8],
  ),
  "team.replace": number(
    0.25,
    [0, 0.5],
    "Share of the plans that better ones replace at a meeting",
    [0, 0.5],
  ),
  "team.meetings": integer(20, [1, 1000], "Meetings per long stage, in runs of 5 s to a minute"),
  "moves.changeDay": frequency(15, "admit, drop or shift a patient"),
  "moves.changeRoom": frequency(1, "move a patient to another room"),
  "moves.tradeDays": frequency(25, "trade days among a surgeon's patients"),
  "moves.rotateDays": frequency(5, "rotate three of a surgeon's days"),
  "moves.takeBed": frequency(30, "take another patient's bed"),
  "moves.swapRooms": frequency(2, "swap two patients' rooms"),
  "moves.swapRuns": frequency(1, "swap runs of patients between two rooms"),
  "moves.swapChains": frequency(14, "swap chains of patients who are in each other's way between two rooms"),
  "moves.swapAlike": frequency(30, "swap two patients with like stays, in the guided stages"),
  "moves.swapOrder": frequency(10, "reverse two stays that follow each other, in the guided stages"),
  "moves.switchGender": frequency(3, "give a room to the other gender, in the guided stages"),
  "moves.changeNurse": frequency(22, "change one room-shift's nurse"),
  "moves.swapNurses": frequency(16, "swap two rooms' nurses in a shift"),
  "moves.callIn": frequency(20, "give a nurse all the shifts of a stay, as far as time allows"),
  "moves.tradeIn": frequency(17, "do the same, trading another room away to make time"),
  "moves.sendOff": frequency(5, "take a nurse off a stay"),
};

/** For every parameter but the switches. */
export const searchRanges: Partial<Record<keyof typeof paramDefinitions, SearchRange>> = Object.fromEntries(
  Object.entries(paramDefinitions).flatMap(([name, param]) =>
    "search" in param ? [[name, param.search]] : [],
  ),
);
