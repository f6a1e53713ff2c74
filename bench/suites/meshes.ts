import { ColdSolve } from "../cold.js";
import { race } from "../measure.js";
import { checked, cholmod, scipy } from "../native.js";
import { reportCeiling, reportRatio } from "../report.js";
import { bratu, bratuCube, convection } from "../systems.js";

const ACCURACY = 1e-9;

/** Races the two Newton methods on CHOLMOD, and returns our seconds. */
function raceCholmod(work: string, grid: ColdSolve, sides: number[], rounds: number, faster: number): number {
  const peer = (keepsFactors: boolean) => (): number =>
    checked("CHOLMOD", cholmod(sides[0], sides.length, keepsFactors), grid.x, ACCURACY);
  const [ours, newton, chord] = race(rounds, grid.time, peer(false), peer(true));
  reportRatio({ work, ours, peer: "Newton in C on CHOLMOD", theirs: newton, target: { faster } });
  reportRatio({ work, ours, peer: "CHOLMOD, keeping its factors", theirs: chord });
  return ours;
}

export function square(): void {
  const [work, grid] = ["Bratu 300 x 300, text to root", new ColdSolve(bratu(300))];
  const ours = raceCholmod(work, grid, [300, 300], 4, 1.3);
  const [theirs] = race(2, () => checked("SciPy", scipy("bratu", 300), grid.x, ACCURACY));
  reportRatio({ work, ours, peer: "Newton on SciPy splu", theirs, target: { faster: 1.5 } });
  reportCeiling("the same, peak memory", grid.megabytes, 600, " MB");
}

export function cube(): void {
  const grid = new ColdSolve(bratuCube(40));
  raceCholmod("Bratu 40 x 40 x 40, text to root", grid, [40, 40, 40], 2, 3);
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
