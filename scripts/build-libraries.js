// One module for each library. The root package holds the same ones side by side, so bundlers can drop whole ones.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { importable, libraries, root, withLocalImports } from "./sources.js";

const common = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  platform: "neutral",
  target: "es2022",
  logLevel: "warning",
  external: ["@zeroset/*", "node:*", "@observablehq/plot", "linkedom", "./document.js"],
};

/** The modules beside a package's index, each with its name in the root package. */
const FURTHER = {
  plot: { document: "document" },
  worker: {
    node: "worker-node",
    "worker-thread": "worker-thread",
    "worker-thread-node": "worker-thread-node",
  },
};

function bundle(entry, outfile) {
  buildSync({ ...common, entryPoints: [entry], outfile });
  return withLocalImports(readFileSync(join(root, outfile), "utf8"));
}

export function buildLibraries() {
  mkdirSync(join(root, "dist"), { recursive: true });
  for (const name of importable) {
    for (const [module, inRoot] of Object.entries({ index: name, ...FURTHER[name] })) {
      const code = bundle(`packages/${name}/src/${module}.ts`, `packages/${name}/dist/${module}.js`);
      writeFileSync(join(root, `dist/${inRoot}.js`), code);
    }
  }
  // The root package's entries leave out the internal names.
  for (const entry of ["index", ...libraries.map((name) => `${name}-entry`)]) {
    writeFileSync(join(root, `dist/${entry}.js`), bundle(`src/${entry}.ts`, `dist/${entry}.js`));
  }
}
