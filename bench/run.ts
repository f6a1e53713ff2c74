// pnpm bench [SUITE ...]. Each suite runs in a process of its own, so that none warms up or slows another.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { printHeading } from "./report.js";

const suites: Record<string, () => Promise<() => void>> = {
  derivatives: async () => (await import("./suites/derivatives.js")).smallDerivatives,
  prepared: async () => (await import("./suites/prepared.js")).preparedSolve,
  text: async () => (await import("./suites/text-to-root.js")).textToRoot,
  loops: async () => (await import("./suites/derivatives.js")).largeDerivatives,
  irregular: async () => (await import("./suites/derivatives.js")).irregularDerivatives,
  sparse: async () => (await import("./suites/large-solves.js")).sparseSolves,
  dense: async () => (await import("./suites/large-solves.js")).denseSolves,
  lu: async () => (await import("./suites/large-solves.js")).denseLu,
  repeated: async () => (await import("./suites/large-solves.js")).repeatedSolves,
  startup: async () => (await import("./suites/command-line.js")).startUp,
  batch: async () => (await import("./suites/command-line.js")).batchRows,
  trace: async () => (await import("./suites/continuation.js")).bratuFold,
  fit: async () => (await import("./suites/fitting.js")).fits,
  proofs: async () => (await import("./suites/proofs.js")).allRoots,
};

const [script, ...args] = process.argv.slice(1);
if (args[0] === "--only") {
  (await suites[args[1]]())();
} else {
  const stray = args.find((name) => !Object.hasOwn(suites, name));
  if (stray !== undefined) {
    console.error(`There is no suite "${stray}". The suites are: ${Object.keys(suites).join(", ")}.`);
    process.exit(2);
  }
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  printHeading();
  for (const name of args.length > 0 ? args : Object.keys(suites)) {
    if (spawnSync(process.execPath, [script, "--only", name], { stdio: "inherit" }).status !== 0)
      process.exitCode = 1;
  }
}
