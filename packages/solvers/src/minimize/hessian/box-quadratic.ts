import { checkpoint } from "@zeroset/expr";

/** q(p) = gᵀp + ½ pᵀHp, for lower ≤ p ≤ upper. An unknown whose bounds meet has no row or column in H. */
export interface BoxQuadratic {
  readonly gradient: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The sizes of the unknowns, and the diagonal of H. */
  readonly sizes: Float64Array;
  readonly diagonal: Float64Array;
  multiply(p: Float64Array, out: Float64Array): void;
  /** Factors H + diag(extra). Returns false if that is not positive definite. */
  factor(extra: Float64Array): boolean;
  solve(b: Float64Array): void;
}

/** One finite bound on pⱼ, with its slack s = sign · (pⱼ − bound), its multiplier z, and the steps in both. */
interface Barrier {
  readonly j: number;
  readonly sign: number;
  readonly bound: number;
  s: number;
  z: number;
  ds: number;
  dz: number;
}

const MAX_ITERATIONS = 80;
/** The first point keeps this share of each unknown's size, or of the width of its box, from its bounds. */
const FIRST_SLACK = 0.1;
/** The share of the way to a zero slack or multiplier that a step may go. */
const STEP_SHARE = 0.995;
/** A bound is settled once its slack, or the move that its multiplier prevents, is relatively this small. */
const SETTLED = 1e-14;

/**
 * Writes the minimum of a convex quadratic over a box, by Mehrotra's predictor-corrector interior-point method
 * (Nocedal and Wright, Algorithm 16.4). Its iterations hardly grow in number with the unknowns, where an active
 * set that spreads through a grid moves by one node at a time. Returns false if H is not positive definite.
 */
export function minimizeInBox(quadratic: BoxQuadratic, p: Float64Array): boolean {
  const { gradient, sizes, diagonal } = quadratic;
  const barriers = startInside(quadratic, p);
  const [slope, extra, step] = [p.slice(), p.slice(), p.slice()];
  const isSettled = ({ j, s, z }: Barrier): boolean => Math.min(s, z / diagonal[j]) <= SETTLED * sizes[j];
  const meanGap = (length: number): number =>
    barriers.reduce((sum, { s, z, ds, dz }) => sum + (s + length * ds) * (z + length * dz), 0) /
    barriers.length;

  /** Newton's step for Hp + g = Σ sign · z and s z = target. Returns the length at which an s or a z is zero. */
  const aim = (target: (barrier: Barrier) => number): number => {
    for (let j = 0; j < p.length; j++) step[j] = -slope[j] - gradient[j];
    for (const barrier of barriers) step[barrier.j] += (barrier.sign * target(barrier)) / barrier.s;
    quadratic.solve(step);
    let reach = Infinity;
    for (const barrier of barriers) {
      const { j, sign, s, z } = barrier;
      barrier.dz = (target(barrier) - z * sign * step[j]) / s - z;
      barrier.ds = sign * step[j];
      if (barrier.ds < 0) reach = Math.min(reach, -s / barrier.ds);
      if (barrier.dz < 0) reach = Math.min(reach, -z / barrier.dz);
    }
    return reach;
  };

  for (let count = 0; count < MAX_ITERATIONS && !barriers.every(isSettled); count++) {
    checkpoint(Infinity);
    quadratic.multiply(p, slope);
    extra.fill(0);
    for (const { j, s, z } of barriers) extra[j] += z / s;
    if (!quadratic.factor(extra)) return false;
    const predicted = Math.min(
      1,
      aim(() => 0),
    );
    const gap = meanGap(0);
    const centre = gap * (meanGap(predicted) / gap) ** 3;
    const length = Math.min(1, STEP_SHARE * aim(({ ds, dz }) => centre - predicted * ds * dz));
    for (let j = 0; j < p.length; j++) p[j] += length * step[j];
    for (const barrier of barriers) {
      barrier.s += length * barrier.ds;
      barrier.z += length * barrier.dz;
    }
  }
  // A little beyond an active bound, so that the projection of x + p lands on it whatever the rounding.
  for (const { j, sign, bound, s, z } of barriers)
    if (z > s * diagonal[j]) p[j] = bound - sign * SETTLED * sizes[j];
  return barriers.length > 0;
}

/** Sets p strictly inside the box, and gives every bound the same product s z, on the scale of the model. */
function startInside({ gradient, lower, upper, sizes, diagonal }: BoxQuadratic, p: Float64Array): Barrier[] {
  let gap = 0;
  for (let j = 0; j < p.length; j++) {
    const slack = FIRST_SLACK * Math.min(sizes[j], upper[j] - lower[j]);
    p[j] = Math.min(Math.max(0, lower[j] + slack), upper[j] - slack);
    gap += (slack * (Math.abs(gradient[j]) + slack * diagonal[j])) / p.length;
  }
  const barriers: Barrier[] = [];
  const add = (j: number, sign: number, bound: number): void => {
    const s = sign * (p[j] - bound);
    if (s > 0 && s < Infinity) barriers.push({ j, sign, bound, s, z: gap / s, ds: 0, dz: 0 });
  };
  for (let j = 0; j < p.length; j++) {
    add(j, 1, lower[j]);
    add(j, -1, upper[j]);
  }
  return barriers;
}
