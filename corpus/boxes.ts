import { findRoots, type NamedBox } from "zeroset";
import { timed, type CaseResult, type Suite } from "./suite.js";

interface Problem {
  readonly name: string;
  readonly variables: string[];
  readonly equations: string[];
  readonly box: NamedBox;
  readonly count: number;
}

function search({ name, variables, equations, box, count }: Problem): CaseResult {
  const { value: result, milliseconds } = timed(() => findRoots(equations, { variables, box }));
  const found = result.roots.length;
  return {
    name,
    passed: result.complete && found === count,
    falseClaim: found > count || (result.complete && found < count),
    milliseconds,
    detail: `${found} of ${count} roots, ${result.boxes} boxes`,
  };
}

/** Benchmarks of IBEX: the search must be complete within its default budget, with the published number of roots. */
export const boxes: Suite = {
  file: "boxes.json",
  isSlow: true,
  run(data) {
    const problems = data as Problem[];
    return [{ name: "IBEX boxes", required: problems.length, cases: problems.map(search) }];
  },
};
