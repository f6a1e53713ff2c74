import { compile } from "@zeroset/autodiff";
import { expect } from "vitest";
import { solve } from "../solve.js";
import type { CodeSystem, SolveOptions, SolveResult } from "../types.js";

/** The running example of Burden and Faires, chapter 10. */
export const THREE_EQUATIONS = [
  "3*x1 - cos(x2*x3) - 1/2",
  "x1^2 - 81*(x2 + 0.1)^2 + sin(x3) + 1.06",
  "exp(-x1*x2) + 20*x3 + (10*pi - 3)/3",
];
export const THREE_EQUATIONS_ROOT = [0.5, 0, -Math.PI / 6];

export const NAMED_METHODS = [
  "newton",
  "broyden",
  "steepest-descent",
  "homotopy",
  "trust-region",
  "levenberg-marquardt",
] as const;

export function expectClose(found: ArrayLike<number>, expected: readonly number[], error: number): void {
  expect(found.length).toBe(expected.length);
  expected.forEach((value, j) => {
    expect(Math.abs(found[j] - value), `component ${j}: ${found[j]} for ${value}`).toBeLessThanOrEqual(error);
  });
}

/** Solves, and checks the answer by a residual computed afresh. */
export function expectRoot(system: string | string[], options: SolveOptions = {}): SolveResult {
  const result = solve(system, options);
  expect(result.status, result.message).toBe("converged");
  const residual = compile(system, { params: options.params, variables: options.variables }).residual(
    result.x,
  );
  expect(residual.reduce((most, value) => Math.max(most, Math.abs(value)), 0)).toBeLessThanOrEqual(1e-8);
  return result;
}

/** A system with nothing but its values on show. Every point that it is asked about goes into `seen`. */
export function asCode(system: string | string[], seen: number[][] = []): CodeSystem {
  const compiled = compile(system);
  return {
    residual(x, out) {
      seen.push([...x]);
      compiled.residual(x).forEach((value, i) => (out[i] = value));
    },
  };
}
