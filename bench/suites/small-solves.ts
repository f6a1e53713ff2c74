import { derivative, parse } from "mathjs";
import { createSolver, solve } from "zeroset";
import { checkAnswer, timeOf } from "../measure.js";
import { minpack, scipy } from "../native.js";
import { newtonLoop, threeJacobian, threeResiduals } from "../peers/hand-written.js";
import { reportRatio } from "../report.js";
import { THREE } from "../systems.js";

const { equations, variables, start, root } = THREE;
const ACCURACY = 1e-12;

function timeSolve(who: string, run: () => ArrayLike<number>): number {
  checkAnswer(who, run(), root, ACCURACY);
  return timeOf(run);
}

export function preparedSolve(): void {
  const solver = createSolver(equations);
  const work = "three equations, prepared solve";
  const ours = timeSolve("Zeroset", () => solver.solve({ start }).x);
  const loop = newtonLoop(threeResiduals, threeJacobian, 3);
  reportRatio({
    work,
    ours,
    peer: "Newton by hand",
    theirs: timeSolve("hand", () => loop(start)),
    target: { within: 3 },
  });
  for (const [peer, run, faster] of [
    ["C MINPACK hybrj1", minpack(), 2],
    ["SciPy root", scipy("three_equations"), 30],
  ] as const) {
    if (run) checkAnswer(peer, run.x, root, ACCURACY);
    reportRatio({ work, ours, peer, theirs: run?.seconds, target: { faster } });
  }
}

function solveWithMathjs(texts: readonly string[]): Float64Array {
  const trees = texts.map((text) => parse(text));
  const partials = trees.flatMap((tree) =>
    variables.map((name) => derivative(tree, name, { simplify: false })),
  );
  const [residuals, jacobian] = [trees, partials].map((nodes) => {
    const functions = nodes.map((node) => node.compile());
    return (x: Float64Array, out: Float64Array): void => {
      const scope = { x1: x[0], x2: x[1], x3: x[2] };
      functions.forEach((compiled, k) => (out[k] = compiled.evaluate(scope) as number));
    };
  });
  return newtonLoop(residuals, jacobian, 3)(start);
}

export function textToRoot(): void {
  // The first equation is scaled by a new number each time, so that no cache, ours or the engine's, can help.
  let calls = 0;
  const freshText = (): string[] => [
    `${1 + ++calls / 2 ** 20}*(${equations[0]})`,
    equations[1],
    equations[2],
  ];
  reportRatio({
    work: "three equations, text to root",
    ours: timeSolve("Zeroset", () => solve(freshText(), { start }).x),
    peer: "mathjs and Newton",
    theirs: timeSolve("mathjs", () => solveWithMathjs(freshText())),
    target: { faster: 3 },
  });
}
