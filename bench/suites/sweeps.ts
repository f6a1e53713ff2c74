import { createSolver } from "zeroset";
import { checkAnswer, race, timeRuns } from "../measure.js";
import { checked, scipy } from "../native.js";
import { reportRatio } from "../report.js";
import { sample } from "../systems.js";

const ROWS = 1e6;
const ECCENTRICITY = 0.3;
const KEPLER = `param M = 1, ecc = ${ECCENTRICITY}; E - ecc*sin(E) = M`;

/** Kepler's equation at a million mean anomalies, each from E = M. */
export function kepler(): void {
  const M = Float64Array.from({ length: ROWS }, (_, k) => (2 * Math.PI * (k + 0.5)) / ROWS);
  const solver = createSolver(KEPLER);
  const E = new Float64Array(ROWS);
  const callByCall = (): void => {
    for (let k = 0; k < ROWS; k++) E[k] = solver.solve({ params: { M: M[k] }, start: { E: M[k] } }).x[0];
  };
  const byColumns = (): void => {
    E.set(solver.solveMany({ params: { M }, start: { E: M } }).x);
  };
  const timer = (work: () => void) => (): number => {
    E.fill(NaN);
    const seconds = timeRuns(1, work);
    checkAnswer(
      "Zeroset",
      E.map((value) => value - ECCENTRICITY * Math.sin(value)),
      M,
      1e-14,
    );
    return seconds;
  };
  const [calls, many, theirs] = race(3, timer(callByCall), timer(byColumns), () =>
    checked("SciPy", scipy("kepler", ROWS), sample(E), 1e-14),
  );
  const peer = "SciPy newton on arrays";
  reportRatio({
    work: "Kepler's equation, 1000000 calls of solve",
    ours: calls,
    peer,
    theirs,
    target: { within: 2 },
  });
  reportRatio({ work: "the same by solveMany", ours: many, peer, theirs, target: { faster: 1 } });
}
