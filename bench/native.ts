// The peers that are not JavaScript. Each driver times itself and prints one line of JSON.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { checkAnswer } from "./measure.js";

export interface PeerRun {
  readonly seconds: number;
  /** The answer, or a few entries of it. */
  readonly x: number[];
}

const oneThread = { ...process.env, OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1", OMP_THREAD_LIMIT: "1" };

function runDriver(command: string, args: readonly (string | number)[]): unknown {
  return JSON.parse(execFileSync(command, args.map(String), { encoding: "utf8", env: oneThread }));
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

let interpreter: string | null | undefined;

/** What a script in peers/ prints, or undefined without SciPy (Debian: python3-scipy). */
export function python(script: string, ...args: (string | number)[]): unknown {
  interpreter ??=
    ["python3", "/usr/bin/python3"].find((path) => spawnSync(path, ["-c", "import scipy"]).status === 0) ??
    null;
  return interpreter === null ? undefined : runDriver(interpreter, [`bench/peers/${script}.py`, ...args]);
}

/** A case of peers/scipy_peer.py. */
export function scipy(name: string, size = 0): PeerRun | undefined {
  return python("scipy_peer", name, size) as PeerRun | undefined;
}

const built = new Map<string, boolean>();

/** Runs a C program in peers/, or gives undefined if it cannot be built. */
function native(name: string, headers: string, library: string, args: number[]): PeerRun | undefined {
  const program = `bench/.cache/${name}`;
  if (!built.has(name)) {
    mkdirSync("bench/.cache", { recursive: true });
    const flags = ["-O2", `-I/usr/include/${headers}`, `bench/peers/${name}.c`, "-o", program];
    built.set(name, spawnSync("cc", [...flags, `-l${library}`, "-lm"]).status === 0);
  }
  return built.get(name) ? (runDriver(program, args) as PeerRun) : undefined;
}

/** Needs cminpack (Debian: libcminpack-dev). */
export function minpack(): PeerRun | undefined {
  return native("minpack_peer", "cminpack-1", "cminpack", []);
}

/** Newton's method on Bratu's problem. Needs CHOLMOD (Debian: libsuitesparse-dev). */
export function cholmod(side: number, dimensions: number, keepsFactors: boolean): PeerRun | undefined {
  return native("cholmod_peer", "suitesparse", "cholmod", [side, dimensions, Number(keepsFactors)]);
}
