import { readCommandLine } from "./arguments/command-line.js";
import type { CommandName } from "./arguments/flags.js";
import type { Request } from "./arguments/request.js";
import { cannot, systemCode } from "./failures.js";
import { EXIT, warn, type Io } from "./io.js";
import { requireSvg } from "./output/plot.js";
import { messageOf } from "./terms.js";

/** A command's code is loaded only when it runs. `run` returns the exit code. */
const LOADERS: Record<CommandName, () => Promise<{ run: (request: Request) => Promise<number> }>> = {
  solve: () => import("./commands/solve.js"),
  check: () => import("./commands/check.js"),
  diff: () => import("./commands/diff.js"),
  eval: () => import("./commands/eval.js"),
  minimize: () => import("./commands/minimize.js"),
  fit: () => import("./commands/fit.js"),
  trace: () => import("./commands/trace.js"),
  roots: () => import("./commands/roots.js"),
  linear: () => import("./commands/linear.js"),
  eigen: () => import("./commands/eigen.js"),
};

/** Runs one command line, given without the program's name, and returns its exit code. */
export async function main(argv: readonly string[], io: Io): Promise<number> {
  try {
    const line = readCommandLine(argv);
    if ("reply" in line) {
      await io.write(line.reply);
      return EXIT.answered;
    }
    for (const warning of line.warnings) warn(io, warning);
    requireSvg(line.flags.plot);
    const { run } = await LOADERS[line.command.name]();
    return await run({ operands: line.operands, flags: line.flags, io });
  } catch (error) {
    // The reader has all that it wants, as in `zeroset ... | head`.
    if (systemCode(error) === "EPIPE") return EXIT.answered;
    return complain(cannot("write the output", error), io);
  }
}

function complain(error: unknown, io: Io): number {
  // By name, since the plots may be bundled with their own copy of the class.
  if (error instanceof Error && error.name === "ZerosetError") {
    io.note(`zeroset: ${messageOf(error)}\n`);
    return EXIT.badInput;
  }
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  io.note(`zeroset: This is a defect in Zeroset; please report it.\n${details}\n`);
  return EXIT.defect;
}
