// Builds the command line, for the root package and for @zeroset/cli.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { alias as sources, root } from "./sources.js";

const source = (path) => `packages/cli/src/${path}.ts`;
const external = Object.keys(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).dependencies);
const common = { absWorkingDir: root, bundle: true, platform: "node", format: "esm", target: "es2022" };
const worker = source("batch/worker");

/** The bundle as the function that its loader calls. */
function asScript(bundle) {
  const body = bundle
    // A script with stored bytecode cannot call import() itself, so its loader lends it `load`.
    .replaceAll('import("', 'load("')
    // Slow to load, and commander wants it only for subcommands that are programs of their own.
    .replace('require("node:child_process")', "{}")
    // ASCII needs no decoding. esbuild escapes strings, but not regular expressions.
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `(function (module, require, load, scriptUrl) {${body}\n})`;
}

/** One script with its bytecode, which starts in half the time: see packages/cli/src/launch/script.ts. */
function buildForRoot(dist) {
  rmSync(join(dist, "cli"), { recursive: true, force: true });
  mkdirSync(join(dist, "cli"), { recursive: true });
  const entryPoints = { "cli/warm-up": source("launch/warm-up"), "cli/worker": worker };
  // The plots are loaded only when asked for, from beside the libraries.
  const alias = { ...sources, "@zeroset/plot": "zeroset/plot" };
  delete alias["zeroset/plot"];
  delete alias.zeroset;
  buildSync({
    ...common,
    alias,
    external: [...external, "zeroset/plot"],
    entryPoints,
    outdir: dist,
    minify: true,
  });
  // As CommonJS, which spares each command the start of Node's loader for ES modules.
  buildSync({
    ...common,
    format: "cjs",
    entryPoints: [source("launch/bin")],
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '"use strict";\nconst scriptUrl = require("node:url").pathToFileURL(__filename).href;' },
    outfile: join(dist, "cli/bin.cjs"),
  });
  const { outputFiles } = buildSync({
    ...common,
    alias,
    // Every command needs commander, so it goes in the script, with its licence.
    external: [...external.filter((name) => name !== "commander"), "zeroset/plot"],
    footer: { js: `/* commander\n${readFileSync(join(root, "node_modules/commander/LICENSE"), "utf8")}*/` },
    minify: true,
    // As plain strings, templates can be escaped: `String.raw` would keep the escape.
    supported: { "template-literal": false },
    entryPoints: [source("index")],
    format: "cjs",
    define: { "import.meta.url": "scriptUrl" },
    write: false,
  });
  writeFileSync(join(dist, "cli/main.cjs"), asScript(outputFiles[0].text));
  execFileSync(process.execPath, [join(dist, "cli/warm-up.js")], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
  });
  rmSync(join(dist, "cli/warm-up.js"));
}

/** On the libraries as installed, and split into chunks, so that a command loads only what it uses. */
function buildForPackage(outdir) {
  rmSync(outdir, { recursive: true, force: true });
  const entryPoints = { bin: source("bin"), worker };
  buildSync({ ...common, external: [...external, "@zeroset/*"], entryPoints, outdir, splitting: true });
}

export function buildCli() {
  buildForRoot(join(root, "dist"));
  buildForPackage(join(root, "packages/cli/dist/cli"));
}
