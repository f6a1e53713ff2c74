// Compiles the SIMD kernels from AssemblyScript and inlines the WebAssembly in a TypeScript module.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

const solvers = new URL("../packages/solvers/", import.meta.url);
/** The bytes of memory that the kernels keep for themselves, ahead of the caller's heap. */
const heapOffset = 12 * 65536;

let binary;
const { error, stderr } = await asc.main(
  [
    "kernels.ts",
    ...["--baseDir", fileURLToPath(new URL("assembly", solvers))],
    ...["--outFile", "kernels.wasm"],
    ...["--use", `HEAP_OFFSET=${heapOffset}`],
    ...["--enable", "simd"],
    ...["--runtime", "stub"],
    ...["-O3", "--noAssert", "--importMemory", "--noExportMemory"],
  ],
  { writeFile: (_name, contents) => void (binary = contents) },
);
if (error) throw new Error(`The kernels did not compile.\n${stderr.toString()}`);

// Hexadecimal is longer than base64, but a sixth shorter once gzipped.
writeFileSync(
  new URL("src/linear/dense/simd.generated.ts", solvers),
  `// Built from assembly/ by scripts/build-kernels.js.
export const HEAP_OFFSET: number = ${heapOffset};
export const WASM_HEX: string = "${Buffer.from(binary).toString("hex")}";
`,
);
