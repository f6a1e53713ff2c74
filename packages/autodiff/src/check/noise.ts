// Telling a function's own rounding from a mistake. A mistake varies smoothly from point to point. Rounding
// jitters, or, where every digit is lost, is joined to the points of agreement by a stretch that jitters.
import type { NodeId } from "@zeroset/expr";
import { PointEvaluator, type Decades } from "./point-evaluator.js";
import { refutes, type Evidence, type Observation } from "./evidence.js";
import { BLUR, allowance, type FunctionClaim } from "./function-claim.js";
import type { CheckProblem } from "./problem.js";
import { ORDINARY_POINTS } from "./sampler.js";

/** Past this many powers of ten, an equal form may overflow: it need only take a fourth power. */
const OVERFLOW_DECADES = 75;
/** A sum drops a term only if one of them is about this many powers of ten from 1. */
const ABSORBING_DECADES = 7;
/** Relative differences in this band are large enough to measure, and leave digits to jitter. */
const BAND = { low: 1e-7, high: 1e-3 };
/** The relative spacings at which to look for jitter, and the uneven places at each. */
const SPACINGS = [1e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2];
const PLACES = [-5.3, -4.1, -3.4, -2.2, -1.3, -0.6, 0, 0.7, 1.6, 2.3, 3.5, 4.2, 5.1];
/** Over all spacings, a kink, a jump or a bump turns fewer times than this. */
const TURNS_OF_NOISE = 4;
/** A turn counts if it is this share of the difference, along a line on which the derivative changes by less than that. */
const LEAST_TURN = 1 / 256;
const MUCH_CHANGE = 0.1;
/** The rounding of an entry, as a share of its usual size. */
const NEGLIGIBLE = 64 * Number.EPSILON;
/** Where every point has extreme intermediates, those within this many powers of ten of the least count as usual. */
const TAME_MARGIN = 3;
/** Rounding does not ruin a claim at this share of all points. */
const NEARLY_ALL = 0.9;
/** Of an entry's conflicts, this many of the first at each scale, and of the largest, are examined. */
const EXAMINED = 6;
/** From a conflict, the ways to this many agreements are searched, and the way to one of order 1. */
const PATHS = 3;
/** A band too narrow for these is not the loss of digits, but the rounding about a zero of the derivative. */
const HALVINGS = 14;
/** Entries that the function may be asked to compute for these examinations, in one check. */
const BUDGET = 1e8;

const gap = ({ claimed, exact }: Observation): number => Math.abs(claimed - exact);
/** Infinite where the claim has no value. */
const share = (seen: Observation): number =>
  Number.isFinite(seen.claimed) ? gap(seen) / Math.abs(seen.exact) || 0 : Infinity;

const extremity = ({ above, below }: Decades): number => Math.max(above, below);

/** At a scale of the formula's own, its values are extreme only by the choice of units, and that hides no term. */
const isAtOwnScale = ({ scale = 0 }: Observation): boolean => scale > 0;

/** Halfway in magnitude, unless zero lies between. */
function halfway(a: number, b: number): number {
  return a * b > 0 && a !== b ? Math.sign(a) * Math.sqrt(a * b) : (a + b) / 2;
}

/** How often a sequence changes direction by more than `least`. */
function turns(values: readonly number[], least: number): number {
  const moves = values
    .slice(1)
    .map((value, k) => value - values[k])
    .filter((move) => Math.abs(move) > least);
  return moves.slice(1).filter((move, k) => move > 0 !== moves[k] > 0).length;
}

/** Examines the conflicts of one entry. */
class Examination {
  calls = 0;
  private readonly evaluator: PointEvaluator;
  private readonly residual: NodeId;
  private readonly equation: PointEvaluator;
  /** The largest value that the claim gets right without extreme intermediates. */
  private readonly peak: number;

  constructor(
    private readonly problem: CheckProblem,
    private readonly claim: FunctionClaim,
    private readonly entry: number,
    private readonly agreements: readonly Observation[],
  ) {
    this.evaluator = new PointEvaluator(problem, [problem.exact[entry]]);
    this.residual = problem.residuals[Math.floor(entry / problem.unknowns.length)];
    this.equation = new PointEvaluator(problem, [this.residual]);
    const decades = agreements.map(({ x }) => this.decades(x));
    const isTame = (reach: (each: Decades) => number): boolean[] => {
      const limit = Math.max(ABSORBING_DECADES, Math.min(...decades.map(reach)) + TAME_MARGIN);
      return decades.map((each) => reach(each) <= limit);
    };
    // Tiny constants make every point extreme, and must not let a huge exponential pass for usual.
    const [overall, inGrowth] = [isTame(extremity), isTame(({ exponential }) => exponential)];
    this.peak = Math.max(
      0,
      ...agreements.map(({ exact }, k) => (overall[k] && inGrowth[k] ? Math.abs(exact) : 0)),
    );
  }

  /** Where ours underflows, an equal form may overflow; but then it gives nothing, or loses a tiny term. */
  mayOverflow(seen: Observation): boolean {
    const { above, below } = this.decades(seen.x);
    if (!Number.isFinite(seen.claimed)) {
      this.equation.moveTo(seen.x);
      const whole = this.equation.decades(this.residual);
      return Math.max(above, below, whole.above, whole.below) > OVERFLOW_DECADES;
    }
    if (isAtOwnScale(seen) && seen.claimed !== 0) return false;
    const isLost = seen.claimed === 0 || gap(seen) < 10 ** -OVERFLOW_DECADES;
    return above > OVERFLOW_DECADES || (below > OVERFLOW_DECADES && isLost);
  }

  /** Whether the difference is below the rounding of the entry at its usual size. */
  isNegligible(seen: Observation): boolean {
    return gap(seen) <= NEGLIGIBLE * this.peak;
  }

  isRounding(seen: Observation): boolean {
    const isNoise = (other: Observation): boolean =>
      (!isAtOwnScale(seen) && this.isAbsorbed(other)) || this.jitters(other);
    if (share(seen) <= BAND.high) return isNoise(seen);
    if (seen.claimed === 0 ? isNoise(seen) : this.jitters(seen)) return true;
    const branches = this.movedTo(seen.x).branches();
    return this.nearestAgreements(seen.x, branches).some(({ x }) => {
      const between = this.pointInBand(seen.x, x, branches);
      return between !== undefined && isNoise(between);
    });
  }

  /** Whether the difference may be a small term that a sum inside the claim has dropped. */
  private isAbsorbed(seen: Observation): boolean {
    return this.isNegligible(seen) && extremity(this.decades(seen.x)) > ABSORBING_DECADES;
  }

  private decades(x: Float64Array): Decades {
    return this.movedTo(x).decades(this.problem.exact[this.entry]);
  }

  private movedTo(x: Float64Array): PointEvaluator {
    this.evaluator.moveTo(x, BLUR);
    return this.evaluator;
  }

  /** Both values at x, if it is in bounds and on the given branches, and the derivative is known there. */
  private observe(x: Float64Array, branches: string): (Observation & { agrees: boolean }) | undefined {
    const { lower, upper, exact } = this.problem;
    if (x.some((value, j) => value < lower[j] || value > upper[j])) return undefined;
    const reading = this.movedTo(x).read(exact[this.entry]);
    if (this.evaluator.branches() !== branches || !Number.isFinite(reading.value)) return undefined;
    this.calls++;
    const claimed = this.claim.at(x)[this.entry];
    const agrees = !refutes(reading, allowance(claimed, reading));
    return { x, claimed, exact: reading.value, rounding: 0, agrees };
  }

  /** Whether the difference goes up and down along a line too short for the derivative itself to change much. */
  private jitters(seen: Observation): boolean {
    if (!Number.isFinite(seen.claimed)) return false;
    const { lower, upper } = this.problem;
    const branches = this.movedTo(seen.x).branches();
    // Each coordinate moves at its own rate, so that their ratios change too.
    const rates = seen.x.map((value, j) => (lower[j] === upper[j] ? 0 : value * Math.cos(j)));
    const { lo, hi } = this.evaluator.read(this.problem.exact[this.entry]);
    const muchChange = MUCH_CHANGE * Math.abs(seen.exact) + 4 * (hi - lo);
    let turned = 0;
    for (const spacing of SPACINGS) {
      const line = PLACES.map((place) => seen.x.map((value, j) => value + place * spacing * rates[j]));
      const nearby = line.flatMap((x) => this.observe(x, branches) ?? []);
      const differences = nearby.map(({ claimed, exact }) => claimed - exact);
      turned += turns(differences, LEAST_TURN * gap(seen));
      if (turned >= TURNS_OF_NOISE) return true;
      if (nearby.some(({ exact }) => Math.abs(exact - seen.exact) > muchChange)) break;
    }
    return false;
  }

  private nearestAgreements(x: Float64Array, branches: string): Observation[] {
    const distance = (other: Observation): number =>
      other.x.reduce((sum, value, j) => sum + Math.abs(Math.asinh(value) - Math.asinh(x[j])), 0);
    const nearest = this.agreements
      .filter((other) => this.movedTo(other.x).branches() === branches)
      .sort((a, b) => distance(a) - distance(b));
    return [
      ...nearest.slice(0, PATHS),
      ...nearest
        .slice(PATHS)
        .filter(({ scale }) => scale === 0)
        .slice(0, 1),
    ];
  }

  /** Bisects between a conflict and an agreement, for a point whose difference is in the band. */
  private pointInBand(
    conflict: Float64Array,
    agreement: Float64Array,
    branches: string,
  ): Observation | undefined {
    let [bad, good] = [conflict, agreement];
    for (let halving = 0; halving < HALVINGS; halving++) {
      const middle = bad.map((value, j) => halfway(value, good[j]));
      const seen = this.observe(middle, branches);
      if (seen && !seen.agrees && share(seen) >= BAND.low && share(seen) <= BAND.high) return seen;
      if (seen && (seen.agrees || share(seen) < BAND.high)) good = middle;
      else bad = middle;
    }
    return undefined;
  }
}

/** Decides which conflicts with a function are mistakes. */
export class NoiseFilter {
  private spent = 0;

  constructor(
    private readonly problem: CheckProblem,
    private readonly claim: FunctionClaim,
    private readonly pointCount: number,
  ) {}

  /** The conflicts that show a mistake, the surest first; or undefined if there was no time to tell. */
  mistakes(entry: number, evidence: Evidence): Observation[] | undefined {
    const { conflicts, agreements } = evidence;
    if (conflicts.length === 0) return [];
    const examination = new Examination(this.problem, this.claim, entry, agreements);
    const suspects = conflicts.filter((seen) => !examination.mayOverflow(seen));
    const isGross =
      agreements.length === 0 &&
      conflicts.filter((seen) => share(seen) > BAND.high).length > NEARLY_ALL * this.pointCount;
    if (isGross) return conflicts;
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
