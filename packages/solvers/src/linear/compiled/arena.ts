import { SIGNATURES } from "../dense/simd.generated.js";
import { simdKernels } from "../dense/simd.js";

/** The name of a scalar type or a typed array, or the fields of an interface in their order. */
type Shape = string | { readonly [field: string]: Shape };
type Exports = Record<string, (...values: number[]) => number>;

/** The typed arrays by name. All are used alike. */
const ARRAYS = globalThis as unknown as Record<string, typeof Float64Array>;

/** The shapes of the result, and then of the parameters, of everything that is compiled. */
export const signatures = SIGNATURES as Record<string, readonly Shape[]>;

/** A heap of WebAssembly in which compiled code runs. Arguments are copied into it, and results out of it. */
export class Arena {
  /** The address of the first free byte when it is empty. */
  readonly bottom: number;
  private readonly memory: DataView<ArrayBuffer>;

  private constructor(
    private readonly exports: Exports,
    buffer: ArrayBuffer,
    /** In doubles. */
    readonly size: number,
  ) {
    this.memory = new DataView(buffer);
    this.bottom = this.top;
  }

  /** With room for `size` doubles, if the host allows. */
  static create(size: number): Arena | undefined {
    const kernels = simdKernels(size);
    return kernels && new Arena(kernels as unknown as Exports, kernels.heap.buffer as ArrayBuffer, size);
  }

  /** The address of the first free byte. */
  get top(): number {
    return this.allocate(0);
  }

  allocate(bytes: number): number {
    return this.exports.allocate(bytes) >>> 0;
  }

  /** Frees everything from this address on. */
  release(address: number): void {
    this.exports.release(address);
  }

  /** Everything that is in use, as a view. */
  contents(): Uint8Array {
    return new Uint8Array(this.memory.buffer, this.bottom, this.top - this.bottom);
  }

  /**
   * Calls an export. Of its arguments, only the arrays of doubles that are passed directly are copied back.
   * An array that it returns is a view, good until the next call; those in a returned object are copies.
   */
  call(name: string, values: readonly unknown[]): unknown {
    const [result, ...parameters] = signatures[name];
    const passed = parameters.map((shape, k) => this.write(values[k], shape));
    const returned = this.exports[`_${name}`](...passed);
    values.forEach((value, k) => {
      if (value instanceof Float64Array) value.set(this.view(passed[k], "Float64Array"));
    });
    return result === "Float64Array" ? this.view(returned, result) : this.read(returned, result);
  }

  private write(value: unknown, shape: Shape): number {
    if (typeof value !== "object") return Number(value ?? 0);
    if (typeof shape === "string") {
      const array = value as ArrayLike<number>;
      const address = this.exports.allocateArray(array.length, ARRAYS[shape].BYTES_PER_ELEMENT);
      this.view(address, shape).set(array);
      return address;
    }
    const address = this.allocate(8 * Object.keys(shape).length);
    forEachField(address, shape, (at, field, type) => {
      const word = this.write((value as Record<string, unknown>)[field], type);
      this.memory[type === "Real" ? "setFloat64" : "setInt32"](at, word, true);
    });
    return address;
  }

  private read(word: number, shape: Shape): unknown {
    if (shape === "boolean") return word !== 0;
    if (typeof shape === "string") return shape.endsWith("Array") ? this.view(word, shape).slice() : word;
    if (word === 0) return undefined;
    const value: Record<string, unknown> = {};
    forEachField(word >>> 0, shape, (at, field, type) => {
      value[field] = this.read(this.memory[type === "Real" ? "getFloat64" : "getInt32"](at, true), type);
    });
    return value;
  }

  private view(word: number, type: string): Float64Array {
    const { memory } = this;
    return new ARRAYS[type](memory.buffer, word >>> 0, memory.getInt32((word >>> 0) - 4, true));
  }
}

/** Fields lie in their order, each at a multiple of its size: 8 bytes for a double, and 4 for anything else. */
function forEachField(
  at: number,
  fields: Exclude<Shape, string>,
  visit: (at: number, field: string, type: Shape) => void,
): void {
  for (const [field, type] of Object.entries(fields)) {
    if (type === "Real") at += at % 8;
    visit(at, field, type);
    at += type === "Real" ? 8 : 4;
  }
}
