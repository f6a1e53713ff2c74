// A loop of JavaScript runs for milliseconds before the engine has optimised it, and a sparse solver has dozens
// of loops that run once. So the build compiles their source to WebAssembly too: see assembly/translate.js.
import { HeapOverflow } from "../dense/simd.js";
import { Arena, signatures } from "./arena.js";

/** An arena of this many doubles is kept for good, since new memory is slow to touch. */
const SHARED_SIZE = 2 ** 20;
/** Functions up to this size run in it, and objects up to that size take turns in it. */
const CALL_SIZE = SHARED_SIZE / 2;
const TENANT_SIZE = SHARED_SIZE / 8;
/** Half as much again for the methods of an object, and a little for a low estimate. */
const MARGIN = 1.6;

/** An object in the shared arena. While another is there, its bytes are saved. */
interface Tenant {
  saved?: Uint8Array;
}

let shared: Arena | undefined;
let tenant: Tenant = {};

/** Calls a function that needs about `size` doubles of memory: as WebAssembly, if the host allows. */
export function callCompiled<Arguments extends unknown[], Result>(
  name: string,
  plain: (...values: Arguments) => Result,
  size: number,
  ...values: Arguments
): Result {
  const result = inArena(size, CALL_SIZE, (arena) => [callAndRelease(arena, name, values) as Result]);
  return result ? result[0] : plain(...values);
}

/**
 * Makes an object that keeps about `size` doubles: in WebAssembly, if the host allows. What its methods
 * allocate, their arguments included, must be within half of what it keeps, and lasts until they return.
 */
export function createCompiled<Arguments extends unknown[], Instance>(
  name: string,
  Plain: new (...values: Arguments) => Instance,
  size: number,
  ...values: Arguments
): Instance {
  const own: Tenant = {};
  const instance = inArena(size, TENANT_SIZE, (arena) => {
    enter(arena, own);
    const self = arena.call(name, values);
    arena.release(arena.allocate(arena.contents().length / 2));
    const methods: Record<string, unknown> = {};
    for (const exported of Object.keys(signatures)) {
      const [owner, method] = exported.split("_");
      if (owner !== name) continue;
      methods[method] = (...given: unknown[]) => {
        enter(arena, own);
        return callAndRelease(arena, exported, [self, ...given]);
      };
    }
    return methods as Instance;
  });
  return instance ?? new Plain(...values);
}

/** Does the work in ever larger arenas until it fits. Undefined if the host gives none. */
function inArena<Result>(size: number, maxShared: number, work: (arena: Arena) => Result): Result | undefined {
  for (; ; size = Math.max(2 * size, SHARED_SIZE)) {
    const arena = size <= maxShared ? (shared ??= Arena.create(SHARED_SIZE)) : Arena.create(MARGIN * size);
    try {
      return arena && work(arena);
    } catch (error) {
      if (!(error instanceof HeapOverflow)) throw error;
    }
  }
}

function callAndRelease(arena: Arena, name: string, values: unknown[]): unknown {
  const { top } = arena;
  try {
    return arena.call(name, values);
  } finally {
    arena.release(top);
  }
}

function enter(arena: Arena, next: Tenant): void {
  if (arena !== shared || next === tenant) return;
  tenant.saved = arena.contents().slice();
  arena.release(arena.bottom);
  arena.allocate(next.saved?.length ?? 0);
  arena.contents().set(next.saved ?? []);
  next.saved = undefined;
  tenant = next;
}
