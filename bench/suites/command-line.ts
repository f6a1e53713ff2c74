import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BASELINE, baselineFile } from "../baseline.js";
import { checkAnswer, race, timeRuns } from "../measure.js";
import { reportCeiling, reportRatio } from "../report.js";
import { THREE } from "../systems.js";

/** Extra certificates slow the start of every Node, which would flatter the ratio. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Runs Node, and returns what it printed to standard error. */
function node(args: readonly string[], stdout: number | "ignore" = "ignore"): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    stdio: ["ignore", stdout, "pipe"],
    encoding: "utf8",
    env,
  });
  if (status !== 0) throw new Error(stderr);
  return stderr;
}

export function startUp(): void {
  const [ours, theirs] = race(
    12,
    () => timeRuns(3, () => node(["bin/zeroset.js", "solve", "examples/three-equations.eqs"])),
    () => timeRuns(3, () => node(["-e", "0"])),
  );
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
function batch(
  folder: string,
  rows: number,
  threads: number,
  command = "bin/zeroset.js",
): { seconds: number; peak: number } {
  const [input, output] = [join(folder, "rows.csv"), join(folder, "roots.csv")];
  writeFileSync(input, `a\n${Array.from({ length: rows }, (_, k) => 3 + (k % 1000) / 1000).join("\n")}\n`);
  const system = ["param a", THREE.equations[0].replace("3*", "a*"), ...THREE.equations.slice(1)];
  const flags = ["--start", THREE.start.join(), "--batch", input, "--threads", String(threads)];
  const file = openSync(output, "w");
  let peak = 0;
  const seconds = timeRuns(1, () => {
    peak = parseInt(
      node(["--import", PRINT_PEAK, command, "solve", ...system, ...flags], file)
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
    const work = "batch of 1000000 rows, one thread";
    const earlier = baselineFile("bin/zeroset.js", `${work}, against ${BASELINE}`);
    const [ours, theirs, before] = race(
      3,
      () => batch(folder, 1e6, 2).seconds,
      () => batch(folder, 1e6, 1).seconds,
      () => (earlier === undefined ? NaN : batch(folder, 1e6, 1, earlier).seconds),
    );
    if (earlier !== undefined)
      reportRatio({ work, ours: theirs, peer: BASELINE, theirs: before, target: { faster: 3 } });
    reportRatio({
      work: "batch of 1000000 rows, two threads",
      ours,
      peer: "one thread",
      theirs,
      target: { faster: 1.6 },
    });
    reportCeiling(
      "the same, peak memory over that of 250000 rows",
      batch(folder, 1e6, 2).peak / batch(folder, 25e4, 2).peak,
      1.3,
      "x",
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
