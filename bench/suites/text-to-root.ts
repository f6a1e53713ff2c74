import { derivative, parse } from "mathjs";
import { solve } from "zeroset";
import { race } from "../measure.js";
import { newtonLoop } from "../peers/hand-written.js";
import { reportRatio } from "../report.js";
import { THREE } from "../systems.js";
import { timer } from "./prepared.js";

const { equations, variables, start } = THREE;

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
  const [ours, theirs] = race(
    12,
    timer("Zeroset", () => solve(freshText(), { start }).x),
    timer("mathjs", () => solveWithMathjs(freshText())),
  );
  reportRatio({
    work: "three equations, text to root",
    ours,
    peer: "mathjs and Newton",
    theirs,
    target: { faster: 3 },
  });
}
