// Runs a TypeScript file against the packages' sources: node scripts/run.js FILE [ARGUMENTS]
// The code is bundled as it is for a release, so timings are the ones that users get.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { buildSync } from "esbuild";
import { alias } from "./sources.js";

const [file, ...rest] = process.argv.slice(2);
// Beside the entry, so that its own dependencies resolve.
const outfile = join(dirname(resolve(file)), ".cache", `${basename(file, ".ts")}-${process.pid}.mjs`);
buildSync({
  entryPoints: [file],
  outfile,
  alias,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
});
const { status } = spawnSync(process.execPath, [...process.execArgv, outfile, ...rest], { stdio: "inherit" });
rmSync(outfile);
process.exitCode = status ?? 1;
