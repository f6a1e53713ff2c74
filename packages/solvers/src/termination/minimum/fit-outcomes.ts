/** How `fit` can end, short of a limit. */
export type FitOutcome =
  | { readonly status: "converged"; readonly reason: "minimum" }
  | { readonly status: "stalled"; readonly reason: "no-descent" | "lost-in-rounding" }
  | { readonly status: "stalled"; readonly reason: "indeterminate"; readonly form: string }
  | {
      readonly status: "stalled";
      readonly reason: "large-offset";
      readonly column: string;
      readonly offset: number;
    }
  | { readonly status: "singular"; readonly reason: "collapsed" }
  | {
      readonly status: "singular";
      readonly reason: "plateau";
      readonly parameters: readonly number[];
      readonly x: Float64Array;
    }
  | { readonly status: "diverged"; readonly reason: "runaway"; readonly parameters: readonly number[] }
  | { readonly status: "domain-error"; readonly reason: "undefined-start"; readonly fault: string };
