import { execFileSync } from "node:child_process";
import { solve } from "zeroset";
import { createLu } from "../../packages/solvers/src/linear/lu.js";
import { densePattern } from "../../packages/solvers/src/linear/sparse-matrix.js";
import { race, timeRuns } from "../measure.js";
import { checked, scipy, type PeerRun } from "../native.js";
import { reportCeiling, reportRatio } from "../report.js";
import { bratu, hEquation, sample, tridiagonal } from "../systems.js";

const MEGABYTE = 1e6;

/** One solve in a new process, so that its time includes warming up and its memory is its own. */
const COLD_SOLVE = `
import { solve } from "./dist/index.js";
const start = performance.now();
const { x, message, converged } = solve(process.argv[1]);
const seconds = (performance.now() - start) / 1000;
if (!converged) throw new Error(message);
const bytes = 1024 * process.resourceUsage().maxRSS;
console.log(JSON.stringify({ seconds, bytes, x: [x[0], x[x.length >> 1], x.at(-1)] }));`;

/** Solves one text again and again, each time in a new process. It keeps the answer and the peak memory. */
class ColdSolve {
  x: number[] = [];
  bytes = 0;

  constructor(private readonly text: string) {}

  readonly time = (): number => {
    const args = ["--input-type=module", "-e", COLD_SOLVE, this.text];
    const run = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as PeerRun & {
      bytes: number;
    };
    this.x = run.x;
    this.bytes = Math.max(this.bytes, run.bytes);
    return run.seconds;
  };
}

export function sparseSolves(): void {
  const [small, large, grid] = [tridiagonal(1e5), tridiagonal(1e6), bratu(300)].map(
    (text) => new ColdSolve(text),
  );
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
  reportCeiling("the same, peak memory", large.bytes / MEGABYTE, 600, " MB");
  reportCeiling("the same, time over that of n = 100000", whole / tenth, 12, "x");
  reportCeiling("the same, memory over that of n = 100000", large.bytes / small.bytes, 12, "x");
  const [ours, theirs] = race(3, grid.time, () => checked("SciPy", scipy("bratu", 300), grid.x, 1e-9));
  reportRatio({ work: "Bratu 2-D, 300 x 300, text to root", ours, peer, theirs, target: { faster: 1.5 } });
  reportCeiling("the same, peak memory", grid.bytes / MEGABYTE, 600, " MB");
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
