import { execFileSync } from "node:child_process";
import { solve } from "zeroset";
import { createLu } from "../../packages/solvers/src/linear/lu.js";
import { densePattern } from "../../packages/solvers/src/linear/sparse-matrix.js";
import { checkAnswer, median, timeRuns } from "../measure.js";
import { scipy, type PeerRun } from "../native.js";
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

function coldSolve(text: string): PeerRun & { bytes: number } {
  const runs = Array.from({ length: 3 }, () => {
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", COLD_SOLVE, text], {
      encoding: "utf8",
    });
    return JSON.parse(output) as PeerRun & { bytes: number };
  });
  return {
    x: runs[0].x,
    seconds: median(runs.map((run) => run.seconds)),
    bytes: Math.max(...runs.map((run) => run.bytes)),
  };
}

function compare(
  work: string,
  ours: PeerRun,
  peer: string,
  theirs: PeerRun | undefined,
  faster: number,
): void {
  if (theirs) checkAnswer(work, ours.x, theirs.x, 1e-9);
  reportRatio({
    work: `${work}, text to root`,
    ours: ours.seconds,
    peer,
    theirs: theirs?.seconds,
    target: { faster },
  });
}

export function sparseSolves(): void {
  const [tenth, whole, grid] = [tridiagonal(1e5), tridiagonal(1e6), bratu(300)].map(coldSolve);
  compare("tridiagonal, n = 1000000", whole, "Newton on SciPy splu", scipy("tridiagonal", 1e6), 2);
  reportCeiling("the same, peak memory", whole.bytes / MEGABYTE, 600, " MB");
  reportCeiling("the same, time over that of n = 100000", whole.seconds / tenth.seconds, 12, "x");
  reportCeiling("the same, memory over that of n = 100000", whole.bytes / tenth.bytes, 12, "x");
  compare("Bratu 2-D, 300 x 300", grid, "Newton on SciPy splu", scipy("bratu", 300), 1.5);
  reportCeiling("the same, peak memory", grid.bytes / MEGABYTE, 600, " MB");
}

export function denseSolves(): void {
  const theirs = scipy("h_equation", 500);
  compare("H-equation, n = 500, new process", coldSolve(hEquation(500)), "SciPy root", theirs, 1);
  let x: number[] = [];
  const seconds = timeRuns(9, () => (x = sample(solve(hEquation(500)).x)));
  compare("H-equation, n = 500, warm process", { seconds, x }, "SciPy root", theirs, 1);

  const n = 1000;
  const entries = Float64Array.from({ length: n * n }, (_, k) => Math.sin(k * k));
  const [lu, b] = [createLu(densePattern(n, n)), new Float64Array(n)];
  const ours = timeRuns(15, () => {
    lu.factor(entries);
    lu.solve(b.fill(1));
  });
  const openBlas = scipy("dense_lu", n);
  if (openBlas) checkAnswer("dense LU", sample(b), openBlas.x, 1e-8);
  reportRatio({
    work: "dense LU, n = 1000",
    ours,
    peer: "OpenBLAS",
    theirs: openBlas?.seconds,
    target: { within: 3 },
  });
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
