// Compiles the SIMD kernels and the sparse methods to WebAssembly, and inlines that in a TypeScript module.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import { bindingsOf } from "../packages/solvers/assembly/bindings.js";
import { Declarations } from "../packages/solvers/assembly/declarations.js";
import { translate } from "../packages/solvers/assembly/translate.js";

const solvers = fileURLToPath(new URL("../packages/solvers/", import.meta.url));
/** The bytes of memory that the kernels keep for themselves, ahead of the caller's heap. */
const heapOffset = 12 * 65536;
/** What `callCompiled` and `createCompiled` can run, by its file in src/linear. */
const TRANSLATED = {
  "sparse/weighted-matching.ts": "assign",
  "sparse/assembly-tree.ts": "assemblyTree",
  "sparse/static-lu.ts": "StaticLu",
  "iterative/multigrid-solver.ts": "MultigridSolver",
};

const declarations = new Declarations();
const entries = Object.entries(TRANSLATED).map(([path, name]) =>
  declarations.find(declarations.file(join(solvers, "src/linear", path)), name),
);
const bindings = entries.flatMap((entry) => bindingsOf(entry, declarations));
const translated = [translate(entries, declarations), ...bindings.map(({ code }) => code)].join("\n");

const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : null);
let binary;
const { error, stderr } = await asc.main(
  [
    ...["kernels.ts", "translated.ts"],
    ...["--baseDir", join(solvers, "assembly")],
    ...["--outFile", "kernels.wasm"],
    ...["--use", `HEAP_OFFSET=${heapOffset}`],
    ...["--enable", "simd"],
    ...["--runtime", "arena"],
    // On casts that only 64-bit memory would need.
    ...["--disableWarning", "201"],
    ...["-O3", "--noAssert", "--importMemory", "--noExportMemory"],
  ],
  {
    readFile: (name, folder) => (name === "translated.ts" ? translated : read(join(folder, name))),
    writeFile: (_name, contents) => void (binary = contents),
  },
);
if (error) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);

const signatures = Object.fromEntries(bindings.map(({ name, signature }) => [name, signature]));
// Most bytes become one character, so gzip finds the repeats that base64 would hide. See `decode` in simd.ts.
const digits = [...binary].flatMap((byte) => (byte < 88 ? [byte] : [87 + Math.floor(byte / 88), byte % 88]));
const text = digits.map((digit) => String.fromCharCode(35 + digit)).join("");
writeFileSync(
  join(solvers, "src/linear/dense/simd.generated.ts"),
  `// Built by scripts/build-kernels.js.
export const HEAP_OFFSET: number = ${heapOffset};
export const SIGNATURES: object = ${JSON.stringify(signatures)};
export const WASM_TEXT: string = ${JSON.stringify(text)};
`,
);
