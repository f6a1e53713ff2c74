import { createSolver, solve } from "zeroset";
import { ColdSolve } from "../cold.js";
import { checkAnswer, race, timeOf, type Timer } from "../measure.js";
import { checked, minpack, scipy } from "../native.js";
import { newtonLoop, threeJacobian, threeResiduals } from "../peers/hand-written.js";
import { reportCeiling, reportRatio } from "../report.js";
import { THREE } from "../systems.js";

const { equations, start, root } = THREE;
/** Zeroset polishes to the last digit by default. So do the peers, but for MINPACK. */
const ACCURACY = 1e-15;
const MINPACK_TOLERANCE = 1e-10;

export function timer(who: string, run: () => ArrayLike<number>): Timer {
  checkAnswer(who, run(), root, ACCURACY);
  return () => timeOf(run);
}

export function preparedSolve(): void {
  const solver = createSolver(equations);
  const loop = newtonLoop(threeResiduals, threeJacobian, 3);
  const [ours, hand, native, python] = race(
    12,
    timer("Zeroset", () => solver.solve({ start }).x),
    timer("the hand-written loop", () => loop(start)),
    () => checked("MINPACK", minpack(), root, MINPACK_TOLERANCE),
    () => checked("SciPy", scipy("three_equations"), root, ACCURACY),
  );
  const work = "three equations, prepared solve";
  reportRatio({ work, ours, peer: "Newton by hand", theirs: hand, target: { within: 3 } });
  reportRatio({ work, ours, peer: "C MINPACK hybrj1 at 1e-10", theirs: native, target: { faster: 2 } });
  reportRatio({ work, ours, peer: "SciPy root", theirs: python, target: { faster: 30 } });
}

export function givingUp(): void {
  const system = "x^2 + y^2 = 1.5; x*y = 1";
  const solver = createSolver(system);
  const first = new ColdSolve(system, {}, solve(system).status);
  if (solver.solve().converged) throw new Error("A system with no root converged.");
  const [ours, cold, theirs] = race(
    8,
    () => timeOf(() => solver.solve()),
    first.time,
    () => 1000 * checked("MINPACK", minpack(), root, MINPACK_TOLERANCE),
  );
  const work = "giving up on a system with no root, prepared";
  reportRatio({ work, ours, peer: "1000 MINPACK solves", theirs, target: { faster: 1 } });
  reportCeiling("the same, first call", 1000 * cold, 40, " ms");
}
