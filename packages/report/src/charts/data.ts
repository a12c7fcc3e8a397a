// What the charts are drawn from. Gaps are in percent.

/** What gaps are measured from: published records, the best cost in these runs, or some of each. */
export type GapReference = "record" | "best" | "mixed";

/** A config's gaps over the instances, each of its mean cost there. */
export interface Distribution {
  readonly label: string;
  readonly meanGap: number | null;
  /** The minimum, the quartiles and the maximum. */
  readonly spread: readonly number[] | null;
  readonly dots: readonly { readonly instance: string; readonly gap: number }[];
}

export interface Curve {
  readonly config: string;
  /** Among all the configs, from 0 for the best. */
  readonly place: number;
  /** How many runs it sums up. */
  readonly runs: number;
  /** True for a command, whose trace nobody has verified. */
  readonly isClaimed: boolean;
  readonly points: readonly { readonly seconds: number; readonly gap: number }[];
}

export interface Effect {
  readonly sweep: string;
  readonly parameter: string;
  /** False if no two configs differ in this parameter alone. */
  readonly isolated: boolean;
  /** False if a value is no number, so that the values have no order. */
  readonly isOrdered: boolean;
  /** On how many every compared config has a gap. The means cover these. */
  readonly instances: number;
  readonly levels: readonly {
    readonly value: string;
    readonly mean: number;
    readonly gaps: readonly number[];
  }[];
}

export interface RankDiagram {
  /** Best first. */
  readonly configs: readonly { readonly label: string; readonly meanRank: number }[];
  /** Rising positions in `configs`. Two configs share a group if, and only if, the test cannot tell them apart. */
  readonly groups: readonly (readonly number[])[];
}

export interface PerformanceProfile {
  readonly config: string;
  /** From each gap on, this percentage of the runs is within it. */
  readonly steps: readonly { readonly gap: number; readonly percent: number }[];
}

/** How one config did on one instance. It has no cost and no gap if none of its runs is feasible. */
export interface ScatterSide {
  readonly cost: number | null;
  readonly gap: number | null;
  readonly runs: number;
  /** Infeasible or failed. */
  readonly badRuns: number;
}

export interface ScatterPoint {
  readonly instance: string;
  readonly a: ScatterSide;
  readonly b: ScatterSide;
}

export interface Scatter {
  readonly a: string;
  readonly b: string;
  readonly points: readonly ScatterPoint[];
  readonly reference: GapReference;
}

export interface TargetCurve {
  readonly config: string;
  /** True if a time rests on a command's own trace. */
  readonly isClaimed: boolean;
  /** When its longest feasible run ended. */
  readonly lastSeconds: number;
  /** From each time on, this percentage of the runs has reached the gap. */
  readonly steps: readonly { readonly seconds: number; readonly percent: number }[];
}

export interface Target {
  readonly gap: number;
  readonly curves: readonly TargetCurve[];
  readonly reference: GapReference;
}

/** All that a figure for a paper shows. Configs come best first. */
export type FigureData =
  | { readonly kind: "gaps"; readonly configs: readonly Distribution[]; readonly reference: GapReference }
  | { readonly kind: "convergence"; readonly curves: readonly Curve[]; readonly reference: GapReference }
  | ({ readonly kind: "ranks" } & RankDiagram)
  | ({ readonly kind: "scatter" } & Scatter)
  | ({ readonly kind: "target" } & Target)
  | { readonly kind: "profile"; readonly profiles: readonly PerformanceProfile[] }
  | { readonly kind: "effects"; readonly effects: readonly Effect[]; readonly reference: GapReference };
