/**
 * The inner loops of every blocked factorisation. Vectors and matrices are offsets into `heap`, and a
 * matrix is row-major with a stride between rows.
 */
export interface DenseKernels {
  readonly heap: Float64Array;
  /** xᵀy. */
  dot(length: number, x: number, y: number): number;
  /** y += alpha x. */
  axpy(length: number, alpha: number, x: number, y: number): void;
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
  constructor(readonly heap: Float64Array) {}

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
