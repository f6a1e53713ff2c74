// What translated code has in place of the typed arrays, the host and the plain dense kernels.
import { allocateArray } from "./arena";
import { axpy, clear, dot, HEAP } from "./dense";
import { subtractScattered } from "./trapezoid";

export declare function checkpoint(work: f64): void;
export declare function log(x: f64): f64;

export type Real = f64;

/** A typed array with no check of its bounds. */
@final
@unmanaged
export class Block<Stored, Value> {
  constructor(length: i32) {
    return changetype<Block<Stored, Value>>(allocateArray(length, <i32>sizeof<Stored>()));
  }

  @inline get length(): i32 {
    return load<i32>(changetype<usize>(this) - 4);
  }

  @inline @operator("[]") get(index: i32): Value {
    return <Value>load<Stored>(changetype<usize>(this) + ((<usize>index) << alignof<Stored>()));
  }

  @inline @operator("[]=") put(index: i32, value: Value): void {
    store<Stored>(changetype<usize>(this) + ((<usize>index) << alignof<Stored>()), <Stored>value);
  }

  fill(value: Value): Block<Stored, Value> {
    for (let i = this.length - 1; i >= 0; i--) this[i] = value;
    return this;
  }

  set(source: Block<Stored, Value>): void {
    memory.copy(changetype<usize>(this), changetype<usize>(source), source.length * sizeof<Stored>());
  }

  /** The result has no `length`. */
  @inline subarray(from: i32): Block<Stored, Value> {
    return changetype<Block<Stored, Value>>(changetype<usize>(this) + from * sizeof<Stored>());
  }

  slice(from: i32 = 0, to: i32 = this.length): Block<Stored, Value> {
    const copy = new Block<Stored, Value>(to - from);
    const size = sizeof<Stored>();
    memory.copy(changetype<usize>(copy), changetype<usize>(this) + from * size, (to - from) * size);
    return copy;
  }
}

@unmanaged
export class DenseKernels {
  readonly base: usize;

  constructor(readonly heap: Block<f64, f64>) {
    this.base = (changetype<usize>(heap) - HEAP) / 8;
  }

  @inline dot(length: i32, x: i32, y: i32): f64 {
    return dot(length, this.base + x, this.base + y);
  }

  @inline axpy(length: i32, alpha: f64, x: i32, y: i32): void {
    axpy(length, alpha, this.base + x, this.base + y);
  }

  @inline clear(length: i32, x: i32): void {
    clear(length, this.base + x);
  }
}

export function subtractTrapezoid(
  kernels: DenseKernels,
  m: i32,
  n: i32,
  k: i32,
  pivot: i32,
  l: i32,
  u: i32,
  down: i32,
  rows: Block<i32, i32>,
  columns: Block<i32, i32>,
): void {
  const heap = changetype<usize>(kernels.heap);
  subtractScattered(
    m,
    n,
    k,
    heap,
    heap + 8 * pivot,
    heap + 8 * l,
    heap + 8 * u,
    8 * down,
    changetype<usize>(rows),
    changetype<usize>(columns),
  );
}

export function plainKernels(size: i32): DenseKernels {
  return new DenseKernels(new Block<f64, f64>(size));
}
