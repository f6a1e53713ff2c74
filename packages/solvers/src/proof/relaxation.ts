import type { Intervals } from "@zeroset/autodiff";
import { radius } from "./boxes.js";
import { NO_PIVOT, solveRow } from "./gauss-seidel.js";
import { createCombination, type Combination, type LinearModel } from "./linear-model.js";
import { Simplex } from "./simplex.js";

/** A face of the box is not worth moving by less than this share of the radius. */
const LEAST_GAIN = 0.1;

/**
 * Cuts a box down to the hull of the polytope in which a linear model can vanish. For each face, a linear
 * program finds the best combination of the equations, and a Gauss-Seidel step on it gives the bound.
 */
export class Relaxation {
  private readonly simplex: Simplex;
  private readonly combination: Combination;
  private readonly rowScales: Float64Array;
  private readonly weights: Float64Array;
  /** 1 for each face that the polytope is known to reach. */
  private readonly reached: Uint8Array;

  constructor(private readonly model: LinearModel) {
    const { rows, columns } = model.system.pattern;
    this.simplex = new Simplex(rows, columns, model.system.meter);
    this.combination = createCombination(columns);
    this.rowScales = new Float64Array(rows);
    this.weights = new Float64Array(rows);
    this.reached = new Uint8Array(2 * columns);
  }

  /** For a model built about the center of the box. False if the box holds no root. */
  narrow(box: Intervals): boolean {
    const { simplex, reached } = this;
    for (let i = 0; i < this.weights.length; i++) this.loadRow(i, box);
    simplex.reset();
    for (let face = 0; face < reached.length; face++) reached[face] = 0;
    for (let face = 0; face < reached.length; face++) {
      if (reached[face] === 1) continue;
      const j = face >> 1;
      if (!simplex.minimize(j, face % 2 === 0 ? 1 : -1)) return this.apply(NO_PIVOT, box);
      for (let k = 0; 2 * k < reached.length; k++) {
        if (Math.abs(simplex.values[k]) > 1 - LEAST_GAIN)
          reached[simplex.values[k] < 0 ? 2 * k : 2 * k + 1] = 1;
      }
      if (reached[face] === 0 && !this.apply(j, box)) return false;
    }
    return true;
  }

  /** |F(c) + mid J·(x − c)| ≤ error, scaled so that the box is |x| ≤ 1 and the row has size 1. */
  private loadRow(i: number, box: Intervals): void {
    const { slopeMid, slopeRadius, valueMid, valueRadius, system } = this.model;
    const { columns, rowStart, columnIndex } = system.pattern;
    const { tableau, lower, upper } = this.simplex;
    const entries = tableau[i];
    let error = valueRadius[i];
    let size = 0;
    for (let j = 0; j < columns; j++) entries[j] = 0;
    for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
      const j = columnIndex[at];
      entries[j] = slopeMid[at] * radius(box, j);
      error += slopeRadius[at] * radius(box, j);
      size += Math.abs(entries[j]);
    }
    const scale = size + error > 1e-300 ? 1 / (size + error) : 1;
    for (let j = 0; j < columns; j++) entries[j] *= scale;
    lower[columns + i] = (-valueMid[i] - error) * scale;
    upper[columns + i] = (-valueMid[i] + error) * scale;
    this.rowScales[i] = scale;
  }

  private apply(pivot: number, box: Intervals): boolean {
    const { model, weights, combination } = this;
    for (let i = 0; i < weights.length; i++) weights[i] = this.simplex.multipliers[i] * this.rowScales[i];
    return !model.combine(weights, combination) || solveRow(combination, pivot, model.center, box);
  }
}
