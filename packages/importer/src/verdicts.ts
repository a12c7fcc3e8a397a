// What a cell may say of a run, as its status or in place of its cost. Words are written without spaces or accents.

import { InputError, show } from "@ihtc/basics";
import { fold, WORD, wordSet } from "./vocabulary.ts";

/** "stopped" is at a limit, with or without a solution. */
const VERDICTS = ["feasible", "infeasible", "failed", "stopped", "unfinished"] as const;
export type RunVerdict = (typeof VERDICTS)[number];

/** What the user says that statuses mean, by `statusKey`. */
export type GivenStatuses = ReadonlyMap<string, RunVerdict>;

export const MEANINGS_HELP =
  "MEANING is feasible, infeasible, failed, stopped (feasible if the run has a cost) or unfinished (the run is left out)";

type Phrases = Partial<Record<RunVerdict, RegExp>>;

/** These answer the question in their heading, and say nothing elsewhere. */
const ANSWERS: Phrases = {
  feasible: whole("yes y true wahr ja vrai oui vero si verdadero sim [✓✔]"),
  infeasible: whole("no n false falsch nein faux non falso nao x"),
};

/** Too short to be told apart from chance in a longer text. */
const SIGNS: Phrases = {
  infeasible: whole("[✗✘×]"),
  failed: whole("[–—−]* inf(inity)? ∞ #?na nan none null"),
  stopped: whole("tl to"),
};

/** These may also stand in place of a cost. */
const COMMON: Phrases = {
  feasible:
    whole(`ok done (feas(ible)?|(sub)?opt(imal|imum)?)(solution)?(found)? success(ful(ly)?)? succeeded solved valid
    finished completed? converged sat pass(ed)? zulassig gultig gelost erfolg(reich)? fertig realisable faisable valide
    optimale reussie? succes resolue? terminee? ammissibile fattibile ottim(o|a|al|ale) optim[oa] valid[oa] risolt[oa]
    riuscit[oa] complet(at|ad)[oa] factible viable viavel resuelt[oa] exito(s[oa])? terminad[oa]`),
  infeasible:
    whole(`infeas(ible)? (not|un|non)feasible invalid[eoa]? notvalid unsat(isfiable)? violated (un|nicht)(zulassig|gultig)
    (ir|non)realisable (in|non)faisable (in|non)ammissibile (in|non)fattibile nonvalid[eoa] (in|no)factible (in|no)viable
    inviavel novalid[oa]`),
  failed: whole(`fail(ed|ure)? error crash(ed)? segfault killed aborted dnf oom outofmemory unsolved notsolved
    no(feasible|integer)?sol(ution)?(found)? fehler fehlgeschlagen abgesturzt absturz (keine|ohne)losung (un|nicht)gelost
    echec echouee? erreur (pasde|aucune|sans)solution nonresolue? errore fallit[oa] (nessuna|senza)soluzione
    nonrisolt[oa] fall(o|id[oa]) sinsolucion noresuelt[oa] erro falha`),
  stopped:
    whole(`timed?out timelimit(reached|exceeded)? tle zeitlimit zeituberschreitung (temps|delai)(ecoule|depasse)
    temposcaduto tiempoagotado`),
  unfinished:
    whole(`pending running queued waiting cancell?ed skipped notrun inprogress lauft ausstehend wartend encours
    enattente annulee? incorso inattesa annullat[oa] encurso pendiente cancelad[oa]`),
};

/** Of MIP and CP solvers, mostly. In a heading or a name they mean other things. */
const STATUSES: Phrases = {
  feasible: whole(
    "satisfied satisfiable allsolutions (integer|locally)(optimal|feasible|solved) best(sol|solution)found",
  ),
  infeasible: whole("inforunbd violations?"),
  failed: whole("unbounded exception segmentationfault nointeger cutoff"),
  stopped:
    whole(`(time|node|mem|memory|gap|sol|work|iter)?lim(it|ite)?(reached|exceeded)? max(time|iterations|evaluations) (user)?interrupt(ed)? stopped
    abgebrochen interrompue? interrott[oa] interrumpid[oa]`),
};

/** A solver says so when it has no solution. Beside a cost, only the user knows what it means. */
const UNDECIDED = whole(
  "unknown undefined numeric(al)? memory unbekannt inconnue? sconosciut[oa] desconocid[oa]",
);
const NEGATIONS =
  wordSet(`no not non never none false without free nicht kein keine ohne nein ne pas sans aucune senza sin
  almost nearly near partial partially partly maybe relaxed relaxation lp`);
const LONGEST_PHRASE = 4;

/** Of a cell that is one known phrase. */
export function verdictOf(cell: string): RunVerdict | undefined {
  if (cell === "" || /\d/.test(cell)) return undefined;
  return lookUp(statusKey(cell), ANSWERS, SIGNS, COMMON);
}

export function isYesOrNo(cell: string): boolean {
  return lookUp(statusKey(cell), ANSWERS) !== undefined;
}

/** Of a status, which may have more words: `failed (out of memory)`, `GRB.NODE_LIMIT`. Undefined where there is doubt. */
export function statusOf(cell: string, { hasCost = true } = {}): RunVerdict | undefined {
  const plain = verdictOf(cell);
  if (plain || cell.endsWith("?") || /[=:]\s*0$/.test(cell)) return plain;
  const words = Array.from(cell.slice(0, 200).matchAll(WORD), ([word]) => fold(word));
  if (!hasCost && UNDECIDED.test(words.at(-1) ?? "")) return "failed";
  const { found, negations } = scan(words);
  const isBad = found.has("infeasible") || found.has("failed");
  // "failed (no space left)" is clear; "no error" and "optimal (LP relaxation)" are not.
  if (negations.some((at) => !isBad || at === 0 || at === words.length - 1)) return undefined;
  if (found.size > 1 && (found.has("unfinished") || (isBad && found.has("feasible")))) return undefined;
  return (["failed", "infeasible", "feasible", "stopped", "unfinished"] as const).find((one) =>
    found.has(one),
  );
}

/** From the values of --status. */
export function parseStatuses(options: readonly string[]): GivenStatuses {
  const entries = options.map((option): [string, RunVerdict] => {
    const at = option.lastIndexOf("=");
    const verdict = VERDICTS.find(
      (known) =>
        known ===
        option
          .slice(at + 1)
          .trim()
          .toLowerCase(),
    );
    if (at < 1 || !verdict)
      throw new InputError(`--status ${show(option)} must be STATUS=MEANING. ${MEANINGS_HELP}`);
    return [statusKey(option.slice(0, at)), verdict];
  });
  return new Map(entries);
}

/** One spelling for "Time limit" and "TIME_LIMIT". A minus sign counts. */
export function statusKey(cell: string): string {
  return fold(cell).replace(/[\s_./]|(?!^-\d)-/g, "");
}

/** The verdicts of the longest known phrases, from the left, and the positions of the negations between them. */
function scan(words: readonly string[]): { found: Set<RunVerdict>; negations: number[] } {
  const found = new Set<RunVerdict>();
  const negations: number[] = [];
  for (let at = 0; at < words.length; at++) {
    const phrase = (length: number): RunVerdict | undefined =>
      lookUp(words.slice(at, at + length).join(""), COMMON, STATUSES);
    let length = Math.min(LONGEST_PHRASE, words.length - at);
    while (length > 0 && !phrase(length)) length--;
    const verdict = length > 0 && phrase(length);
    if (verdict) found.add(verdict);
    else if (NEGATIONS.has(words[at])) negations.push(at);
    at += Math.max(0, length - 1);
  }
  return { found, negations };
}

function lookUp(key: string, ...tables: Phrases[]): RunVerdict | undefined {
  return VERDICTS.find((verdict) => tables.some((phrases) => phrases[verdict]?.test(key)));
}

function whole(patterns: string): RegExp {
  return new RegExp(`^(${patterns.split(/\s+/).join("|")})$`);
}
