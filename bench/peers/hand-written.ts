// What a careful programmer would write with no library.

export function threeResiduals(x: Float64Array, f: Float64Array): void {
  f[0] = 3 * x[0] - Math.cos(x[1] * x[2]) - 0.5;
  f[1] = x[0] * x[0] - 81 * (x[1] + 0.1) * (x[1] + 0.1) + Math.sin(x[2]) + 1.06;
  f[2] = Math.exp(-x[0] * x[1]) + 20 * x[2] + (10 * Math.PI - 3) / 3;
}

export function threeJacobian(x: Float64Array, j: Float64Array): void {
  const s = Math.sin(x[1] * x[2]);
  const e = Math.exp(-x[0] * x[1]);
  j[0] = 3;
  j[1] = x[2] * s;
  j[2] = x[1] * s;
  j[3] = 2 * x[0];
  j[4] = -162 * (x[1] + 0.1);
  j[5] = Math.cos(x[2]);
  j[6] = -x[1] * e;
  j[7] = -x[0] * e;
  j[8] = 20;
}

/** Gaussian elimination with row pivoting; overwrites b with the solution. */
function eliminate(a: Float64Array, b: Float64Array, n: number): void {
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) pivot = i;
    if (pivot !== k) {
      for (let j = k; j < n; j++) [a[k * n + j], a[pivot * n + j]] = [a[pivot * n + j], a[k * n + j]];
      [b[k], b[pivot]] = [b[pivot], b[k]];
    }
    for (let i = k + 1; i < n; i++) {
      const factor = a[i * n + k] / a[k * n + k];
      for (let j = k + 1; j < n; j++) a[i * n + j] -= factor * a[k * n + j];
      b[i] -= factor * b[k];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) b[i] -= a[i * n + j] * b[j];
    b[i] /= a[i * n + i];
  }
}

type Fill = (x: Float64Array, out: Float64Array) => void;

/** A Newton loop that allocates nothing, and stops once the square of its step is at rounding level. */
export function newtonLoop(
  residuals: Fill,
  jacobian: Fill,
  n: number,
): (start: readonly number[]) => Float64Array {
  const [x, f, j] = [new Float64Array(n), new Float64Array(n), new Float64Array(n * n)];
  return (start) => {
    for (let i = 0; i < n; i++) x[i] = start[i];
    for (let size = 1; size > 1e-8;) {
      residuals(x, f);
      jacobian(x, j);
      eliminate(j, f, n);
      size = 0;
      for (let i = 0; i < n; i++) {
        x[i] -= f[i];
        size = Math.max(size, Math.abs(f[i]));
      }
    }
    return x;
  };
}

/** F, and J in compressed rows, of Broyden's tridiagonal system. */
export function tridiagonal(x: Float64Array, f: Float64Array, j: Float64Array): void {
  const last = x.length - 1;
  f[0] = (3 - 2 * x[0]) * x[0] - 2 * x[1] + 1;
  for (let i = 1; i < last; i++) f[i] = (3 - 2 * x[i]) * x[i] - x[i - 1] - 2 * x[i + 1] + 1;
  f[last] = (3 - 2 * x[last]) * x[last] - x[last - 1] + 1;
  j[0] = 3 - 4 * x[0];
  j[1] = -2;
  for (let i = 1; i < last; i++) {
    j[3 * i - 1] = -1;
    j[3 * i] = 3 - 4 * x[i];
    j[3 * i + 1] = -2;
  }
  j[3 * last - 1] = -1;
  j[3 * last] = 3 - 4 * x[last];
}
