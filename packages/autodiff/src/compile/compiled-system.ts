import { INSPECT, LIMITS, NONE, ZerosetError, checkKeys, describeValue, readPoint } from "@zeroset/expr";
import type { Point, SystemInput } from "@zeroset/expr";
import type { Kernels, SparseMatrix } from "./types.js";

export interface ModeOptions {
  /** How derivatives are accumulated. The default is "reverse". */
  readonly mode?: "forward" | "reverse";
}

export function modeOf(caller: string, options: ModeOptions): "forward" | "reverse" {
  checkKeys(caller, options, ["mode"]);
  const { mode = "reverse" }: { mode?: unknown } = options;
  if (mode === "forward" || mode === "reverse") return mode;
  throw new ZerosetError("argument", `mode must be "forward" or "reverse", not ${describeValue(mode)}.`);
}

/** A system's residuals F and their exact derivatives, as fast functions. */
export class CompiledSystem {
  /** @internal */
  readonly kernels: Kernels;
  /** The number of equations. */
  readonly equationCount: number;
  private readonly unknownCount: number;
  /** Scratch vectors, made on first use. */
  private vector: Float64Array | undefined;
  private residuals: Float64Array | undefined;

  /** @internal */
  constructor(kernels: Kernels) {
    this.kernels = kernels;
    this.equationCount = kernels.system.equationCount;
    this.unknownCount = kernels.system.unknowns.count;
  }

  /** The names of the unknowns, in the order of x. */
  get variables(): string[] {
    return this.kernels.system.unknowns.names;
  }

  /** Readings that the writer may not have meant, such as that of `1/2x`. */
  get warnings(): readonly string[] {
    return this.kernels.system.warnings;
  }

  /** The parameters and knowns, which `params` may set. */
  get inputs(): SystemInput[] {
    return this.kernels.system.inputs;
  }

  /** The names of the `let`s; for an indexed one, those of its elements. */
  get outputNames(): string[] {
    return [...this.kernels.system.outputs.names];
  }

  /** Each `let` at x, by name. */
  outputs(x: Point): Record<string, number> {
    return this.kernels.system.outputsAt(this.read(x))();
  }

  /** A point in variable order. What it leaves out must have a start or a value in the text. */
  point(values: Point = {}): Float64Array {
    const { system } = this.kernels;
    const { unknowns, tree, start } = system;
    const x = new Float64Array(unknowns.count).fill(NaN);
    readPoint(values, unknowns, x, "The point");
    return x.map((value, j) => {
      if (!Number.isNaN(value)) return value;
      const name = unknowns.nameOf(j);
      const declared = tree.declarations.get(name.replace(/\[.*/, ""));
      const isStarted = declared?.kind === "var" && (declared.value !== NONE || declared.items !== undefined);
      const stated = isStarted ? start[j] : system.paramValue(name);
      if (stated !== undefined) return stated;
      throw new ZerosetError("unknown-name", `"${name}" has no value.`);
    });
  }

  /** Why a residual is not finite at x, as "log of -3 in equation 2: log(x - 4)". Undefined if all are. */
  explain(x: Point): string | undefined {
    const row = this.residual(x, this.scratch()).findIndex((value) => !Number.isFinite(value));
    return row < 0 ? undefined : this.kernels.system.explain(this.read(x), row);
  }

  toString(): string {
    const { equationCount, unknownCount } = this;
    const names = unknownCount <= NAMES_SHOWN ? this.variables.join(", ") : `${unknownCount} unknowns`;
    return `CompiledSystem(${equationCount} equation${equationCount === 1 ? "" : "s"} in ${names || "no unknown"})`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.toString();
  }

  /** F(x). */
  residual(x: Point, out?: Float64Array): Float64Array {
    const f = output(out, this.equationCount);
    this.kernels.residual(this.read(x, f), f);
    return f;
  }

  /** J(x) as a dense matrix; row i is the gradient of equation i. */
  jacobian(x: Point, options: ModeOptions = {}): number[][] {
    const { equationCount, unknownCount } = this;
    if (equationCount * unknownCount > LIMITS.denseEntries) {
      const size = `${equationCount} by ${unknownCount}`;
      throw new ZerosetError(
        "limit",
        (terms) => `A ${size} Jacobian is too large to hold dense. Use ${terms.routine("sparseJacobian")}.`,
      );
    }
    const matrix = Array.from({ length: equationCount }, () => new Array<number>(unknownCount).fill(0));
    if (modeOf("jacobian", options) === "reverse") {
      const { rowStart, columnIndex, values } = this.sparseJacobian(x);
      matrix.forEach((row, i) => {
        for (let at = rowStart[i]; at < rowStart[i + 1]; at++) row[columnIndex[at]] = values[at] + 0;
      });
      return matrix;
    }
    const [point, unit, column] = [this.read(x), new Float64Array(unknownCount), this.scratch()];
    for (let j = 0; j < unknownCount; j++) {
      unit[j] = 1;
      this.kernels.jvp(point, unit, column);
      unit[j] = 0;
      for (let i = 0; i < equationCount; i++) matrix[i][j] = column[i] + 0;
    }
    return matrix;
  }

  /** J(x) in compressed sparse row form. `out` is an earlier result to overwrite, or an array for the values. */
  sparseJacobian(x: Point, out?: SparseMatrix | Float64Array): SparseMatrix {
    const { pattern } = this.kernels;
    const earlier = out instanceof Float64Array ? undefined : out;
    const values = output(earlier ? earlier.values : out, pattern.columnIndex.length);
    this.kernels.jacobian(this.read(x, values), values);
    if (earlier?.columnIndex === pattern.columnIndex) return earlier;
    const { rows, columns, rowStart, columnIndex } = pattern;
    return { rows, columns, rowStart, columnIndex, values };
  }

  /** J(x)·v, by forward mode. In a direction given by name, the other unknowns do not move. */
  jvp(x: Point, v: Point): Float64Array {
    const direction = new Float64Array(this.unknownCount);
    readPoint(v, this.kernels.system.unknowns, direction, "v");
    const product = new Float64Array(this.equationCount);
    this.kernels.jvp(this.read(x), direction, product);
    return product;
  }

  /** J(x)ᵀ·w, by one reverse sweep. */
  vjp(x: Point, w: ArrayLike<number>): Float64Array {
    if (!isNumbers(w, this.equationCount)) {
      throw new ZerosetError(
        "shape",
        `w must be a list of ${this.equationCount} numbers, one for each equation.`,
      );
    }
    const product = new Float64Array(this.unknownCount);
    this.kernels.vjp(this.read(x), Float64Array.from(w), product);
    return product;
  }

  /** g(x) = Σ fᵢ². */
  merit(x: Point): number {
    const f = this.residual(x, this.scratch());
    let sum = 0;
    for (let i = 0; i < f.length; i++) sum += f[i] * f[i];
    return sum;
  }

  /** ∇g = 2JᵀF, by one reverse sweep, without forming J. */
  meritGradient(x: Point, out?: Float64Array): Float64Array {
    const gradient = output(out, this.unknownCount);
    const [point, f] = [this.read(x, gradient), this.scratch()];
    this.kernels.residual(point, f);
    for (let i = 0; i < f.length; i++) f[i] *= 2;
    this.kernels.vjp(point, f, gradient);
    return gradient;
  }

  private scratch(): Float64Array {
    return (this.residuals ??= new Float64Array(this.equationCount));
  }

  /** The point as a vector, which is not the one about to be written. */
  private read(x: Point, written?: Float64Array): Float64Array {
    return x instanceof Float64Array && x.length === this.unknownCount && x !== written ? x : this.convert(x);
  }

  private convert(x: Point): Float64Array {
    const point = (this.vector ??= new Float64Array(this.unknownCount));
    if (isNumbers(x, point.length)) {
      for (let k = 0; k < point.length; k++) point[k] = x[k];
      return point;
    }
    const { unknowns } = this.kernels.system;
    readPoint(x, unknowns, point.fill(NaN), "x");
    const missing = point.findIndex(Number.isNaN);
    if (missing >= 0)
      throw new ZerosetError("unknown-name", `x has no value for "${unknowns.nameOf(missing)}".`);
    return point;
  }
}

const NAMES_SHOWN = 8;

function isNumbers(value: unknown, length: number): value is ArrayLike<number> {
  if (value instanceof Float64Array) return value.length === length;
  return (
    Array.isArray(value) && value.length === length && value.findIndex((item) => typeof item !== "number") < 0
  );
}

function output(out: unknown, length: number): Float64Array {
  if (out instanceof Float64Array && out.length === length) return out;
  if (out === undefined) return new Float64Array(length);
  throw new ZerosetError("shape", `out must be a Float64Array of length ${length}.`);
}
