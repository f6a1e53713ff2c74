import { solve } from "zeroset";
import { createLu } from "../../packages/solvers/src/linear/lu.js";
import { densePattern } from "../../packages/solvers/src/linear/sparse-matrix.js";
import { ColdSolve } from "../cold.js";
import { race, timeRuns } from "../measure.js";
import { checked, scipy } from "../native.js";
import { reportCeiling, reportRatio } from "../report.js";
import { bratu, hEquation, sample, tridiagonal } from "../systems.js";

export function bandedSolves(): void {
  const [small, large] = [1e5, 1e6].map((n) => new ColdSolve(tridiagonal(n)));
  const [tenth, whole, splu] = race(3, small.time, large.time, () =>
    checked("SciPy", scipy("tridiagonal", 1e6), large.x, 1e-9),
  );
  const peer = "Newton on SciPy splu";
  reportRatio({
    work: "tridiagonal, n = 1000000, text to root",
    ours: whole,
    peer,
    theirs: splu,
    target: { faster: 2 },
  });
  reportCeiling("the same, peak memory", large.megabytes, 600, " MB");
  reportCeiling("the same, time over that of n = 100000", whole / tenth, 12, "x");
  reportCeiling("the same, memory over that of n = 100000", large.megabytes / small.megabytes, 12, "x");
}

export function denseSolves(): void {
  const first = new ColdSolve(hEquation(500));
  const [cold, warm, theirs] = race(
    6,
    first.time,
    () => timeRuns(5, () => solve(hEquation(500))),
    () => checked("SciPy", scipy("h_equation", 500), first.x, 1e-9),
  );
  const work = "H-equation, n = 500, text to root";
  reportRatio({
    work: `${work}, warm process`,
    ours: warm,
    peer: "SciPy root",
    theirs,
    target: { faster: 1 },
  });
  reportRatio({ work: `${work}, first call`, ours: cold, peer: "SciPy root", theirs, target: { faster: 1 } });
}

export function denseLu(): void {
  const n = 1000;
  const entries = Float64Array.from({ length: n * n }, (_, k) => Math.sin(k * k));
  const [lu, b] = [createLu(densePattern(n, n)), new Float64Array(n)];
  const factorAndSolve = (): void => {
    lu.factor(entries);
    lu.solve(b.fill(1));
  };
  const [ours, theirs] = race(
    6,
    () => timeRuns(7, factorAndSolve),
    () => checked("OpenBLAS", scipy("dense_lu", n), sample(b), 1e-8),
  );
  reportRatio({ work: "dense LU, n = 1000", ours, peer: "OpenBLAS", theirs, target: { within: 3 } });
}

export function repeatedSolves(): void {
  const peakOver = (solves: number): number => {
    let peak = 0;
    for (let k = 0; k < solves; k++) {
      if (!solve(bratu(40)).converged) throw new Error("Bratu's problem did not converge.");
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    return peak;
  };
  const early = peakOver(250);
  reportCeiling(
    "1000 sparse solves, peak memory over that of the first 250",
    peakOver(750) / early,
    1.2,
    "x",
  );
}
