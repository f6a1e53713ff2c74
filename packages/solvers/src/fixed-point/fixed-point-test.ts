import { project, type Box } from "../model/box.js";
import { axpy, fillGeneric, maxNorm } from "../linear/vector.js";
import { Linearization } from "./linearization.js";
import type { FixedPointMap } from "../model/fixed-point-map.js";
import { MappedPoint } from "./mapped-point.js";

/** Rounding may leave a fixed point this uncertain, relatively, before I − G′ counts as singular. */
export const UNCERTAINTY = 1e-6;
/** The relative distance at which the residual must change sign around a singular fixed point. */
const BRACKET = 1e-3;
/** Iterates that no longer improve may have built up this many rounding errors, as x ← 1 − 0.999x does. */
const BUILD_UP = 1e4;
/** A map that conserves something does not carry x this many times further out than its first step. */
const DRIFT = 1e6;
const NEWTON_STEPS = 30;

/**
 * Tells a fixed point from a point that merely moves little. The distance to the fixed point is not the
 * residual r = G(x) − x but (I − G′)⁻¹r, which is far larger where the contraction is slow.
 */
export class FixedPointTest {
  /** The largest size that each unknown has had, up to 1: the scale against which it counts as zero. */
  readonly scale: Float64Array;
  private readonly other: MappedPoint;
  private prepared: Linearization | undefined;

  constructor(
    private readonly map: FixedPointMap,
    private readonly box: Box | undefined,
    private readonly start: Float64Array,
    counter: { evaluations: number },
  ) {
    this.scale = new Float64Array(start.length);
    this.other = new MappedPoint(map, counter);
  }

  /** The largest component of a vector, relative to the size of its unknown. */
  relative(v: Float64Array, x: Float64Array): number {
    let largest = 0;
    for (let j = 0; j < v.length; j++) {
      if (v[j] !== 0) largest = Math.max(largest, Math.abs(v[j]) / this.size(x, j));
    }
    return largest;
  }

  /** The relative distance to the fixed point, by the Newton correction. */
  error({ x, residual }: MappedPoint, isStrict: boolean): number {
    const correction = residual.slice();
    this.linearize(x).solve(correction);
    if (!isStrict) return this.relative(correction, x);
    // Only an unknown that is heading for zero is measured against its scale: 1e-20 can be a fixed point too.
    const isZero = (j: number): boolean => Math.abs(x[j] + correction[j]) <= 1e-9 * Math.abs(correction[j]);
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
      const allowed = Math.min((isStagnant ? BUILD_UP : 4) * uncertainty, UNCERTAINTY);
      return this.error(point, false) <= allowed && isWithin(residual, noise, BUILD_UP);
    }
    if (!isWithin(residual, noise, 4)) return false;
    if (maxNorm(noise) === 0) return true;
    const idle = this.findIdle(x);
    return (this.isOneOfMany(idle) && !this.hasDrifted(x)) || this.isBracketed(x, idle);
  }

  /** The fixed point that Newton's method finds from x, if it does, whether or not it attracts. */
  nearestFixedPoint(x: Float64Array): Float64Array | undefined {
    const { other } = this;
    const next = x.slice();
    for (let count = 0; count < NEWTON_STEPS && other.moveTo(next); count++) {
      const correction = other.residual.slice();
      this.linearize(next).solve(correction);
      axpy(1, correction, next);
      project(next, this.box);
      if (this.relative(correction, other.x) <= 1e-10)
        return this.uncertainty(other) <= UNCERTAINTY ? next : undefined;
    }
    return undefined;
  }

  linearize(x: Float64Array): Linearization {
    this.prepared ??= new Linearization(this.map, x);
    this.prepared.moveTo(x);
    return this.prepared;
  }

  private size(x: Float64Array, j: number): number {
    return Math.max(Math.abs(x[j]), this.scale[j]) || 1;
  }

  /** How far, relatively, errors of these sizes in G move its fixed point: if all alike, or of mixed signs. */
  private amplify(errors: Float64Array, x: Float64Array): number {
    const linearization = this.linearize(x);
    const [alike, mixed] = [errors.slice(), new Float64Array(x.length)];
    fillGeneric(mixed);
    for (let j = 0; j < x.length; j++) mixed[j] *= errors[j];
    linearization.solve(alike);
    linearization.solve(mixed);
    return Math.max(this.relative(alike, x), this.relative(mixed, x));
  }

  /**
   * Whether I − G′ is singular because the map conserves something, as a Markov chain does. Then it is singular
   * at the start too, and no unknown is idle by accident. Along an asymptote, as of x + 1/x, one or the other fails.
   */
  private isOneOfMany(idle: readonly number[]): boolean {
    const { start } = this;
    const roundings = start.map((_, j) => Number.EPSILON * this.size(start, j));
    return !(this.amplify(roundings, start) <= UNCERTAINTY) && idle.every((j) => this.isIdentity(j));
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

  /** Whether unknown j is defined as itself, like an absorbing state. */
  private isIdentity(j: number): boolean {
    const { kernels, targets } = this.map;
    const row = targets.indexOf(j);
    const family = kernels.system.equations.findLast(({ firstRow }) => firstRow <= row);
    return family !== undefined && family.equation.left === family.equation.right;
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
