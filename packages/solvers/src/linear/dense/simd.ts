import { checkpoint } from "@zeroset/expr";
import type { DenseKernels } from "./kernels.js";
import { HEAP_OFFSET, WASM_TEXT } from "./simd.generated.js";

const PAGE_BYTES = 65536;

/** The parts of the host that are used here. No `lib` of the language itself declares them. */
interface Host {
  WebAssembly: {
    Module: new (bytes: Uint8Array) => object;
    Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
    Instance: new (module: object, imports: object) => { exports: Omit<DenseKernels, "heap" | "integers"> };
  };
}

/** Thrown by compiled code that has no room for a new object or array. */
export class HeapOverflow extends Error {}

/** Null once the host has refused to compile, so that it is asked, and reports a violation, only once. */
let compiled: object | null | undefined;

/**
 * The kernels in WebAssembly SIMD over a new heap of at least `size` numbers. Undefined if WebAssembly is
 * absent, forbidden or without SIMD, or cannot have that much memory.
 */
export function simdKernels(size: number): DenseKernels | undefined {
  if (compiled === null) return undefined;
  const host = globalThis as unknown as Host;
  try {
    const { Module, Memory, Instance } = host.WebAssembly;
    compiled ??= new Module(decode(WASM_TEXT));
    // The memory never grows: that detaches its buffer, after which V8 slows every typed array with a check.
    const pages = Math.ceil((HEAP_OFFSET + 8 * size) / PAGE_BYTES);
    const memory = new Memory({ initial: pages, maximum: pages });
    const imports = { env: { memory }, arena: { overflow }, prelude: { checkpoint, log: Math.log } };
    const { exports } = new Instance(compiled, imports);
    const heap = new Float64Array(memory.buffer, HEAP_OFFSET);
    return { ...exports, heap, integers: new Int32Array(memory.buffer, HEAP_OFFSET) };
  } catch {
    compiled ??= null;
    return undefined;
  }
}

function overflow(): never {
  throw new HeapOverflow();
}

/** A character from # on is a byte below 88. The two after those add 88 and 176 to the next one. */
function decode(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let count = 0;
  for (let k = 0; k < text.length; k++) {
    const digit = text.charCodeAt(k) - 35;
    if (digit < 88) bytes[count++] += digit;
    else bytes[count] = 88 * (digit - 87);
  }
  return bytes.subarray(0, count);
}
