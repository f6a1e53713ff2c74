// What a user writes under --strict. scripts/try-installs.js compiles and runs it against the installed root package.
import {
  compile,
  createSolver,
  fit,
  gradient,
  minimize,
  sensitivity,
  solve,
  sweep,
  toJson,
  type SolveMethod,
  type Status,
} from "zeroset";
import { ZerosetError, derivative, format } from "zeroset/autodiff";
import { fromLatex } from "zeroset/expr";
import { solveFigure, toSvg } from "zeroset/plot";
import { solve as solveAgain } from "zeroset/solvers";
import { createWorker } from "zeroset/worker";

interface Inputs {
  k: number;
  cash: number[];
}
interface Guess {
  x: number;
}
interface Limits {
  x: [number, number];
}
const params: Inputs = { k: 4, cash: [1, 2] };
const start: Guess = { x: 1 };
const bounds: Limits = { x: [0, 9] };
const system = "param k, cash[1..n]; x^2 = k*cash[1]";

const twos: number[] = [
  solve(system, { params, start, bounds }).values.x,
  createSolver(system, { params }).solve({ params, start }).values.x,
  compile(system, { params }).jacobian(start)[0][0],
  gradient("x^2", start).x,
  solve(
    {
      residual(x, out) {
        out[0] = x[0] - 2;
      },
    },
    { start: [1] },
  ).x[0],
  solve("cp(T) = 4", { functions: { cp: (T) => T * T } }).values.T,
  minimize({ value: (x) => (x[0] - 2) ** 2 }, { start: [0] }).x[0],
  fit("y = a*t", { t: [1, 2], y: [2, 4] }).values.a,
  1 / sensitivity("param a = 1; x^2 = a").derivatives.x.a,
  sweep("x^2 = a", { over: { a: [1, 4] } }).points[1].values.x,
  solveAgain(fromLatex("\\frac{x}{2} = 1")).values.x,
  Number(format(derivative("2x", "x"))),
  (await createWorker().solve(system, { params, onIteration: ({ residualNorm }) => residualNorm.toFixed() }))
    .values.x,
  (JSON.parse(toJson(solve("x = 2"))) as { x: number[] }).x[0],
];
const checks: boolean[] = [
  ...twos.map((value) => Math.abs(value - 2) < 1e-7),
  toSvg(solveFigure("x^2 = 2", [solve("x^2 = 2", { history: true })])).startsWith("<svg"),
  new ZerosetError("syntax", "") instanceof Error,
];
if (checks.includes(false)) throw new Error(`Check ${checks.indexOf(false)} failed.`);

// A released program may name every method and status, so these unions cannot grow.
export const methods: Record<SolveMethod, 0> = {
  auto: 0,
  newton: 0,
  broyden: 0,
  "steepest-descent": 0,
  homotopy: 0,
  "trust-region": 0,
  "levenberg-marquardt": 0,
};
export const statuses: Record<Status, 0> = {
  converged: 0,
  stalled: 0,
  diverged: 0,
  singular: 0,
  "domain-error": 0,
  "max-iterations": 0,
  aborted: 0,
};

export function slips(): void {
  // @ts-expect-error: there is no such method.
  solve("x", { method: "newtn" });
  solve({
    residual(_x, out) {
      // @ts-expect-error: `out` holds numbers, which shows that it is not `any`.
      out[0] = "1";
    },
  });
}
