// Builds the four packages and the root package: node scripts/build.js [kernels] [libraries] [cli] [types]
// With no stage named, it runs them all. It needs no workspace links, since `npm install git+...` runs it too.
import { readFileSync, rmSync, writeFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { alias, libraries, root, withLocalImports } from "./sources.js";

const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", logLevel: "warning" };

/** One module for each library. The root package holds the same three, so bundlers can drop whole ones. */
function buildLibraries() {
  mkdirSync(join(root, "dist"), { recursive: true });
  const bundle = (entry, outfile) => {
    buildSync({ ...common, entryPoints: [entry], outfile, platform: "neutral", external: ["@zeroset/*"] });
    return withLocalImports(readFileSync(join(root, outfile), "utf8"));
  };
  for (const name of libraries) {
    const code = bundle(`packages/${name}/src/index.ts`, `packages/${name}/dist/index.js`);
    writeFileSync(join(root, `dist/${name}.js`), code);
  }
  writeFileSync(join(root, "dist/index.js"), bundle("src/index.ts", "dist/index.js"));
}

/** Split into chunks, so that a command loads only what it uses. */
function buildCli() {
  const entryPoints = { bin: "packages/cli/src/bin.ts", worker: "packages/cli/src/batch/worker.ts" };
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const external = Object.keys(dependencies);
  for (const [outdir, options] of [
    ["dist/cli", { alias, external }],
    ["packages/cli/dist/cli", { external: [...external, "@zeroset/*"] }],
  ]) {
    rmSync(join(root, outdir), { recursive: true, force: true });
    buildSync({ ...common, ...options, entryPoints, outdir, platform: "node", splitting: true });
  }
}

const stages = {
  kernels: () => import("./build-kernels.js"),
  libraries: buildLibraries,
  cli: buildCli,
  types: async () => (await import("./build-types.js")).buildTypes(),
};
const named = process.argv.slice(2);
for (const stage of named.length > 0 ? named : Object.keys(stages)) await stages[stage]();
