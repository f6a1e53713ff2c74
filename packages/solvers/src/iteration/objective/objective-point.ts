/** A point, with the objective and its gradient there. */
export class ObjectivePoint {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  /** The gradient, with 0 for each unknown that a bound holds. */
  readonly slope: Float64Array;
  value = NaN;
  /** A bound on the rounding error of the value, once it has been asked for. NaN if there is none. */
  roundingError: number | undefined = undefined;

  constructor(n: number) {
    this.x = new Float64Array(n);
    this.gradient = new Float64Array(n);
    this.slope = new Float64Array(n);
  }

  copy(other: ObjectivePoint): this {
    this.x.set(other.x);
    this.gradient.set(other.gradient);
    this.slope.set(other.slope);
    this.value = other.value;
    this.roundingError = other.roundingError;
    return this;
  }
}

/** ∇f(at) · (to − from), in which an infinite slope does not count unless its unknown moves. */
export function linearChange({ gradient }: ObjectivePoint, from: ObjectivePoint, to: ObjectivePoint): number {
  let change = 0;
  for (let j = 0; j < gradient.length; j++) {
    const step = to.x[j] - from.x[j];
    if (step !== 0) change += gradient[j] * step;
  }
  return change;
}
