import { project, type Box } from "../model/box.js";
import { axpy, dot, fillGeneric, maxNorm } from "../linear/vector.js";
import { Linearization } from "./linearization.js";
import { Scale } from "../iteration/scale.js";
import { isIdentity, type FixedPointMap } from "../model/fixed-point-map.js";
import { MappedPoint } from "./mapped-point.js";

/** Rounding may leave a fixed point this uncertain, relatively, before I − G′ counts as singular. */
export const UNCERTAINTY = 1e-6;
/** The relative distance at which the residual must change sign around a singular fixed point. */
const BRACKET = 1e-3;
/** Iterates that no longer improve may have built up this many rounding errors, as x ← 1 − 0.999x does. */
const BUILD_UP = 1e4;
/** A map that conserves something does not carry x this many times further out than its first step. */
const DRIFT = 1e6;
/** A residual within this many bounds on its rounding error is rounding error. */
const ROUNDINGS = 4;
/** A probe changes the residual by this many such bounds. */
const PROBE = 64;
/** An unknown is heading for zero if a Newton step would leave less than this share of it. */
const VANISHING = 1e-9;
/** Newton's method looks for a fixed point for so many steps, to this relative accuracy. */
const NEWTON_STEPS = 30;
const NEWTON_TOLERANCE = 1e-10;
/** A residual that it shrinks by this factor is on its way to zero. */
const CONFIRMED = 1e3;

/**
 * Tells a fixed point from a point that merely moves little. The distance to the fixed point is not the
 * residual r = G(x) − x but (I − G′)⁻¹r, which is far larger where the contraction is slow.
 */
export class FixedPointTest {
  /** Its typical sizes are the largest that the unknowns have had, up to 1. */
  readonly scale: Scale;
  private readonly other: MappedPoint;
  private prepared: Linearization | undefined;

  constructor(
    private readonly map: FixedPointMap,
    private readonly box: Box | undefined,
    private readonly start: Float64Array,
    counter: { evaluations: number },
  ) {
    this.scale = new Scale(start.length);
    this.other = new MappedPoint(map, counter);
  }

  /** The relative distance to the fixed point, by the Newton correction. */
  error({ x, residual }: MappedPoint, isStrict: boolean): number {
    const correction = residual.slice();
    this.linearize(x).solve(correction);
    if (!isStrict) return this.scale.relativeSize(correction, x);
    // Only an unknown that is heading for zero is measured against its scale: 1e-20 can be a fixed point too.
    const isZero = (j: number): boolean =>
      Math.abs(x[j] + correction[j]) <= VANISHING * Math.abs(correction[j]);
    return maxNorm(correction.map((step, j) => step && step / (isZero(j) ? this.size(x, j) : x[j])));
  }

  /** How far, relatively, rounding errors in G can move the fixed point. */
  uncertainty(point: MappedPoint): number {
    return this.amplify(point.noise(), point.x);
  }

  /** Whether x is as near a fixed point as rounding allows, and that is near. */
  isFixedToRounding(point: MappedPoint, isStagnant: boolean): boolean {
    const { x, residual } = point;
    const noise = point.noise();
    const uncertainty = this.amplify(noise, x);
    if (uncertainty <= UNCERTAINTY) {
      const allowed = Math.min((isStagnant ? BUILD_UP : ROUNDINGS) * uncertainty, UNCERTAINTY);
      return this.error(point, false) <= allowed && isWithin(residual, noise, BUILD_UP);
    }
    if (!isWithin(residual, noise, ROUNDINGS)) return false;
    if (maxNorm(noise) === 0) return true;
    const idle = this.findIdle(x);
    return (this.isOneOfMany(idle) && !this.hasDrifted(x)) || this.isBracketed(x, idle);
  }

  /**
   * Whether Newton's method takes the residual down to rounding, or by far. A correction that is small beside a
   * timestamp is no proof that there is a fixed point for it to lead to.
   */
  yieldsToNewton(point: MappedPoint): boolean {
    const noise = point.noise();
    if (!this.responds(point, noise)) return false;
    if (isWithin(point.residual, noise, ROUNDINGS)) return true;
    for (const { residual, residualNorm } of this.newtonIterates(point.x)) {
      if (residualNorm <= point.residualNorm / CONFIRMED || isWithin(residual, this.other.noise(), ROUNDINGS))
        return true;
    }
    return false;
  }

  /** The fixed point that Newton's method finds from x, if it does, whether or not it attracts. */
  nearestFixedPoint(x: Float64Array): Float64Array | undefined {
    let last: Float64Array | undefined;
    for (const point of this.newtonIterates(x)) {
      if (last && this.scale.relativeDistance(last, point.x) <= NEWTON_TOLERANCE) {
        const isFixed = point.image.every(
          (value, j) => !this.box || (value >= this.box.lower[j] && value <= this.box.upper[j]),
        );
        return isFixed && this.uncertainty(point) <= UNCERTAINTY ? point.x.slice() : undefined;
      }
      last = point.x.slice();
    }
    return undefined;
  }

  /**
   * Whether the residual moves as far as G′ says on one side at least, over the distance that rounding leaves in
   * doubt. At a multiple fixed point it moves further. Where I − G′ is singular there is no such distance.
   */
  private responds({ x, residual }: MappedPoint, noise: Float64Array): boolean {
    const { other, scale } = this;
    const expected = noise.map((error) => PROBE * error);
    const step = expected.slice();
    this.linearize(x).solve(step);
    const length = scale.relativeSize(step, x);
    if (!(length > Number.EPSILON && length <= PROBE * UNCERTAINTY)) return true;
    const wanted = expected.map((value, j) => value / this.size(x, j));
    return [1, -1].some((side) => {
      const probe = x.map((value, j) => value - side * step[j]);
      project(probe, this.box);
      other.moveTo(probe);
      const change = other.residual.map((value, j) => (side * (value - residual[j])) / this.size(x, j));
      return dot(change, wanted) >= dot(wanted, wanted) / ROUNDINGS;
    });
  }

  /** x, and the iterates of Newton's method from it, as far as G is finite. Each is valid until the next. */
  private *newtonIterates(x: Float64Array): Generator<MappedPoint> {
    const { other } = this;
    const next = x.slice();
    for (let count = 0; count <= NEWTON_STEPS && other.moveTo(next); count++) {
      yield other;
      const correction = other.residual.slice();
      this.linearize(next).solve(correction);
      axpy(1, correction, next);
      project(next, this.box);
    }
  }

  linearize(x: Float64Array): Linearization {
    this.prepared ??= new Linearization(this.map, x);
    this.prepared.moveTo(x);
    return this.prepared;
  }

  private size(x: Float64Array, j: number): number {
    return this.scale.size(x[j], j);
  }

  /** How far, relatively, errors of these sizes in G move its fixed point: if all alike, or of mixed signs. */
  private amplify(errors: Float64Array, x: Float64Array): number {
    const linearization = this.linearize(x);
    const [alike, mixed] = [errors.slice(), new Float64Array(x.length)];
    fillGeneric(mixed);
    for (let j = 0; j < x.length; j++) mixed[j] *= errors[j];
    linearization.solve(alike);
    linearization.solve(mixed);
    return Math.max(this.scale.relativeSize(alike, x), this.scale.relativeSize(mixed, x));
  }

  /**
   * Whether I − G′ is singular because the map conserves something, as a Markov chain does. Then it is singular
   * at the start too, and no unknown is idle by accident. Along an asymptote, as of x + 1/x, one or the other fails.
   */
  private isOneOfMany(idle: readonly number[]): boolean {
    const { start } = this;
    const roundings = start.map((_, j) => Number.EPSILON * this.size(start, j));
    return !(this.amplify(roundings, start) <= UNCERTAINTY) && idle.every((j) => isIdentity(this.map, j));
  }

  /** Whether x is so far out that rounding may hide a steady drift, as that of x = y + 1; y = x. */
  private hasDrifted(x: Float64Array): boolean {
    const { other, start } = this;
    other.moveTo(start);
    return maxNorm(x) > DRIFT * Math.max(maxNorm(start), maxNorm(other.image));
  }

  /** The unknowns whose row of I − G′ vanishes, so that to first order G leaves them as they are. */
  private findIdle(x: Float64Array): number[] {
    const direction = new Float64Array(x.length);
    fillGeneric(direction);
    for (let j = 0; j < x.length; j++) direction[j] *= this.size(x, j);
    const image = direction.slice();
    this.linearize(x).multiply(image);
    return [...x.keys()].filter(
      (j) => Math.abs(image[j] - direction[j]) <= UNCERTAINTY * Math.abs(direction[j]),
    );
  }

  /** Whether the residuals of the idle unknowns change sign across x, as that of x − (x − 1)³ does at 1. */
  private isBracketed(x: Float64Array, idle: readonly number[]): boolean {
    const { other } = this;
    const [ahead, behind] = [BRACKET, -BRACKET].map((distance) => {
      const point = x.slice();
      for (const j of idle) point[j] += distance * this.size(x, j);
      project(point, this.box);
      other.moveTo(point);
      const noise = other.noise();
      return other.residual.map((value, j) => (Math.abs(value) > noise[j] ? Math.sign(value) : 0));
    });
    return idle.length > 0 && idle.every((j) => ahead[j] * behind[j] < 0);
  }
}

function isWithin(residual: Float64Array, noise: Float64Array, factor: number): boolean {
  return residual.every((value, j) => value === 0 || Math.abs(value) <= factor * noise[j]);
}
