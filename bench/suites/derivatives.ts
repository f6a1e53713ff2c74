import nerdamer from "nerdamer";
import "nerdamer/Calculus.js";
import { compile, type System } from "zeroset";
import { checkAnswer, race, timeOf, type Timer } from "../measure.js";
import * as byHand from "../peers/hand-written.js";
import { reportRatio } from "../report.js";
import { THREE, tridiagonal, tridiagonalWrittenOut } from "../systems.js";

type Evaluation = (x: Float64Array, f: Float64Array, j: Float64Array) => void;

/** Times F and J, after checking them against the hand-written ones. */
function timer(
  who: string,
  evaluate: Evaluation,
  truth: Evaluation,
  x: Float64Array,
  entries: number,
): Timer {
  const [f, j, trueF, trueJ] = [x.length, entries, x.length, entries].map(
    (length) => new Float64Array(length),
  );
  evaluate(x, f, j);
  truth(x, trueF, trueJ);
  checkAnswer(who, f, trueF, 1e-12);
  checkAnswer(who, j, trueJ, 1e-12);
  return () =>
    timeOf(() => {
      evaluate(x, f, j);
    });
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
  const contenders = { Zeroset: compiled(THREE.equations), hand: truth, nerdamer: builtByNerdamer() };
  const x = Float64Array.from(THREE.start);
  const [ours, hand, built] = race(
    12,
    ...Object.entries(contenders).map(([who, run]) => timer(who, run, truth, x, 9)),
  );
  const work = "three equations, F and J";
  reportRatio({ work, ours, peer: "by hand", theirs: hand, target: { within: 1.5 } });
  reportRatio({ work, ours, peer: "nerdamer", theirs: built, target: { faster: 8 } });
}

export function largeDerivatives(): void {
  const cases: [string, number, System][] = [1e2, 1e3, 1e4, 1e5, 1e6].map((n) => ["", n, tridiagonal(n)]);
  cases.push([" written out", 1e4, tridiagonalWrittenOut(1e4)]);
  for (const [form, n, system] of cases) {
    const x = Float64Array.from({ length: n }, (_, i) => Math.sin(i));
    const timers = [compiled(system), byHand.tridiagonal].map((run) =>
      timer("Zeroset", run, byHand.tridiagonal, x, 3 * n - 2),
    );
    const [ours, theirs] = race(4, ...timers).map((seconds) => seconds / n);
    const work = `tridiagonal${form}, n = ${n}, F and J per equation`;
    reportRatio({ work, ours, peer: "by hand", theirs, target: { within: 3 } });
  }
}

/** Equations that nearly all differ in shape, so that no loop can serve. */
function irregular(n: number): string[] {
  return Array.from({ length: n }, (_, i) => {
    const terms = Array.from(
      { length: 8 },
      (_, k) => `${"+-*"[Math.floor(i / 3 ** k) % 3]} x${(i + k * k) % n}`,
    );
    return `${i + 1}*x${i}^2 ${terms.join(" ")}`;
  });
}

export function irregularDerivatives(): void {
  const timers = [10_000, 100].map((n): Timer => {
    const system = compile(irregular(n));
    const x = Float64Array.from({ length: n }, (_, i) => Math.sin(i));
    const [f, matrix] = [system.residual(x), system.sparseJacobian(x)];
    checkAnswer("reverse mode", [matrix.values[0]], [system.jvp(x, { x0: 1 })[0]], 1e-12);
    return () => timeOf(() => system.residual(x, f).length + system.sparseJacobian(x, matrix).rows) / n;
  });
  const [ours, theirs] = race(12, ...timers);
  reportRatio({ work: "irregular, n = 10000, F and J per equation", ours, peer: "n = 100", theirs });
}
