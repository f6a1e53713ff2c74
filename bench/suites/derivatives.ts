import nerdamer from "nerdamer";
import "nerdamer/Calculus.js";
import { compile, type System } from "zeroset";
import { checkAnswer, timeOf } from "../measure.js";
import * as byHand from "../peers/hand-written.js";
import { reportRatio } from "../report.js";
import { THREE, tridiagonal, tridiagonalWrittenOut } from "../systems.js";

type Evaluation = (x: Float64Array, f: Float64Array, j: Float64Array) => void;

/** Seconds for F and J, after checking them against the hand-written ones. */
function timeChecked(
  who: string,
  evaluate: Evaluation,
  truth: Evaluation,
  x: Float64Array,
  entries: number,
): number {
  const [f, j, trueF, trueJ] = [x.length, entries, x.length, entries].map(
    (length) => new Float64Array(length),
  );
  const seconds = timeOf(() => {
    evaluate(x, f, j);
  });
  truth(x, trueF, trueJ);
  checkAnswer(who, f, trueF, 1e-12);
  checkAnswer(who, j, trueJ, 1e-12);
  return seconds;
}

function compiled(system: System): Evaluation {
  const compiledSystem = compile(system);
  const matrix = compiledSystem.sparseJacobian(new Float64Array(compiledSystem.equationCount));
  let into = matrix;
  return (x, f, j) => {
    if (into.values !== j) into = { ...matrix, values: j };
    compiledSystem.residual(x, f);
    compiledSystem.sparseJacobian(x, into);
  };
}

function builtByNerdamer(): Evaluation {
  const build = (text: string): ((...x: number[]) => number) => nerdamer(text).buildFunction(THREE.variables);
  const residuals = THREE.equations.map(build);
  const partials = THREE.equations.flatMap((text) =>
    THREE.variables.map((name) => build(`diff(${text}, ${name})`)),
  );
  return (x, f, j) => {
    for (let k = 0; k < 3; k++) f[k] = residuals[k](x[0], x[1], x[2]);
    for (let k = 0; k < 9; k++) j[k] = partials[k](x[0], x[1], x[2]);
  };
}

export function smallDerivatives(): void {
  const truth: Evaluation = (x, f, j) => {
    byHand.threeResiduals(x, f);
    byHand.threeJacobian(x, j);
  };
  const time = (who: string, evaluate: Evaluation): number =>
    timeChecked(who, evaluate, truth, Float64Array.from(THREE.start), 9);
  const [work, ours] = ["three equations, F and J", time("Zeroset", compiled(THREE.equations))];
  reportRatio({ work, ours, peer: "by hand", theirs: time("hand", truth), target: { within: 1.5 } });
  reportRatio({
    work,
    ours,
    peer: "nerdamer",
    theirs: time("nerdamer", builtByNerdamer()),
    target: { faster: 8 },
  });
}

export function largeDerivatives(): void {
  const cases: [string, number, System][] = [1e2, 1e3, 1e4, 1e5, 1e6].map((n) => ["", n, tridiagonal(n)]);
  cases.push([" written out", 1e4, tridiagonalWrittenOut(1e4)]);
  for (const [form, n, system] of cases) {
    const x = Float64Array.from({ length: n }, (_, i) => Math.sin(i));
    const time = (who: string, evaluate: Evaluation): number =>
      timeChecked(who, evaluate, byHand.tridiagonal, x, 3 * n - 2) / n;
    reportRatio({
      work: `tridiagonal${form}, n = ${n}, F and J per equation`,
      ours: time("Zeroset", compiled(system)),
      peer: "by hand",
      theirs: time("hand", byHand.tridiagonal),
      target: { within: 3 },
    });
  }
}
