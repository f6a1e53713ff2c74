export const THREE = {
  equations: [
    "3*x1 - cos(x2*x3) - 1/2",
    "x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06",
    "exp(-x1*x2) + 20*x3 + (10*pi - 3)/3",
  ],
  variables: ["x1", "x2", "x3"],
  start: [0.1, 0.1, -0.1],
  root: [0.5, 0, -Math.PI / 6],
};

export const tridiagonal = (n: number): string => `
param n = ${n}
var x[1..n] = -1
for i in 1..n: (3 - 2x[i])*x[i] - if(i > 1, x[i-1], 0) - 2*if(i < n, x[i+1], 0) + 1 = 0`;

export const tridiagonalWrittenOut = (n: number): string[] =>
  Array.from(
    { length: n },
    (_, i) => `(3 - 2*x${i})*x${i}${i > 0 ? ` - x${i - 1}` : ""}${i < n - 1 ? ` - 2*x${i + 1}` : ""} + 1`,
  );

export const bratu = (n: number): string => `
param n = ${n}, lambda = 6
var u[1..n, 1..n] = 0
let neighbours[i in 1..n, j in 1..n] =
  if(i > 1, u[i-1, j], 0) + if(i < n, u[i+1, j], 0) + if(j > 1, u[i, j-1], 0) + if(j < n, u[i, j+1], 0)
for i in 1..n, j in 1..n: 4u[i, j] - neighbours[i, j] = lambda/(n + 1)^2 * exp(u[i, j])`;

/** Chandrasekhar's H-equation, by the midpoint rule. */
export const hEquation = (n: number): string => `
param n = ${n}, c = 0.9
var h[1..n] = 1
let mu[i in 1..n] = (i - 0.5)/n
for i in 1..n: h[i] = 1/(1 - c/(2n) * sum(j in 1..n: mu[i]/(mu[i] + mu[j]) * h[j]))`;

/** The entries of an answer that the SciPy driver prints. */
export function sample(x: ArrayLike<number>): number[] {
  return [x[0], x[x.length >> 1], x[x.length - 1]];
}
