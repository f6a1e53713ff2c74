import type { Front } from "../dense/front.js";
import { permutationSign } from "../permutation.js";
import { rowDot } from "../vector.js";
import type { AssemblyTree } from "./assembly-tree.js";
import { withRoom } from "./growth.js";

/**
 * L and U as the fronts left them. A front stores its pivot rows in full, then the multipliers of its other
 * rows; and the names of its rows, then of its columns.
 */
export class FrontalFactors {
  /** The count of numbers stored. */
  size = 0;
  values: Float64Array;
  names: Int32Array;
  /** For each front. */
  readonly pivots: Int32Array;
  readonly height: Int32Array;
  readonly width: Int32Array;
  readonly nameStart: Int32Array;
  private readonly local: Float64Array;
  /** L⁻¹ b. */
  private readonly reduced: Float64Array;

  constructor(tree: AssemblyTree) {
    const count = tree.parent.length;
    this.values = new Float64Array(tree.factorSize);
    this.names = new Int32Array(tree.indexSize);
    this.pivots = new Int32Array(count);
    this.height = new Int32Array(count);
    this.width = new Int32Array(count);
    this.nameStart = new Int32Array(count + 1);
    this.local = new Float64Array(tree.frontOf.length);
    this.reduced = this.local.slice();
  }

  /** Keeps the factors of front `index`. Fronts must come in order, from 0. Overwrites the Schur complement. */
  store(index: number, front: Front, pivots: number): void {
    const { height, width, rows, columns, kernels } = front;

    this.pivots[index] = pivots;
    this.height[index] = height;
    this.width[index] = width;

    const first = this.nameStart[index];
    this.nameStart[index + 1] = first + height + width;
    const names = (this.names = withRoom(this.names, first + height + width));
    for (let i = 0; i < height; i++) names[first + i] = rows[i];
    for (let j = 0; j < width; j++) names[first + height + j] = columns[j];

    const at = index === 0 ? 0 : this.size;
    this.size = at + this.sizeOf(index);
    this.values = withRoom(this.values, this.size);
    kernels.packRows(height - pivots, pivots, pivots * width, width, pivots * width);
    this.values.set(kernels.heap.subarray(0, this.size - at), at);
  }

  /** Overwrites x = b with A⁻¹ b. */
  solve(x: Float64Array): void {
    const b = this.reduced;
    b.set(x);
    const count = this.pivots.length;
    let at = 0;
    for (let index = 0; index < count; index++) {
      this.forward(index, at, b);
      at += this.sizeOf(index);
    }
    for (let index = count - 1; index >= 0; index--) {
      at -= this.sizeOf(index);
      this.backward(index, at, b, x);
    }
  }

  /** Numbers whose product is the determinant. */
  diagonal(): Float64Array {
    const { names, nameStart } = this;
    const diagonal = this.local;
    const columnOfRow = new Int32Array(this.local.length);
    for (let index = 0, at = 0; index < this.pivots.length; at += this.sizeOf(index++)) {
      for (let k = 0; k < this.pivots[index]; k++) {
        diagonal[names[nameStart[index] + k]] = this.values[at + k * this.width[index] + k];
        columnOfRow[names[nameStart[index] + k]] = names[nameStart[index] + this.height[index] + k];
      }
    }
    diagonal[0] *= permutationSign(columnOfRow);
    return diagonal;
  }

  private sizeOf(index: number): number {
    return this.pivots[index] * (this.width[index] + this.height[index] - this.pivots[index]);
  }

  private forward(index: number, at: number, b: Float64Array): void {
    const { values, names, local } = this;
    const pivots = this.pivots[index];
    const rows = this.nameStart[index];
    for (let i = 0, height = this.height[index]; i < height; i++) {
      b[names[rows + i]] = local[i] = b[names[rows + i]] - rowDot(values, at, local, 0, Math.min(i, pivots));
      at += i < pivots ? this.width[index] : pivots;
    }
  }

  private backward(index: number, at: number, y: Float64Array, x: Float64Array): void {
    const { values, names, local } = this;
    const pivots = this.pivots[index];
    const width = this.width[index];
    const rows = this.nameStart[index];
    const columns = rows + this.height[index];
    for (let j = pivots; j < width; j++) local[j] = x[names[columns + j]];
    for (let i = pivots - 1; i >= 0; i--) {
      const row = at + i * width;
      const sum = y[names[rows + i]] - rowDot(values, row, local, i + 1, width);
      x[names[columns + i]] = local[i] = sum / values[row + i];
    }
  }
}
