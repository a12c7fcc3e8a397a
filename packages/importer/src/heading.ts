import { AFFIXES, fold, MEANINGS, MEASURED, type Meaning, PHRASES, WORD } from "./vocabulary.ts";

/** What a heading says: "Tabu time (s)" is a figure of the solver Tabu. */
export interface Heading {
  /** Undefined if no word of it is known, as in a solver's name. */
  readonly meaning: Meaning | undefined;
  /** What is left without the known words. */
  readonly name: string;
  /** The known words, as the vocabulary spells them. */
  readonly phrases: readonly string[];
  /** The 3 of "Run 3". */
  readonly run?: number;
}

const NUMBERED_RUN =
  /(?:(?<![\p{L}\d])(?:run|seed|rep|repetition|replicate|trial|lauf|essai)|^r|^#|^cost|^score)[ _#.=:-]{0,3}(\d{1,15})(?![\p{L}\d])/iu;
/** Costs have no unit. With a number, as in "SA (60 s)", it is part of a name. */
const UNIT = /\s*[([](?:in )?(?:s|secs?|seconds|ms|mins|minutes|hours|[kMG]i?B)[)\]]$/;
const LONGEST_HEADING = 100;

/** `labels` are a column's cells in the rows of the header, from the top. */
export function readHeading(labels: readonly string[]): Heading {
  const isOverNumber = labels.length > 1 && /^\d+$/.test(labels.at(-1) ?? "");
  const parts = isOverNumber
    ? [...labels.slice(0, -1).filter((label) => !/^(run|seed)s?$/i.test(label)), `run ${labels.at(-1)}`].map(
        readLabel,
      )
    : labels.map(readLabel);
  const phrases = parts.flatMap((part) => part.phrases);
  const name = parts.flatMap((part) => part.name || []).join(" ");
  const run = parts.find((part) => part.run !== undefined)?.run;
  return { meaning: meaningOf(phrases) ?? (run === undefined ? undefined : "cost"), name, phrases, run };
}

function meaningOf(phrases: readonly string[]): Meaning | undefined {
  const meanings = new Set(phrases.map((phrase) => PHRASES.get(phrase)));
  // "Best seed" and "Best solver" are neither costs nor this row's seed or solver.
  if (meanings.has("summary") && (meanings.has("seed") || meanings.has("config"))) return "figure";
  return MEANINGS.find((meaning) => meanings.has(meaning));
}

function readLabel(label: string): Omit<Heading, "meaning"> {
  if (label.length > LONGEST_HEADING) return { name: label, phrases: [] };
  if (UNIT.test(label)) {
    const bare = readLabel(label.replace(UNIT, ""));
    return { ...bare, phrases: [...bare.phrases, MEASURED] };
  }
  const numbered = NUMBERED_RUN.exec(label);
  if (numbered) return { ...readLabel(trimmed(label.replace(NUMBERED_RUN, " "))), run: Number(numbered[1]) };

  const matches = [...label.matchAll(WORD)];
  const words = matches.map(([word]) => fold(word));
  const whole = leadingPhrases(
    words.filter((word) => !/^\d/.test(word)),
    PHRASES,
  );
  // A number belongs to "Best of 10", but makes a name of "Solver 2" and "T1".
  const allowsNumber = whole.phrases.some(
    (phrase) => phrase === "unnamed" || (AFFIXES.get(phrase) ?? "filler") !== "filler",
  );
  if (whole.rest === 0 && (allowsNumber || !/\d/.test(label)) && words.length > 0)
    return { name: "", phrases: whole.phrases };

  const end = affixes(words.toReversed(), true);
  const start = affixes(words.slice(0, end.rest), false);
  const from = end.rest - start.rest;
  const before = matches[from - 1];
  const name = label.slice(before ? before.index + before[0].length : 0, matches[end.rest]?.index);
  const phrases = [...start.phrases, ...end.phrases];
  return { name: phrases.length > 0 ? trimmed(name) : label, phrases };
}

/** Fillers alone are part of the name: "Team S" has no unit. */
function affixes(words: readonly string[], backwards: boolean): { phrases: string[]; rest: number } {
  const found = leadingPhrases(words, AFFIXES, backwards);
  const hasMeaning = found.phrases.some((phrase) => AFFIXES.get(phrase) !== "filler");
  return hasMeaning ? found : { phrases: [], rest: words.length };
}

/** The longest known phrase at the start, again and again, and the number of words that are left. */
function leadingPhrases(
  words: readonly string[],
  known: ReadonlyMap<string, Meaning>,
  backwards = false,
): { phrases: string[]; rest: number } {
  for (let length = Math.min(4, words.length); length > 0; length--) {
    const phrase = (backwards ? words.slice(0, length).reverse() : words.slice(0, length)).join("");
    if (!known.has(phrase)) continue;
    const { phrases, rest } = leadingPhrases(words.slice(length), known, backwards);
    return { phrases: [phrase, ...phrases], rest };
  }
  return { phrases: [], rest: words.length };
}

/** Without the separators and brackets that set the known words apart. */
function trimmed(name: string): string {
  const bare = name.replace(/^[\s_.,:/)\]-]+|[\s_.,:/([-]+$/g, "");
  return /^[([](.*)[)\]]$/.exec(bare)?.[1] ?? bare;
}
