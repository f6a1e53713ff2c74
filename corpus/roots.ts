import { evaluate, solve, type SolveOptions } from "zeroset";
import { timed, type CaseResult, type Suite, type Tally } from "./suite.js";

/** A system to solve, and what counts as its answer. */
export interface RootCase {
  readonly name: string;
  readonly equations: string[];
  readonly variables?: string[];
  readonly start: number[] | Record<string, number>;
  /** It is null where nobody knows: then a root and a failure both pass. */
  readonly hasRoot?: boolean | null;
  /** If given, the answer is judged by its distance from this, and not by its residual. */
  readonly expected?: Record<string, number>;
}

const RESIDUAL_LIMIT = 1e-8;
/** Relative. Double roots allow no more. */
const DISTANCE_LIMIT = 1e-6;
const PERTURBATION = 1e-10;

/** max |fᵢ| by the plain evaluator, which shares no kernel with the solver. */
function recomputedResidual(equations: string[], values: Record<string, number>): number {
  const residuals = equations.map((equation) => {
    const [left, right = "0"] = equation.split(/(?<![<>=!])=(?!=)/);
    return Math.abs(evaluate(left, values) - evaluate(right, values));
  });
  return Math.max(...residuals);
}

function isNear(values: Record<string, number>, expected: Record<string, number>): boolean {
  return Object.entries(expected).every(
    ([name, value]) => Math.abs(values[name] - value) <= (DISTANCE_LIMIT * Math.abs(value) || RESIDUAL_LIMIT),
  );
}

/** Solves one case, and judges the result without trusting it. */
export function runCase(problem: RootCase, options: SolveOptions = {}): CaseResult {
  const { name, equations, variables, start, hasRoot = true, expected } = problem;
  const { value: result, milliseconds } = timed(() => solve(equations, { variables, start, ...options }));
  const residual = recomputedResidual(equations, result.values);
  const isRoot =
    hasRoot !== false && (expected ? isNear(result.values, expected) : residual <= RESIDUAL_LIMIT);
  return {
    name,
    passed: result.converged ? isRoot : hasRoot !== true,
    falseClaim: result.converged && !isRoot,
    milliseconds,
    detail:
      `${result.status}, residual ${residual.toExponential(1)}, ${result.method}, ` +
      `${result.evaluations} evaluations, attempt ${result.attempts.length}`,
  };
}

/** Moves neighbouring unknowns opposite ways, which breaks any symmetry of the start. */
function perturbed(problem: RootCase, sign: number): RootCase {
  const move = (value: number, j: number): number => value * (1 + sign * (-1) ** j * PERTURBATION);
  const { start } = problem;
  return {
    ...problem,
    start: Array.isArray(start)
      ? start.map(move)
      : Object.fromEntries(Object.entries(start).map(([name, value], j) => [name, move(value, j)])),
  };
}

/** Every case must pass, from its own start and from starts moved by a relative 1e-10. */
export function tallies(name: string, cases: readonly RootCase[]): Tally[] {
  const moved = [1, -1].flatMap((sign) => cases.map((problem) => perturbed(problem, sign)));
  return [
    { name, required: cases.length, cases: cases.map((problem) => runCase(problem)) },
    {
      name: `${name}, starts moved`,
      required: moved.length,
      cases: moved.map((problem) => runCase(problem)),
    },
  ];
}

function rootSuite(name: string): Suite {
  return { file: `${name}.json`, run: (data) => tallies(name, data as RootCase[]) };
}

export const minpack = rootSuite("minpack");
export const nonlin23 = rootSuite("nonlin23");
export const engineering = rootSuite("engineering");
