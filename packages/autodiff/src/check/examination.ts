// Telling a function's own rounding from a mistake. A mistake varies smoothly from point to point. Rounding
// jitters, or, where every digit is lost, is joined to the points of agreement by a stretch that jitters.
import { Extremity } from "./extremity.js";
import { PointEvaluator } from "./point-evaluator.js";
import { refutes, type Observation } from "./evidence.js";
import { BLUR, allowance, type FunctionClaim } from "./function-claim.js";
import type { CheckProblem } from "./problem.js";
import { scaleOf } from "./scales.js";

/** Past this many powers of ten, an equal form may overflow: it need only take a fourth power. */
const OVERFLOW_DECADES = 75;
/** A sum drops a term only if one of them is about this many powers of ten from its usual size. */
const ABSORBING_DECADES = 7;
/** Relative differences in this band are large enough to measure, and leave digits to jitter. */
const BAND = { low: 1e-7, high: 1e-3 };
/** The relative spacings at which to look for jitter, and the uneven places at each. */
const SPACINGS = [1e-14, 1e-12, 1e-10, 1e-8, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2];
const PLACES = [-5.3, -4.1, -3.4, -2.2, -1.3, -0.6, 0, 0.7, 1.6, 2.3, 3.5, 4.2, 5.1];
/** The multiples of x at which to look for swings, and the factor within which a rounding error grows with them. */
const DOUBLINGS = Array.from({ length: 25 }, (_, k) => 2 ** (k - 12));
const PACE = 32;
/** Over all spacings, a kink, a jump or a bump turns fewer times than this. */
const TURNS_OF_NOISE = 4;
/** A turn counts if it is this share of the difference, along a line on which the derivative changes by less than that. */
const LEAST_TURN = 1 / 256;
const MUCH_CHANGE = 0.1;
/** The rounding of an entry, as a share of its usual size. */
const NEGLIGIBLE = 64 * Number.EPSILON;
/** From a conflict, the ways to this many agreements are searched, and the way to one of order 1. */
const PATHS = 3;
/** More powers of ten than the doubles span. */
const THROUGH_ZERO = 1000;
/** A band too narrow for these is not the loss of digits, but the rounding about a zero of the derivative. */
const HALVINGS = 14;

export const gap = ({ claimed, exact }: Observation): number => Math.abs(claimed - exact);
/** Infinite where the claim has no value. */
const share = (seen: Observation): number =>
  Number.isFinite(seen.claimed) ? gap(seen) / Math.abs(seen.exact) || 0 : Infinity;

export const isGross = (seen: Observation): boolean => share(seen) > BAND.high;
export const isRuinous = (seen: Observation): boolean => share(seen) > MUCH_CHANGE;

/** Halfway in magnitude, unless zero lies between. */
function halfway(a: number, b: number): number {
  const isOneSided = Math.sign(a) * Math.sign(b) > 0 && a !== b;
  return isOneSided ? Math.sign(a) * Math.sqrt(Math.abs(a)) * Math.sqrt(Math.abs(b)) : (a + b) / 2;
}

/** In powers of ten. A way through zero is longer than any other. */
function distance(x: Float64Array, y: Float64Array): number {
  const apart = (a: number, b: number): number =>
    a === b ? 0 : a / b > 0 ? Math.abs(Math.log10(a / b)) : THROUGH_ZERO;
  return x.reduce((sum, value, j) => sum + apart(value, y[j]), 0);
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
export class Examination {
  calls = 0;
  private readonly evaluator: PointEvaluator;
  private readonly ofEntry: Extremity;
  private readonly ofEquation: Extremity;
  /** The largest value that the claim gets right without extreme intermediates. */
  private readonly peak: number;

  constructor(
    private readonly problem: CheckProblem,
    private readonly claim: FunctionClaim,
    private readonly entry: number,
    private readonly agreements: readonly Observation[],
    private readonly scales: readonly Float64Array[],
  ) {
    const { exact, residuals, unknowns } = problem;
    this.evaluator = new PointEvaluator(problem, [exact[entry]]);
    this.ofEntry = new Extremity(problem, exact[entry], scales);
    this.ofEquation = new Extremity(problem, residuals[Math.floor(entry / unknowns.length)], scales);
    const tame = agreements.filter(({ x }) => this.ofEntry.at(x).offScale <= ABSORBING_DECADES);
    this.peak = Math.max(0, ...tame.map(({ exact }) => Math.abs(exact)));
  }

  /** Where ours is extreme, an equal form may overflow. It then gives nothing, or off the formula's scales anything. */
  mayOverflow(seen: Observation): boolean {
    const { above, below, offScale } = this.ofEntry.at(seen.x);
    if (!Number.isFinite(seen.claimed)) {
      const whole = this.ofEquation.at(seen.x);
      return Math.max(above, below, whole.above, whole.below) > OVERFLOW_DECADES;
    }
    return above > OVERFLOW_DECADES && (offScale > ABSORBING_DECADES || seen.claimed === 0);
  }

  /** Whether the difference is below the rounding of the entry at its usual size. */
  isNegligible(seen: Observation): boolean {
    return gap(seen) <= NEGLIGIBLE * this.peak;
  }

  isRounding(seen: Observation): boolean {
    // Only far from the formula's own scales can a sum inside the claim drop a small term without jitter.
    const isFar = this.ofEntry.at(seen.x).offScale > ABSORBING_DECADES;
    const isNoise = (other: Observation): boolean =>
      (isFar && this.isNegligible(other)) || this.jitters(other) || this.swings(other);
    if (!isGross(seen) && this.agreements.length > 0 && this.isRemote(seen.x)) return true;
    if (seen.claimed === 0 ? isNoise(seen) : this.jitters(seen) || this.swings(seen)) return true;
    const branches = this.movedTo(seen.x).branches();
    return this.nearestAgreements(seen.x, branches).some(({ x }) => {
      const between = this.pointInBand(seen.x, x, branches);
      return between !== undefined && isNoise(between);
    });
  }

  /** Whether x itself is far from every scale. Rounding there may come in steps too long to show as jitter. */
  private isRemote(x: Float64Array): boolean {
    const own = scaleOf(x);
    return this.scales.every((scale) =>
      scale.some((decades, j) => Math.abs(decades - own[j]) > ABSORBING_DECADES),
    );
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
    const phases = this.evaluator.phases();
    let turned = 0;
    for (const spacing of SPACINGS) {
      const line = PLACES.map((place) => seen.x.map((value, j) => value + place * spacing * rates[j]));
      // A wave that was left out turns too, along a line that is as long as its period.
      const shifted = this.movedTo(line[0]).phases();
      if (shifted.some((phase, k) => Math.abs(phase - phases[k]) > MUCH_CHANGE)) break;
      const nearby = line.flatMap((x) => this.observe(x, branches) ?? []);
      const differences = nearby.map(({ claimed, exact }) => claimed - exact);
      turned += turns(differences, LEAST_TURN * gap(seen));
      if (turned >= TURNS_OF_NOISE) return true;
      if (nearby.some(({ exact }) => Math.abs(exact - seen.exact) > muchChange)) break;
    }
    return false;
  }

  /**
   * Whether a slight difference grows as x does, and keeps changing sign. In (a + x) − x the rounding of a is the same
   * for every x between two powers of 2, so that no short line shows it.
   */
  private swings(seen: Observation): boolean {
    if (isGross(seen)) return false;
    const branches = this.movedTo(seen.x).branches();
    const signs = DOUBLINGS.flatMap((factor) => {
      const other = this.observe(
        seen.x.map((value) => factor * value),
        branches,
      );
      const keepsPace = other && Math.abs(Math.log(share(other) / share(seen) / factor)) < Math.log(PACE);
      return keepsPace ? [Math.sign(other.claimed / other.exact - 1)] : [];
    });
    return turns(signs, 0) >= TURNS_OF_NOISE;
  }

  private nearestAgreements(x: Float64Array, branches: string): Observation[] {
    const nearest = this.agreements
      .filter((other) => this.movedTo(other.x).branches() === branches)
      .sort((a, b) => distance(a.x, x) - distance(b.x, x));
    const ordinary = nearest.slice(PATHS).filter(({ scale }) => scale === 0);
    return [...nearest.slice(0, PATHS), ...ordinary.slice(0, 1)];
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
