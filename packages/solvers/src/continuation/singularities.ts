import { eigenvalues } from "../linear/eigenvalues.js";
import { multiply } from "../linear/sparse-matrix.js";
import { axpy, fillGeneric, scale } from "../linear/vector.js";
import type { CurvePoint } from "../path/curve.js";
import type { Tracker } from "../path/tracker.js";

/** The most Arnoldi steps. Only the few largest eigenvalues matter, and a step that holds more is shortened. */
const DIMENSION = 8;
/** An operator smaller than this puts every singular point many steps away. */
const HARMLESS = 0.2;
/** A Ritz value counts as real if its imaginary part is below this share of it. */
const NEARLY_REAL = 0.05;
/** The Krylov space is exhausted when a new direction is this small a part of its vector. */
const EXHAUSTED = 1e-8;
/** Singular points within this share of a step are one: rounding lets Arnoldi's method see a double one twice. */
const SAME_PLACE = 1e-4;
/** How much of a generic vector is added to the last step's mode, so that no other is missed. */
const GENERIC_SHARE = 0.1;

/** Where the bordered Jacobian is singular, in lengths of the last step. */
export interface Singularities {
  /** How far back each one within the step lies. */
  readonly within: readonly number[];
  /** How far on the next one lies. */
  readonly ahead: number;
}

/**
 * Counts the branch points in a step, which the sign of the determinant only tells to be odd or even. With A
 * and B the bordered Jacobians at its ends, each real eigenvalue ν of B⁻¹(B − A) makes B + s (B − A) singular
 * at s = −1/ν. So ν > 1 is a singular point within the step, and ν < 0 one ahead.
 */
export class SingularityEstimator {
  private readonly basis: Float64Array[] = [];
  private readonly generic: Float64Array;
  private readonly mode: Float64Array;
  private readonly change: Float64Array;

  constructor(private readonly tracker: Tracker) {
    const { y, entries } = tracker.point;
    this.mode = new Float64Array(y.length);
    this.generic = new Float64Array(y.length);
    this.change = new Float64Array(entries.length);
    fillGeneric(this.generic);
  }

  /** Call it straight after the step from a to b, while the corrector holds the factors at b. */
  near(a: CurvePoint, b: CurvePoint): Singularities {
    for (let k = 0; k < this.change.length; k++) this.change[k] = b.entries[k] - a.entries[k];
    const columns = this.arnoldi();
    const m = columns.length;
    const hessenberg = Float64Array.from(
      { length: m * m },
      (_, at) => columns[at % m].at(Math.floor(at / m)) ?? 0,
    );
    const { real, imaginary } = eigenvalues(hessenberg, m);
    const ratios = [...real].filter((value, k) => Math.abs(imaginary[k]) <= NEARLY_REAL * Math.abs(value));
    const within = ratios
      .filter((ratio) => ratio > 1)
      .map((ratio) => 1 / ratio)
      .sort((p, q) => p - q);
    return {
      within: within.filter((share, k) => k === 0 || share - within[k - 1] > SAME_PLACE),
      ahead: -1 / Math.min(-0, ...ratios),
    };
  }

  /** The columns of the operator's Hessenberg matrix, in the inner product of the metric. */
  private arnoldi(): number[][] {
    const { metric, corrector, curve } = this.tracker;
    const { basis, mode } = this;
    const vector = (k: number): Float64Array => (basis[k] ??= new Float64Array(mode.length));
    const first = vector(0);
    for (let i = 0; i < mode.length; i++)
      first[i] = mode[i] + GENERIC_SHARE * this.generic[i] * metric.sizes[i];
    scale(1 / metric.norm(first), first);
    const columns: number[][] = [];
    let largest = 0;
    for (let k = 0; k < DIMENSION; k++) {
      const image = vector(k + 1);
      multiply(curve.pattern, this.change, basis[k], image);
      image[image.length - 1] = 0;
      corrector.solve(image);
      const growth = metric.norm(image);
      if (!(growth < Infinity)) return [];
      if (growth > largest) for (let i = 0; i < mode.length; i++) mode[i] = image[i] / growth;
      largest = Math.max(largest, growth);
      const column = basis.slice(0, k + 1).map((earlier) => {
        const part = metric.dot(earlier, image);
        axpy(-part, earlier, image);
        return part;
      });
      const rest = metric.norm(image);
      columns.push([...column, rest]);
      if (rest <= EXHAUSTED * growth || (k > 0 && largest < HARMLESS)) break;
      scale(1 / rest, image);
    }
    return columns;
  }
}
