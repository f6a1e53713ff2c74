import type { Evidence, Observation } from "./evidence.js";
import { Examination, gap, isGross } from "./examination.js";
import type { FunctionClaim } from "./function-claim.js";
import type { CheckProblem } from "./problem.js";
import { ORDINARY_POINTS } from "./test-points.js";

/** Rounding does not ruin a claim at this share of all points. */
const NEARLY_ALL = 0.9;
/** Of an entry's conflicts, this many of the first at each scale, and of the largest, are examined. */
const EXAMINED = 6;
/** Entries that the function may be asked to compute for these examinations, in one check. */
const BUDGET = 1e8;

/** Decides which conflicts with a function are mistakes. */
export class NoiseFilter {
  private spent = 0;

  constructor(
    private readonly problem: CheckProblem,
    private readonly claim: FunctionClaim,
    private readonly pointCount: number,
    private readonly scales: readonly Float64Array[],
  ) {}

  /** The conflicts that show a mistake, the surest first; or undefined if there was no time to tell. */
  mistakes(entry: number, evidence: Evidence): Observation[] | undefined {
    const { conflicts, agreements } = evidence;
    if (conflicts.length === 0) return [];
    const examination = new Examination(this.problem, this.claim, entry, agreements, this.scales);
    const suspects = conflicts.filter((seen) => !examination.mayOverflow(seen));
    const isRuined =
      agreements.length === 0 && conflicts.filter(isGross).length > NEARLY_ALL * this.pointCount;
    if (isRuined) return conflicts;
    if (this.spent > BUDGET) {
      // Rounding seldom shows at every point of order 1.
      if (!evidence.agreesAt(0) && suspects.length >= ORDINARY_POINTS) return suspects;
      return suspects.every((seen) => examination.isNegligible(seen)) ? [] : undefined;
    }
    const size = (seen: Observation): number => Math.min(gap(seen), Number.MAX_VALUE) || Number.MAX_VALUE;
    const largest = suspects.toSorted((a, b) => size(b) - size(a));
    const byScale = [...new Set(suspects.map(({ scale }) => scale))].map((scale) =>
      suspects.filter((seen) => seen.scale === scale),
    );
    const chosen = new Set([...byScale, largest].flatMap((group) => group.slice(0, EXAMINED)));
    const witness = [...chosen].find((seen) => !examination.isRounding(seen));
    this.spent += examination.calls * this.problem.exact.length;
    return witness ? [witness, ...suspects.filter((seen) => seen !== witness)] : [];
  }
}
