/** What the test for a root can say of a point whose residuals are all within rounding error. */
export type Verdict =
  | { readonly status: "converged"; readonly reason: "root" | "within-tolerance" }
  | { readonly status: "diverged"; readonly reason: "asymptote" }
  | { readonly status: "stalled"; readonly reason: "jump"; readonly row: number }
  | {
      readonly status: "stalled";
      readonly reason: "indeterminate";
      readonly row: number;
      readonly quotient?: string;
    };

export const ROOT: Verdict = { status: "converged", reason: "root" };
export const WITHIN_TOLERANCE: Verdict = { status: "converged", reason: "within-tolerance" };
/** The residual only dwindles towards zero, as e⁻ˣ does, until rounding hides it. */
export const ASYMPTOTE: Verdict = { status: "diverged", reason: "asymptote" };

/** The verdict beside a 0/0 in equation `row`, if there is one. */
export function indeterminate(row: number | undefined): Verdict | undefined {
  return row === undefined ? undefined : { status: "stalled", reason: "indeterminate", row };
}
