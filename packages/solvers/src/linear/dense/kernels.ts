/**
 * The inner loops of every blocked factorisation. Vectors and matrices are offsets into `heap`, and a
 * matrix is row-major with a stride between rows.
 */
export interface DenseKernels {
  readonly heap: Float64Array;
  /** The same memory as integers, two to each number of `heap`. */
  readonly integers: Int32Array;
  /** xᵀy. */
  dot(length: number, x: number, y: number): number;
  /** y += alpha x. */
  axpy(length: number, alpha: number, x: number, y: number): void;
  /** x *= alpha. */
  scale(length: number, alpha: number, x: number): void;
  /** x = 0. */
  clear(length: number, x: number): void;
  /** Copies the m x n matrix A to `out` with no gaps between rows. If the two overlap, `out` must not be after A. */
  packRows(m: number, n: number, a: number, aDown: number, out: number): void;
  /** heap[rᵢ + cⱼ] += aᵢⱼ for a packed m x n matrix A. `integers` holds r, then c, from `places` on. */
  addScattered(m: number, n: number, a: number, places: number): void;
  /** One step of elimination on the m rows below a pivot and the n columns after it. Stores the multipliers. */
  eliminateBelow(m: number, n: number, pivot: number, down: number): void;
  /**
   * C −= A B, where C is m x n and A is m x k. Entry (i, j) of A is at `a + i * aDown + j * aAcross`, and
   * likewise for B, so either may be read transposed.
   */
  subtractProduct(
    m: number,
    n: number,
    k: number,
    a: number,
    aDown: number,
    aAcross: number,
    b: number,
    bDown: number,
    bAcross: number,
    c: number,
    cDown: number,
  ): void;
}

/** The kernels in plain loops: for small work, for hosts without WebAssembly, and as the tests' oracle. */
export function plainKernels(size: number): DenseKernels {
  return new PlainKernels(new Float64Array(size));
}

class PlainKernels implements DenseKernels {
  readonly integers: Int32Array;

  constructor(readonly heap: Float64Array) {
    this.integers = new Int32Array(heap.buffer);
  }

  dot(length: number, x: number, y: number): number {
    const { heap } = this;
    let sum = 0;
    for (let i = 0; i < length; i++) sum += heap[x + i] * heap[y + i];
    return sum;
  }

  axpy(length: number, alpha: number, x: number, y: number): void {
    const { heap } = this;
    for (let i = 0; i < length; i++) heap[y + i] += alpha * heap[x + i];
  }

  scale(length: number, alpha: number, x: number): void {
    const { heap } = this;
    for (let i = 0; i < length; i++) heap[x + i] *= alpha;
  }

  clear(length: number, x: number): void {
    const { heap } = this;
    for (let i = 0; i < length; i++) heap[x + i] = 0;
  }

  packRows(m: number, n: number, a: number, aDown: number, out: number): void {
    const { heap } = this;
    for (let i = 0; i < m; i++) for (let j = 0; j < n; j++) heap[out++] = heap[a + i * aDown + j];
  }

  addScattered(m: number, n: number, a: number, places: number): void {
    const { heap, integers } = this;
    for (let i = 0; i < m; i++) {
      const row = integers[places + i];
      for (let j = 0; j < n; j++) heap[row + integers[places + m + j]] += heap[a++];
    }
  }

  eliminateBelow(m: number, n: number, pivot: number, down: number): void {
    const { heap } = this;
    for (let i = 0, row = pivot + down; i < m; i++, row += down) {
      const multiplier = (heap[row] /= heap[pivot]);
      for (let j = 1; j <= n; j++) heap[row + j] -= multiplier * heap[pivot + j];
    }
  }

  subtractProduct(
    m: number,
    n: number,
    k: number,
    a: number,
    aDown: number,
    aAcross: number,
    b: number,
    bDown: number,
    bAcross: number,
    c: number,
    cDown: number,
  ): void {
    const { heap } = this;
    for (let i = 0; i < m; i++) {
      const target = c + i * cDown;
      for (let p = 0; p < k; p++) {
        const factor = heap[a + i * aDown + p * aAcross];
        if (factor === 0) continue;
        for (let j = 0, from = b + p * bDown; j < n; j++, from += bAcross)
          heap[target + j] -= factor * heap[from];
      }
    }
  }
}
