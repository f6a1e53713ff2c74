import { checkpoint } from "@zeroset/expr";
import { maxNorm } from "../linear/vector.js";
import type { FixedPointMap } from "../model/fixed-point-map.js";

/** A point x, with G(x) and the residual G(x) − x. */
export class MappedPoint {
  readonly x: Float64Array;
  readonly image: Float64Array;
  readonly residual: Float64Array;
  residualNorm = NaN;

  constructor(
    private readonly map: FixedPointMap,
    private readonly counter: { evaluations: number },
  ) {
    const n = map.targets.length;
    this.x = new Float64Array(n);
    this.image = new Float64Array(n);
    this.residual = new Float64Array(n);
  }

  /** Returns whether G is finite at x. */
  moveTo(point: Float64Array): boolean {
    const { x, image, residual } = this;
    const { kernels, targets } = this.map;
    this.counter.evaluations++;
    x.set(point);
    kernels.residual(x, residual);
    for (let i = 0; i < x.length; i++) image[targets[i]] = residual[i];
    for (let j = 0; j < x.length; j++) residual[j] = image[j] - x[j];
    this.residualNorm = maxNorm(residual);
    // An evaluation may cost any amount.
    checkpoint(Infinity);
    return this.residualNorm < Infinity;
  }

  /** A bound on the rounding error of each residual. */
  noise(): Float64Array {
    const { x } = this;
    const { kernels, targets } = this.map;
    const errors = new Float64Array(x.length);
    kernels.roundingErrors(x, errors);
    const noise = x.map((value) => Number.EPSILON * Math.abs(value));
    for (let i = 0; i < x.length; i++) noise[targets[i]] += errors[i];
    return noise;
  }
}
