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

const cube = (n: number, flow: string): string => `
param n = ${n}, lambda = 6
let h = 1/(n + 1)
var u[1..n, 1..n, 1..n] = 0
let at[i in 0..n+1, j in 0..n+1, k in 0..n+1] =
  if(i < 1 or i > n or j < 1 or j > n or k < 1 or k > n, 0, u[i, j, k])
for i in 1..n, j in 1..n, k in 1..n: 6u[i, j, k] - at[i-1, j, k] - at[i+1, j, k] - at[i, j-1, k] -
  at[i, j+1, k] - at[i, j, k-1] - at[i, j, k+1] ${flow} = lambda h^2 exp(u[i, j, k])`;

export const bratuCube = (n: number): string => cube(n, "");

/** Bratu's problem in a rising vortex, by central differences. No scaling makes its Jacobian symmetric. */
export const convection = (n: number): string =>
  cube(
    n,
    `+ 30h*((2j*h - 1)*(at[i+1, j, k] - at[i-1, j, k]) - (2i*h - 1)*(at[i, j+1, k] - at[i, j-1, k]) +
    (at[i, j, k+1] - at[i, j, k-1])/2)`,
  );

/** Heads in a network of pipes, whose flow goes as the root of the drop once it is large. Each node leaks. */
export const PIPES = `
param demand[1..n], from[1..m], to[1..m]
var head[1..n] = 0
let flow(drop) = drop/(1 + drop^2)^0.25
for i in 1..n: sum(k in 1..m where from[k] == i: flow(head[i] - head[to[k]])) +
  sum(k in 1..m where to[k] == i: flow(head[i] - head[from[k]])) + head[i]/10 = demand[i]`;

/** A main with cross links of many lengths, its nodes numbered in no order. */
export function pipeData(edges: number): Record<"demand" | "from" | "to", number[]> {
  const n = edges / 2;
  const node = (place: number): number => 1 + ((place * 7919) % n);
  const reach = (k: number): number => (k < n ? 1 : 2 + Math.floor(10 * Math.sin(k * k) ** 2));
  return {
    demand: Array.from({ length: n }, (_, i) => Math.sin(i * i)),
    from: Array.from({ length: edges }, (_, k) => node(k)),
    to: Array.from({ length: edges }, (_, k) => node(k + reach(k))),
  };
}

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
