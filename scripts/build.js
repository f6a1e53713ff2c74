// Builds the packages and the root package: node scripts/build.js [kernels] [libraries] [cli] [types]
// With no stage named, it runs them all. It needs no workspace links, since `npm install git+...` runs it too.
import { readFileSync, writeFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { importable, root, withLocalImports } from "./sources.js";

const common = { absWorkingDir: root, bundle: true, format: "esm", target: "es2022", logLevel: "warning" };

/** One module for each library. The root package holds the same three, so bundlers can drop whole ones. */
function buildLibraries() {
  mkdirSync(join(root, "dist"), { recursive: true });
  const bundle = (entry, outfile) => {
    const external = ["@zeroset/*", "@observablehq/plot", "linkedom", "./document.js"];
    buildSync({ ...common, entryPoints: [entry], outfile, platform: "neutral", external });
    return withLocalImports(readFileSync(join(root, outfile), "utf8"));
  };
  for (const name of importable) {
    const code = bundle(`packages/${name}/src/index.ts`, `packages/${name}/dist/index.js`);
    writeFileSync(join(root, `dist/${name}.js`), code);
  }
  const document = bundle("./packages/plot/src/document.ts", "packages/plot/dist/document.js");
  writeFileSync(join(root, "dist/document.js"), document);
  writeFileSync(join(root, "dist/index.js"), bundle("src/index.ts", "dist/index.js"));
}

const stages = {
  kernels: () => import("./build-kernels.js"),
  libraries: buildLibraries,
  cli: async () => (await import("./build-cli.js")).buildCli(),
  types: async () => (await import("./build-types.js")).buildTypes(),
};
const named = process.argv.slice(2);
for (const stage of named.length > 0 ? named : Object.keys(stages)) await stages[stage]();
