import { createSolver, sensitivity, solve } from "zeroset";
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
  const byHand = (): void => {
    for (let k = 0; k < ROWS; k++) {
      let anomaly = M[k];
      for (let step = Infinity; Math.abs(step) > 1e-8; anomaly -= step)
        step = (anomaly - ECCENTRICITY * Math.sin(anomaly) - M[k]) / (1 - ECCENTRICITY * Math.cos(anomaly));
      E[k] = anomaly;
    }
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
  const [calls, many, hand, theirs] = race(3, timer(callByCall), timer(byColumns), timer(byHand), () =>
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
  reportRatio({
    work: "the same by solveMany",
    ours: many,
    peer: "Newton by hand, with no test",
    theirs: hand,
  });
}

const HEATING = [4, 5, 6, 7, 6, 5, 4, 3, 2, 1];
/** A plate of 316 x 316 points, heated in ten strips. */
const PLATE = `
param n = 316, q = [${HEATING.join(", ")}]
var u[1..n, 1..n] = 0
let neighbours[i in 1..n, j in 1..n] =
  if(i > 1, u[i-1, j], 0) + if(i < n, u[i+1, j], 0) + if(j > 1, u[i, j-1], 0) + if(j < n, u[i, j+1], 0)
for i in 1..n, j in 1..n: 4u[i, j] - neighbours[i, j] = q[ceil(10i/n)]/(n + 1)^2 * exp(u[i, j])`;

export function sensitivities(): void {
  const [centre, nudge] = ["u[158,158]", 1e-6];
  let slope = NaN;
  const [both, alone] = race(
    3,
    () =>
      timeRuns(1, () => (slope = sensitivity(PLATE, { wrt: ["q"], of: ["u"] }).derivatives[centre]["q[1]"])),
    () => timeRuns(1, () => solve(PLATE)),
  );
  const [above, below] = [nudge, -nudge].map(
    (change) => solve(PLATE, { params: { q: HEATING.with(0, HEATING[0] + change) } }).values[centre],
  );
  checkAnswer("sensitivity", [slope], [(above - below) / (2 * nudge)], 1e-7);
  reportRatio({
    work: "sensitivity of 99856 unknowns to ten parameters, beyond the solve",
    ours: both - alone,
    peer: "the solve",
    theirs: alone,
    target: { faster: 1 },
  });
}
