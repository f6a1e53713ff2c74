// A loop of JavaScript runs for milliseconds before the engine has optimised it, and a sparse solver has dozens
// of loops that run once. So the build compiles their source to WebAssembly too: see assembly/translate.js.
import { HeapOverflow } from "../dense/simd.js";
import { Arena, signatures } from "./arena.js";

/** Objects of up to this many doubles take turns in one arena, since a new one is slow to set up and to touch. */
const TENANT_SIZE = 2 ** 17;
/** A quarter more for the methods of an object, and a little for a low estimate. */
const MARGIN = 1.4;
/** Factors take about this many times the room of their ordering. Room that is not used costs nothing. */
const FACTOR_ROOM = 4;
const MAX_SPARE_SIZE = 2 ** 25;

/** An object in the shared arena. While another is there, its bytes are saved. */
interface Tenant {
  saved?: Uint8Array;
}

let shared: Arena | undefined;
let tenant: Tenant = {};
/** The arena of the last large call. An analysis ends in an object, which takes it over or lets it go. */
let spare: Arena | undefined;

/** Calls a function that needs about `size` doubles of memory: as WebAssembly, if the host allows. */
export function callCompiled<Arguments extends unknown[], Result>(
  name: string,
  plain: (...values: Arguments) => Result,
  size: number,
  ...values: Arguments
): Result {
  const result = inArena(size, Math.min(FACTOR_ROOM * size, MAX_SPARE_SIZE), (arena) => {
    const value = callAndRelease(arena, name, values) as Result;
    if (arena !== shared) spare = arena;
    return [value];
  });
  return result ? result[0] : plain(...values);
}

/**
 * Makes an object that keeps about `size` doubles: in WebAssembly, if the host allows. What its methods
 * allocate, their arguments included, must be within a quarter of what it keeps, and lasts until they return.
 */
export function createCompiled<Arguments extends unknown[], Instance>(
  name: string,
  Plain: new (...values: Arguments) => Instance,
  size: number,
  ...values: Arguments
): Instance {
  const own: Tenant = {};
  const instance = inArena(size, 0, (arena) => {
    enter(arena, own);
    const self = arena.call(name, values);
    arena.release(arena.allocate(arena.contents().length / 4));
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
  spare = undefined;
  return instance ?? new Plain(...(values.map(copyOf) as Arguments));
}

/** An object owns its arguments in either language. */
function copyOf(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return (value as Float64Array).slice();
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value ?? {}).map(([field, part]) => [field, copyOf(part)]));
}

/** Does the work in ever larger arenas until it fits. Undefined if the host gives none. */
function inArena<Result>(size: number, room: number, work: (arena: Arena) => Result): Result | undefined {
  for (; ; size = 2 * Math.max(size, TENANT_SIZE)) {
    const arena = size <= TENANT_SIZE ? (shared ??= Arena.create(4 * TENANT_SIZE)) : ownArena(size, room);
    try {
      return arena && work(arena);
    } catch (error) {
      if (!(error instanceof HeapOverflow)) throw error;
    }
  }
}

function ownArena(size: number, room: number): Arena | undefined {
  const held = spare;
  spare = undefined;
  return held && held.size >= MARGIN * size ? held : Arena.create(MARGIN * Math.max(size, room));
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
