import { execFileSync } from "node:child_process";
import type { PeerRun } from "./native.js";

/** Reading the problem is not timed, as it is not for the peers. */
const SCRIPT = `
import { readFileSync } from "node:fs";
import { solve } from "./dist/index.js";
const { system, options } = JSON.parse(readFileSync(0, "utf8"));
const start = performance.now();
const { x, status, message } = solve(system, options);
const seconds = (performance.now() - start) / 1000;
const bytes = 1024 * process.resourceUsage().maxRSS;
console.log(JSON.stringify({ seconds, bytes, status, message, x: [x[0], x[x.length >> 1], x.at(-1)] }));`;

interface ColdRun extends PeerRun {
  readonly bytes: number;
  readonly status: string;
  readonly message: string;
}

/** One solve again and again, each in a new process: its time includes warming up, and its memory is its own. */
export class ColdSolve {
  /** Three entries of the answer. */
  x: number[] = [];
  /** The peak. */
  megabytes = 0;
  private readonly input: string;

  constructor(
    system: string | readonly string[],
    options: object = {},
    private readonly status = "converged",
  ) {
    this.input = JSON.stringify({ system, options });
  }

  readonly time = (): number => {
    const args = ["--input-type=module", "-e", SCRIPT];
    const output = execFileSync(process.execPath, args, { encoding: "utf8", input: this.input });
    const run = JSON.parse(output) as ColdRun;
    if (run.status !== this.status) throw new Error(`Not "${this.status}": ${run.message}`);
    this.x = run.x;
    this.megabytes = Math.max(this.megabytes, run.bytes / 1e6);
    return run.seconds;
  };
}
