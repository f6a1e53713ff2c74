import { findRoots } from "zeroset";
import { timed, type CaseResult, type Suite } from "./suite.js";

interface Problem {
  readonly name: string;
  readonly variables: string[];
  readonly equations: string[];
  readonly box: [number, number][];
  readonly count: number;
  readonly roots: number[][];
}

const TOLERANCE = 1e-9;

function isSame(x: Float64Array, root: readonly number[]): boolean {
  return root.every((value, j) => Math.abs(x[j] - value) <= TOLERANCE * Math.max(1, Math.abs(value)));
}

function search({ name, variables, equations, box, count, roots }: Problem): CaseResult {
  const named = Object.fromEntries(variables.map((variable, j) => [variable, box[j]]));
  const { value: result, milliseconds } = timed(() => findRoots(equations, { variables, box: named }));
  const matched = roots.filter((root) => result.roots.some(({ x }) => isSame(x, root))).length;
  const passed = result.complete && matched === count && result.roots.length === count;
  const falseClaim = result.roots.length > matched || (result.complete && !passed);
  return {
    name,
    passed,
    falseClaim,
    milliseconds,
    detail: `${matched} of ${count} roots, ${result.boxes} boxes`,
  };
}

/** Every root in a box: the search must be complete, and its roots must match the listed ones by position. */
export const allRoots: Suite = {
  file: "all-roots.json",
  run(data) {
    const problems = data as Problem[];
    return [{ name: "all roots", required: problems.length, cases: problems.map(search) }];
  },
};
