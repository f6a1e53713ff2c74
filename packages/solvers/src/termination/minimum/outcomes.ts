import { ObjectivePoint } from "../../iteration/objective/objective-point.js";

/** How `minimize` can end, short of a limit. */
export type MinimumOutcome =
  | { readonly status: "converged"; readonly reason: "minimum" | "degenerate-minimum" | "minimum-at-kink" }
  | { readonly status: "stalled"; readonly reason: "no-descent" | "narrow-valley" | "plateau" }
  | NotLowest
  | { readonly status: "stalled"; readonly reason: "indeterminate"; readonly form: string }
  | { readonly status: "diverged"; readonly reason: "pole" | "out-of-range" }
  | { readonly status: "diverged"; readonly reason: "runaway"; readonly direction: Float64Array }
  | { readonly status: "stalled"; readonly reason: "overflow"; readonly outside: Float64Array }
  | { readonly status: "domain-error"; readonly reason: "domain-edge"; readonly outside: Float64Array }
  | { readonly status: "domain-error"; readonly reason: "undefined-start"; readonly outside: Float64Array };

/** A point from which a way down was found. */
export interface NotLowest {
  readonly status: "stalled";
  readonly reason: "saddle" | "maximum" | "not-a-minimum";
  readonly lower: ObjectivePoint;
}

/** The outcome of finding a lower point, of which it keeps a copy. */
export function notLowest(lower: ObjectivePoint, reason: NotLowest["reason"] = "not-a-minimum"): NotLowest {
  return { status: "stalled", reason, lower: new ObjectivePoint(lower.x.length).copy(lower) };
}

/** The outcome of a descent that goes on for ever in a direction. */
export function runaway(direction: Float64Array): MinimumOutcome {
  return { status: "diverged", reason: "runaway", direction };
}
