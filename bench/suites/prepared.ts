import { createSolver } from "zeroset";
import { checkAnswer, race, timeOf, type Timer } from "../measure.js";
import { checked, minpack, scipy } from "../native.js";
import { newtonLoop, threeJacobian, threeResiduals } from "../peers/hand-written.js";
import { reportRatio } from "../report.js";
import { THREE } from "../systems.js";

const { equations, start, root } = THREE;
/** Zeroset polishes to the last digit by default. Each peer has the loosest tolerance that does the same. */
const ACCURACY = 1e-15;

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
    () => checked("MINPACK", minpack(), root, ACCURACY),
    () => checked("SciPy", scipy("three_equations"), root, ACCURACY),
  );
  const work = "three equations, prepared solve";
  reportRatio({ work, ours, peer: "Newton by hand", theirs: hand, target: { within: 3 } });
  reportRatio({ work, ours, peer: "C MINPACK hybrj1", theirs: native, target: { faster: 2 } });
  reportRatio({ work, ours, peer: "SciPy root", theirs: python, target: { faster: 30 } });
}
