/** What a word in a heading says of its column. Where a heading has several, the first of these wins. */
export const MEANINGS = [
  "figure",
  "violations",
  "infeasible",
  "feasible",
  "status",
  "summary",
  "cost",
  "result",
  "seed",
  "config",
  "instance",
  "filler",
] as const;

export type Meaning = (typeof MEANINGS)[number];

/** Stands for any unit in brackets, among a heading's phrases. */
export const MEASURED = "(unit)";

/** Phrases that keep their meaning beside a solver's name, as in "Tabu time". They are written without spaces or accents. */
const BESIDE_A_NAME: Partial<Record<Meaning, string>> = {
  figure: `% pct percent percentage time times timelimit runtime walltime cputime elapsed duration zeit laufzeit temps tempo tiempo tijd
    gap gaps rpd arpd rpi deviation dev std stdev stddev sd sigma variance stderr iqr abweichung ecart rank ranking rang
    diff difference delta δ improvement ratio speedup iterations iters evaluations evals generations nodes memory
    lb lowerbound bestbound bks bestknown notes comment comments remark remarks ${MEASURED}`,
  violations:
    "violations violation viol viols hardviolations hardcost hardscore hardconstraints hcv verletzungen violazioni violaciones",
  infeasible: "infeasible",
  feasible: "feasible feasibility feas valid zulassig realisable factible ammissibile",
  status: "status outcome statut stato estado esito",
  summary: `best min minimum worst max maximum mean avg average median geomean bester bestes mittel mittelwert durchschnitt
    meilleur moyenne migliore media mejor promedio gemiddelde`,
  cost: "cost costs totalcost score totalscore objective obj objval kosten zielwert zielfunktionswert cout costo coste custo",
  filler: "s sec secs ms h mb gb pts of to final total value found",
};

/** Phrases that count only in a heading that has no other words: "Branch and bound" is a solver. */
const ALONE: Partial<Record<Meaning, string>> = {
  figure: `t seconds minutes hours cpu wall limit budget deadline moves iter steps restarts threads cores mem ram host machine
    worker node date timestamp ended ending attempts verified error errors note description winner wins place position
    record records competitionbest previousbest bestpublished millis milliseconds known bound opt optimum reference ref target sota stateoftheart initial start spread range var cv ci se p
    n count size runs seeds unfinished failed index idx row unnamed patients occupants days weeks horizon rooms nurses surgeons
    theaters theatres ots mandatory optional admitted scheduled unscheduled delay agemix roomagemix skill skilllevel
    roomskilllevel continuity continuityofcare workload excessivenurseworkload opentheater openoperatingtheater
    surgeontransfer patientdelay electiveunscheduledpatients runid`,
  violations: "hard infeasibilities",
  feasible: "ok success solved",
  status: "state verdict etat zustand termination terminationcondition terminationreason stopreason",
  result:
    "result results total sum value penalty fitness ofv z ub upperbound solution soft gesamt summe totale ergebnis wert resultat valeur",
  seed: "seed randomseed iteration run repetition rep replicate replication repeat trial lauf essai graine seme semilla",
  config: `config configuration team institution solver algorithm algo alg method approach variant heuristic metaheuristic
    strategy model participant algorithmus verfahren methode algorithme algoritmo metodo equipe version sweep`,
  instance: "instance instances inst instanz instancia istanza instantie problem dataset benchmark",
  filler:
    "# id no nr num number name file is the all overall over per in function constraint constraints so far",
};

function index(phrases: Partial<Record<Meaning, string>>): [string, Meaning][] {
  return MEANINGS.flatMap((meaning) =>
    (phrases[meaning]?.split(/\s+/) ?? []).map((phrase): [string, Meaning] => [phrase, meaning]),
  );
}

export const AFFIXES: ReadonlyMap<string, Meaning> = new Map(index(BESIDE_A_NAME));

/** Of two columns with one meaning, that whose phrase comes first here is preferred. */
export const PHRASES: ReadonlyMap<string, Meaning> = new Map([...index(BESIDE_A_NAME), ...index(ALONE)]);

/** The label of a row that sums up the others. */
export const SUMMARY_ROW =
  /^(#|(mean|average|avg|median|geomean|total|sum|overall|best|worst|min|max|std|stdev|sd|gap|rank|ranking|wins|count|mittelwert|durchschnitt|summe|gesamt|moyenne|media|promedio|totale)s?[.:]?( .*)?$)/i;

/** In lower case, and without accents. */
export function fold(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** "TIME_LIMIT", "timeLimit" and "time limit" each have two. */
export const WORD = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{L}+|\d+|[%#]/gu;

/** A set of words that are written with spaces between them. */
export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}
