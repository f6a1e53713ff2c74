// Parsing and compiling take most of the time of a short command. So the root package holds the whole
// command line as one script, main.cjs, beside the bytecode that V8 made of it during the build.
import { createRequire } from "node:module";
import type * as Fs from "node:fs";
import type * as Vm from "node:vm";
import type * as Zlib from "node:zlib";
import type * as Cli from "../index.js";

type Wrapper = (
  module: { exports: unknown },
  require: NodeJS.Require,
  load: (specifier: string) => Promise<unknown>,
  scriptUrl: string,
) => void;

// An `import` of these would load their lazy parts too.
const require = createRequire(import.meta.url);
const { readFileSync, writeFileSync } = require("node:fs") as typeof Fs;
const { Script } = require("node:vm") as typeof Vm;
const { crc32 } = require("node:zlib") as Partial<typeof Zlib>;

const SOURCE = new URL("./main.cjs", import.meta.url);
/** A checksum, then the bytecode. That suits only the Node that made it: any other compiles the source. */
const CACHE = new URL(`./main-${process.version}-${process.platform}-${process.arch}.bin`, SOURCE);
const CHECKSUM_BYTES = 4;

/** Loads main.cjs. `saveBytecode` stores all that has been compiled by then. */
export function loadScript(): typeof Cli & { saveBytecode: () => void } {
  const source = readFileSync(SOURCE);
  const script = new Script(source.toString("latin1"), {
    filename: SOURCE.href,
    cachedData: verifiedBytecode(source),
  });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, (specifier) => import(specifier), SOURCE.href);
  return {
    ...(module.exports as typeof Cli),
    saveBytecode() {
      const bytecode = script.createCachedData();
      const sum = checksum(source, bytecode);
      if (sum) writeFileSync(CACHE, Buffer.concat([sum, bytecode]));
    },
  };
}

/** V8 itself checks only the length of the source, and crashes on damaged bytecode. */
function verifiedBytecode(source: Buffer): Buffer | undefined {
  try {
    const cache = readFileSync(CACHE);
    const bytecode = cache.subarray(CHECKSUM_BYTES);
    return checksum(source, bytecode)?.equals(cache.subarray(0, CHECKSUM_BYTES)) ? bytecode : undefined;
  } catch {
    // Missing or unreadable: the source alone will do.
    return undefined;
  }
}

/** Undefined before Node 20.15, which then runs without a cache. */
function checksum(source: Buffer, bytecode: Buffer): Buffer | undefined {
  return crc32 && Buffer.from(Uint32Array.of(crc32(bytecode, crc32(source))).buffer);
}
