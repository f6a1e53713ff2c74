import { ColdSolve } from "../cold.js";
import { race } from "../measure.js";
import { checked, cholmod, scipy } from "../native.js";
import { reportCeiling, reportRatio } from "../report.js";
import { bratu, bratuCube, convection } from "../systems.js";

const ACCURACY = 1e-9;
const NEWTON = "Newton in C on CHOLMOD";
const CHORD = "the same, keeping its factors";

export function square(): void {
  const grid = new ColdSolve(bratu(300));
  const [ours, newton, chord] = race(
    4,
    grid.time,
    () => checked(NEWTON, cholmod(300, 2, false), grid.x, ACCURACY),
    () => checked(CHORD, cholmod(300, 2, true), grid.x, ACCURACY),
  );
  const splu = checked("SciPy", scipy("bratu", 300), grid.x, ACCURACY);
  const work = "Bratu 300 x 300, text to root";
  reportRatio({ work, ours, peer: NEWTON, theirs: newton, target: { faster: 1.3 } });
  reportRatio({ work, ours, peer: CHORD, theirs: chord });
  reportRatio({ work, ours, peer: "Newton on SciPy splu", theirs: splu, target: { faster: 1.5 } });
  reportCeiling("the same, peak memory", grid.megabytes, 600, " MB");
}

export function cube(): void {
  const grid = new ColdSolve(bratuCube(40));
  const [ours, newton, chord] = race(
    2,
    grid.time,
    () => checked(NEWTON, cholmod(40, 3, false), grid.x, ACCURACY),
    () => checked(CHORD, cholmod(40, 3, true), grid.x, ACCURACY),
  );
  const work = "Bratu 40 x 40 x 40, text to root";
  reportRatio({ work, ours, peer: NEWTON, theirs: newton, target: { faster: 3 } });
  reportRatio({ work, ours, peer: CHORD, theirs: chord });
  reportCeiling("the same, peak memory", grid.megabytes, 300, " MB");
}

export function largeCube(): void {
  const [small, large] = [40, 100].map((side) => new ColdSolve(bratuCube(side)));
  const [theirs] = race(3, small.time);
  const work = "Bratu 100 x 100 x 100, text to root";
  reportRatio({ work, ours: large.time(), peer: "40 x 40 x 40", theirs, target: { within: 25 } });
  reportCeiling("the same, peak memory", large.megabytes, 1000, " MB");
}

export function convected(): void {
  const grid = new ColdSolve(convection(40));
  const [ours, theirs] = race(2, grid.time, () =>
    checked("SciPy", scipy("convection", 40), grid.x, ACCURACY),
  );
  const work = "convection, diffusion and reaction, 40 x 40 x 40, text to root";
  reportRatio({ work, ours, peer: "Newton on SciPy bicgstab", theirs });
  reportCeiling("the same, peak memory", grid.megabytes, 300, " MB");
}

export function timeLimit(): void {
  const limited = new ColdSolve(bratuCube(45), { timeLimitMs: 200 }, "aborted");
  const slowest = Math.max(limited.time(), limited.time(), limited.time());
  reportCeiling("Bratu 45 x 45 x 45 with timeLimitMs: 200, slowest of three", 1000 * slowest, 700, " ms");
}
