import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkAnswer, median, timeRuns } from "../measure.js";
import { reportCeiling, reportRatio } from "../report.js";
import { THREE } from "../systems.js";

/** Runs Node, and returns what it printed to standard error. */
function node(args: readonly string[], stdout: number | "ignore" = "ignore"): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", stdout, "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

export function startUp(): void {
  // In turn, so that a busy moment hurts both alike.
  const pairs = Array.from({ length: 31 }, () => [
    timeRuns(1, () => node(["bin/zeroset.js", "solve", "examples/three-equations.eqs"])),
    timeRuns(1, () => node(["-e", "0"])),
  ]);
  const [ours, theirs] = [0, 1].map((k) => median(pairs.map((pair) => pair[k])));
  reportRatio({
    work: "command line, whole process",
    ours,
    peer: "node -e 0",
    theirs,
    target: { within: 2.5 },
  });
}

const PRINT_PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;

/** Solves the three-equation system for as many values of one constant. The first row has the known root. */
function batch(folder: string, rows: number, threads: number): { seconds: number; peak: number } {
  const [input, output] = [join(folder, "rows.csv"), join(folder, "roots.csv")];
  writeFileSync(input, `a\n${Array.from({ length: rows }, (_, k) => 3 + (k % 1000) / 1000).join("\n")}\n`);
  const system = ["param a", THREE.equations[0].replace("3*", "a*"), ...THREE.equations.slice(1)];
  const flags = ["--start", THREE.start.join(), "--batch", input, "--threads", String(threads)];
  const file = openSync(output, "w");
  let peak = 0;
  const seconds = timeRuns(1, () => {
    peak = parseInt(
      node(["--import", PRINT_PEAK, "bin/zeroset.js", "solve", ...system, ...flags], file)
        .trim()
        .split("\n")
        .at(-1) ?? "",
    );
  });
  closeSync(file);
  const lines = readFileSync(output, "utf8").trim().split("\n");
  checkAnswer(
    "the batch",
    [lines.length - 1, ...lines[1].split(",").slice(1, 4).map(Number)],
    [rows, ...THREE.root],
    1e-12,
  );
  return { seconds, peak };
}

export function batchRows(): void {
  const folder = mkdtempSync(join(tmpdir(), "zeroset-bench-"));
  try {
    const rounds = Array.from({ length: 3 }, () => [batch(folder, 1e6, 2), batch(folder, 1e6, 1)]);
    const [ours, theirs] = [0, 1].map((k) => median(rounds.map((round) => round[k].seconds)));
    reportRatio({
      work: "batch of 1000000 rows, two threads",
      ours,
      peer: "one thread",
      theirs,
      target: { faster: 1.6 },
    });
    reportCeiling(
      "the same, peak memory over that of 250000 rows",
      rounds[0][0].peak / batch(folder, 25e4, 2).peak,
      1.3,
      "x",
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
