// Parsing and compiling take most of the time of a short command. So the root package holds the whole
// command line as one script, main.cjs, beside the bytecode that V8 made of it during the build.
import { createRequire } from "node:module";
import type * as Fs from "node:fs";
import type * as Vm from "node:vm";
import type * as Cli from "../index.js";

type Wrapper = (
  module: { exports: unknown },
  require: NodeJS.Require,
  load: (specifier: string) => Promise<unknown>,
  scriptUrl: string,
) => void;

/** Loads main.cjs. `saveBytecode` stores all that has been compiled by then. */
export function loadScript(): typeof Cli & { saveBytecode: () => void } {
  // An `import` of these would load their lazy parts too.
  const require = createRequire(import.meta.url);
  const { existsSync, readFileSync, writeFileSync } = require("node:fs") as typeof Fs;
  const { Script } = require("node:vm") as typeof Vm;
  const source = new URL("./main.cjs", import.meta.url);
  // Bytecode suits only the Node that made it. Any other compiles the source.
  const bytecode = new URL(`./main-${process.version}-${process.platform}-${process.arch}.bin`, source);
  const script = new Script(
    `(function (module, require, load, scriptUrl) {${readFileSync(source, "utf8")}\n})`,
    {
      filename: source.href,
      cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
    },
  );
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, (specifier) => import(specifier), source.href);
  return {
    ...(module.exports as typeof Cli),
    saveBytecode() {
      writeFileSync(bytecode, script.createCachedData());
    },
  };
}
