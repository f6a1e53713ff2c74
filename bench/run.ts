// pnpm bench [--corpus DIR] [--baseline DIR] [SUITE ...]
// Each suite runs in a process of its own, so that none warms up or slows another.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { printHeading } from "./report.js";

const suites: Record<string, () => Promise<() => void | Promise<void>>> = {
  derivatives: async () => (await import("./suites/derivatives.js")).smallDerivatives,
  prepared: async () => (await import("./suites/prepared.js")).preparedSolve,
  rootless: async () => (await import("./suites/prepared.js")).givingUp,
  kepler: async () => (await import("./suites/sweeps.js")).kepler,
  text: async () => (await import("./suites/text-to-root.js")).textToRoot,
  loops: async () => (await import("./suites/derivatives.js")).largeDerivatives,
  irregular: async () => (await import("./suites/derivatives.js")).irregularDerivatives,
  banded: async () => (await import("./suites/large-solves.js")).bandedSolves,
  square: async () => (await import("./suites/meshes.js")).square,
  cube: async () => (await import("./suites/meshes.js")).cube,
  million: async () => (await import("./suites/meshes.js")).largeCube,
  convection: async () => (await import("./suites/meshes.js")).convected,
  limit: async () => (await import("./suites/meshes.js")).timeLimit,
  grid: async () => (await import("./suites/grids.js")).powerFlow,
  network: async () => (await import("./suites/grids.js")).networkScaling,
  sensitivity: async () => (await import("./suites/sweeps.js")).sensitivities,
  cute: async () => (await import("./suites/cute.js")).largeCute,
  dense: async () => (await import("./suites/large-solves.js")).denseSolves,
  lu: async () => (await import("./suites/large-solves.js")).denseLu,
  repeated: async () => (await import("./suites/large-solves.js")).repeatedSolves,
  startup: async () => (await import("./suites/command-line.js")).startUp,
  batch: async () => (await import("./suites/command-line.js")).batchRows,
  trace: async () => (await import("./suites/continuation.js")).bratuFold,
  fit: async () => (await import("./suites/fitting.js")).fits,
  proofs: async () => (await import("./suites/proofs.js")).allRoots,
};

const script = process.argv[1];
const { values, positionals: args } = parseArgs({
  options: { only: { type: "string" }, corpus: { type: "string" }, baseline: { type: "string" } },
  allowPositionals: true,
});
if (values.corpus !== undefined) process.env.ZEROSET_CORPUS = values.corpus;
if (values.baseline !== undefined) process.env.ZEROSET_BASELINE = values.baseline;
if (values.only !== undefined) {
  await (
    await suites[values.only]()
  )();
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
