import type { ParamValue, ParamValues } from "@ihtc/formats";
import type { Curve, Distribution, Effect, GapReference } from "../charts/data.ts";
import type { TuningProgress } from "../charts/tuning-progress.ts";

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
  readonly reference: GapReference;
  /** What the configs' mean gaps and their spreads cover. */
  readonly meanGaps: {
    readonly instances: number;
    /** False if each config covers its own instances, so that the means cannot be compared. */
    readonly isShared: boolean;
    /** If so, only instances with a record count; if not, none has one. */
    readonly toRecords: boolean;
  };
  readonly gaps: readonly GapRow[];
  readonly curves: readonly Curve[];
  readonly effects: readonly Effect[];
  readonly tunings: readonly TuningFacts[];
  readonly componentNames: readonly string[];
  /** The first few of `failureCount`. */
  readonly failures: readonly Failure[];
  readonly failureCount: number;
  /** Sentences on failed attempts of runs that do not count as failed. */
  readonly retries: readonly string[];
  readonly machines: readonly Machine[];
}

export interface SweepFacts {
  readonly name: string;
  readonly imported: boolean;
  readonly source: string;
  readonly created: string;
  readonly solverBuild: string | null;
  readonly note: string | null;
}

export interface ConfigFacts extends Distribution {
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
  readonly fair: boolean;
  /** Never for a pair that is not fair. */
  readonly significant: boolean;
}

export interface GapRow {
  readonly instance: string;
  readonly reference: number | null;
  readonly isRecord: boolean;
  /** In the order of `configs`. `bad` counts infeasible and failed runs. */
  readonly cells: readonly {
    readonly gap: number | null;
    readonly bad: number;
    readonly overBudget: number;
    /** The id of the cheapest run, if it has a schedule. */
    readonly run: number | null;
  }[];
}

/** Percentages are the model's estimates of the cost above that of the best setting. */
export interface TuningFacts {
  readonly sweep: string;
  readonly finished: boolean;
  /** The last that it has reached. */
  readonly stage: string;
  readonly runs: number;
  /** The values with which runs fail. */
  readonly failures: readonly { readonly message: string }[];
  readonly verdict: string;
  readonly best: { readonly config: string; readonly params: ParamValues } | null;
  readonly progress: TuningProgress;
  /** Of the parameters that mattered, the strongest first. */
  readonly importance: readonly {
    readonly param: string;
    readonly percent: number;
    readonly scale: "linear" | "log" | "list";
    readonly curve: readonly { readonly value: ParamValue; readonly percent: number }[];
  }[];
}

export interface Failure {
  readonly run: number;
  readonly config: string;
  readonly instance: string;
  readonly seed: number;
  readonly outcome: string;
  readonly detail: string;
}

/** The runs of one config on one kind of processor. */
export interface Machine {
  readonly config: string;
  readonly cpu: string;
  readonly node: string;
  readonly hosts: readonly string[];
  /** The mean; null if it was not measured. */
  readonly speed: number | null;
  readonly runs: number;
}
