import type { Evidence, Observation } from "./evidence.js";
import { Examination, gap, isGross, isRuinous } from "./examination.js";
import type { FunctionClaim } from "./function-claim.js";
import type { CheckProblem } from "./problem.js";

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

  /** The conflicts that show a mistake, the surest first; or undefined if that cannot be told. */
  mistakes(entry: number, evidence: Evidence): Observation[] | undefined {
    const { conflicts, agreements } = evidence;
    if (conflicts.length === 0) return [];
    const examination = new Examination(this.problem, this.claim, entry, agreements, this.scales);
    const suspects = conflicts.filter((seen) => !examination.mayOverflow(seen));
    const isRuined =
      agreements.length === 0 && conflicts.filter(isRuinous).length > NEARLY_ALL * this.pointCount;
    if (isRuined) return conflicts;
    if (this.spent > BUDGET) return suspects.every((seen) => examination.isNegligible(seen)) ? [] : undefined;
    const size = (seen: Observation): number => Math.min(gap(seen), Number.MAX_VALUE) || Number.MAX_VALUE;
    const largest = suspects.toSorted((a, b) => size(b) - size(a));
    const byScale = [...new Set([0, ...suspects.map(({ scale }) => scale)])].map((scale) =>
      suspects.filter((seen) => seen.scale === scale),
    );
    const chosen = new Set([...byScale, largest].flatMap((group) => group.slice(0, EXAMINED)));
    const witness = [...chosen].find((seen) => !examination.isRounding(seen));
    this.spent += examination.calls * this.problem.exact.length;
    if (!witness) return [];
    // A function that is noisy even at ordinary points approximates, and may be expected to fail at extreme ones.
    const ordinary = suspects.filter(({ scale }) => scale === 0);
    const approximates = witness.scale === undefined && ordinary.length > 1 && !ordinary.some(isGross);
    return approximates ? undefined : [witness, ...suspects.filter((seen) => seen !== witness)];
  }
}
