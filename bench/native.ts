// The peers that are not JavaScript. Each driver times itself and prints one line of JSON.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { checkAnswer } from "./measure.js";

export interface PeerRun {
  readonly seconds: number;
  /** The answer, or a few entries of it. */
  readonly x: number[];
}

const oneThread = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" };

function runDriver(command: string, args: readonly string[]): PeerRun {
  return JSON.parse(execFileSync(command, args, { encoding: "utf8", env: oneThread })) as PeerRun;
}

/** A peer's seconds, once its answer is checked; NaN if it is not installed. */
export function checked(
  who: string,
  run: PeerRun | undefined,
  expected: ArrayLike<number>,
  tolerance: number,
): number {
  if (run) checkAnswer(who, run.x, expected, tolerance);
  return run?.seconds ?? NaN;
}

let python: string | null | undefined;

/** A case of peers/scipy_peer.py, or undefined without SciPy (Debian: python3-scipy). */
export function scipy(name: string, size = 0): PeerRun | undefined {
  python ??=
    ["python3", "/usr/bin/python3"].find((path) => spawnSync(path, ["-c", "import scipy"]).status === 0) ??
    null;
  return python === null ? undefined : runDriver(python, ["bench/peers/scipy_peer.py", name, String(size)]);
}

/** peers/minpack_peer.c, or undefined without a C compiler and cminpack (Debian: libcminpack-dev). */
export function minpack(): PeerRun | undefined {
  const [folder, headers] = ["bench/.cache", "/usr/include/cminpack-1"];
  mkdirSync(folder, { recursive: true });
  const include = existsSync(headers) ? [`-I${headers}`] : [];
  const flags = [
    "-O2",
    ...include,
    "bench/peers/minpack_peer.c",
    "-o",
    `${folder}/minpack_peer`,
    "-lcminpack",
    "-lm",
  ];
  return spawnSync("cc", flags).status === 0 ? runDriver(`${folder}/minpack_peer`, []) : undefined;
}
