import { axpy, dot, norm, scale } from "../linear/vector.js";

/** The most differences kept. */
const WINDOW = 8;
/** A difference is dropped if less than this share of it is new: that bounds the weights. */
const INDEPENDENT = 1e-7;

/** The change in the residual r = G(x) − x, and in G(x), from one iterate to the next. */
interface Difference {
  readonly residual: Float64Array;
  readonly image: Float64Array;
}

/**
 * Anderson acceleration: the next iterate is G(x) − ΔG γ, where γ minimises ‖r − ΔR γ‖ over the last few
 * differences. With one unknown it is the secant method.
 */
export class Anderson {
  /** Newest first. The first is the latest iterate itself, waiting to become a difference. */
  private readonly differences: Difference[];
  /** The same differences, combined so that their residual parts are orthonormal. */
  private readonly basis: Difference[];
  private count = 0;

  constructor(n: number) {
    const pair = (): Difference => ({ residual: new Float64Array(n), image: new Float64Array(n) });
    const window = Math.min(n, WINDOW);
    this.differences = Array.from({ length: window + 1 }, pair);
    this.basis = Array.from({ length: window }, pair);
  }

  restart(): void {
    this.count = 0;
  }

  /** Given G(x) and r at the latest iterate, writes the next one. */
  extrapolate(image: Float64Array, residual: Float64Array, next: Float64Array): void {
    this.remember(image, residual);
    next.set(image);
    const rank = this.orthonormalise();
    for (let k = 0; k < rank; k++) axpy(-dot(this.basis[k].residual, residual), this.basis[k].image, next);
  }

  private remember(image: Float64Array, residual: Float64Array): void {
    const { differences } = this;
    const [last] = differences;
    axpy(-1, residual, last.residual);
    axpy(-1, image, last.image);
    const latest = differences[differences.length - 1];
    differences.copyWithin(1, 0);
    differences[0] = latest;
    latest.residual.set(residual);
    latest.image.set(image);
    this.count = Math.min(this.count + 1, differences.length);
  }

  /** Modified Gram-Schmidt, newest first, up to the first difference that adds nothing. Returns how many it took. */
  private orthonormalise(): number {
    const { differences, basis } = this;
    for (let k = 0; k < this.count - 1; k++) {
      const { residual, image } = basis[k];
      residual.set(differences[k + 1].residual);
      image.set(differences[k + 1].image);
      const whole = norm(residual);
      for (let i = 0; i < k; i++) {
        const share = dot(basis[i].residual, residual);
        axpy(-share, basis[i].residual, residual);
        axpy(-share, basis[i].image, image);
      }
      const length = norm(residual);
      // A change in r that is lost in the rounding of G is no information either.
      if (!(length > INDEPENDENT * whole && length > Number.EPSILON * norm(image) && 1 / length < Infinity))
        return k;
      scale(1 / length, residual);
      scale(1 / length, image);
    }
    return this.count - 1;
  }
}
