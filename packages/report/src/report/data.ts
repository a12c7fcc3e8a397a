/** All that a report shows, already summed up: its size does not grow with the number of runs. */
export interface ReportData {
  readonly sweeps: readonly SweepFacts[];
  readonly totals: { readonly configs: number; readonly instances: number; readonly runs: number };
  readonly verdict: string;
  readonly notes: readonly string[];
  readonly friedman: string | null;
  /** Best first. The report may hold fewer than the total. */
  readonly configs: readonly ConfigFacts[];
  readonly pairs: readonly PairFacts[];
  /** What gaps are measured from: published records, the best cost in these runs, or some of each. */
  readonly reference: "record" | "best" | "mixed";
  /** What the configs' mean gaps and their spreads cover. */
  readonly meanGaps: {
    readonly instances: number;
    /** False if the configs have no instance in common, so that each covers its own. */
    readonly isShared: boolean;
    /** If so, only instances with a record count; if not, none has one. */
    readonly toRecords: boolean;
  };
  readonly gaps: readonly GapRow[];
  readonly curves: readonly Curve[];
  readonly effects: readonly Effect[];
  readonly componentNames: readonly string[];
  /** The first few of `failureCount`. */
  readonly failures: readonly Failure[];
  readonly failureCount: number;
  readonly machines: readonly Machine[];
}

export interface SweepFacts {
  readonly name: string;
  readonly imported: boolean;
  readonly source: string;
  readonly created: string;
  readonly solverBuild: string | null;
}

export interface ConfigFacts {
  readonly label: string;
  readonly verified: boolean;
  readonly budget: string | null;
  /** Its parameters or its command. */
  readonly settings: string;
  readonly builds: readonly string[];
  readonly meanRank: number | null;
  readonly feasible: number;
  readonly infeasible: number;
  readonly failed: number;
  readonly unfinished: number;
  readonly overBudget: number;
  /** Over the instances, of the gap of the mean cost. Gaps are in percent. */
  readonly meanGap: number | null;
  /** The minimum, the quartiles and the maximum of the same gaps. */
  readonly spread: readonly number[] | null;
  /** Mean weighted costs, in the order of `componentNames`; null without a verified feasible run. */
  readonly components: readonly number[] | null;
}

export interface PairFacts {
  readonly a: string;
  readonly b: string;
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  readonly percent: number | null;
  readonly interval: readonly [number, number] | null;
  readonly pHolm: number;
  readonly significant: boolean;
}

export interface GapRow {
  readonly instance: string;
  readonly reference: number | null;
  readonly isRecord: boolean;
  readonly isInMean: boolean;
  /** In the order of `configs`. `bad` counts infeasible and failed runs. */
  readonly cells: readonly {
    readonly gap: number | null;
    readonly bad: number;
    readonly overBudget: number;
  }[];
}

export interface Curve {
  readonly config: string;
  /** How many runs it sums up. */
  readonly runs: number;
  readonly points: readonly { readonly seconds: number; readonly gap: number }[];
}

export interface Effect {
  readonly sweep: string;
  readonly parameter: string;
  /** False if no two configs differ in this parameter alone. */
  readonly isolated: boolean;
  /** On how many every compared config has a gap. The means cover these. */
  readonly instances: number;
  readonly levels: readonly {
    readonly value: string;
    readonly mean: number;
    readonly gaps: readonly number[];
  }[];
}

export interface Failure {
  readonly config: string;
  readonly instance: string;
  readonly seed: number;
  readonly outcome: string;
  readonly detail: string;
}

export interface Machine {
  readonly cpu: string;
  readonly node: string;
  readonly hosts: number;
  readonly runs: number;
}
