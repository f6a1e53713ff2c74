import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runInThisContext } from "node:vm";
import { ZerosetError, checkGradient, fit, fromLatex, hessian, minimize, solve, trace } from "zeroset";
import type { ClaimedGradient, TraceOptions } from "zeroset";
import type { Case, Observed } from "./case.js";

/** The exit code of bad input. */
const REFUSED = 2;

function runCommand({ args = [], files = {} }: Case): Observed {
  const cwd = mkdtempSync(join(tmpdir(), "zeroset-corpus-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const command = [resolve("bin/zeroset.js"), ...args];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd, encoding: "utf8" });
    const message = stdout + stderr;
    const warnings = message.split("\n").filter((line) => /^warning/i.test(line));
    return { refused: status === REFUSED, converged: status === 0, message, warnings };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const CALLS: Record<Case["kind"], (problem: Case) => Observed> = {
  solve: ({ input, options }) => solve(input, options as object),
  latex: ({ input, options }) => solve(fromLatex(input), options as object),
  minimize: ({ input, options }) => minimize(input, options as object),
  fit: ({ input, data = {}, options }) => fit(input, data, options as object),
  trace: ({ input, options }) => trace(input, options as TraceOptions),
  hessian: ({ input, options }) => ({ hessian: hessian(input, options?.at ?? {}).flat() }),
  check({ input, options }) {
    const claim = runInThisContext(`([x]) => [${options?.claim ?? ""}]`) as ClaimedGradient;
    const { verdict, message } = checkGradient(input, claim);
    return { verdict, message };
  },
  cli: runCommand,
};

export function observe(problem: Case): Observed {
  try {
    return CALLS[problem.kind](problem);
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
    return { refused: true, converged: false, message: error.message };
  }
}
