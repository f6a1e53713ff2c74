import type { SparsityPattern } from "@zeroset/autodiff";
import { checkpoint, isList, ZerosetError, type Unknowns } from "@zeroset/expr";
import type { Box } from "./box.js";
import type { Naming, Problem } from "./problem.js";
import { densePattern, multiplyTransposed } from "../linear/sparse-matrix.js";
import type { CodeSystem } from "./code-system.js";
import { Differences } from "./differences.js";

/** The Jacobian of code is dense: this many entries take 200 MB. */
const MAX_ENTRIES = 25_000_000;
/** What the code costs is not known. Counted so, the clock is read every few dozen calls. */
const WORK_PER_CALL = 2e5;
/** Marks the elements of `out` that the code has not written. Adding to it is as adding to zero. */
const UNWRITTEN = 3 * Number.MIN_VALUE;

/**
 * How many residuals the code gives. It is shown a list that can grow, since a typed array would drop further
 * equations in silence.
 */
function countEquations(system: CodeSystem, x: Float64Array, likelyCount: number): number {
  const out = new Array<number>(likelyCount).fill(UNWRITTEN);
  let returned: unknown;
  try {
    returned = system.residual(x.slice(), out as unknown as Float64Array);
  } catch {
    // It needs a true Float64Array. An error of any other kind will be thrown again by the next call.
    return likelyCount;
  }
  if (isList(returned) && returned !== out) return returned.length;
  const count = out.findLastIndex((value) => value !== UNWRITTEN) + 1;
  if (count > 0) return count;
  throw new ZerosetError("argument", "residual(x, out) must write the residuals into out.");
}

/** A system given as code, with what it lacks estimated by differences. */
export class CodeProblem implements Problem, Naming {
  readonly pattern: SparsityPattern;
  readonly costlyJacobian = true;
  private readonly differences: Differences;
  /** The code gets a copy of x, which it may keep or change. */
  private readonly argument: Float64Array;

  constructor(
    private readonly code: CodeSystem,
    readonly unknowns: Unknowns,
    box: Box | undefined,
    start: Float64Array,
    likelyRows = start.length,
  ) {
    const rows = countEquations(code, start, likelyRows);
    if (rows === 0) throw new ZerosetError("shape", "residual gave no equation.");
    if (rows * start.length > MAX_ENTRIES) {
      const size = `A system given as code has a dense Jacobian, here ${rows} by ${start.length}`;
      throw new ZerosetError("limit", `${size}; the limit is ${MAX_ENTRIES} entries. Write it as text.`);
    }
    this.pattern = densePattern(rows, start.length);
    this.differences = new Differences(this, box);
    this.argument = new Float64Array(start.length);
  }

  residual(x: Float64Array, f: Float64Array): void {
    checkpoint(WORK_PER_CALL);
    this.argument.set(x);
    const returned = this.code.residual(this.argument, f.fill(0));
    if (!isList(returned) || returned === f) return;
    if (returned.length !== f.length) {
      throw new ZerosetError("shape", `residual gave ${returned.length} values, after ${f.length} at first.`);
    }
    f.set(returned as ArrayLike<number>);
  }

  linearize(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    this.residual(x, f);
    if (this.code.jacobian === undefined) {
      this.differences.jacobian(x, f, entries);
      return;
    }
    this.argument.set(x);
    this.readJacobian(this.code.jacobian(this.argument), entries);
  }

  refineJacobian(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    if (this.code.jacobian === undefined) this.differences.wideJacobian(x, f, entries);
  }

  vjp(x: Float64Array, w: Float64Array, out: Float64Array): void {
    const entries = new Float64Array(w.length * x.length);
    this.linearize(x, new Float64Array(w.length), entries);
    multiplyTransposed(this.pattern, entries, w, out);
  }

  termSizes(x: Float64Array, out: Float64Array): void {
    this.differences.nearbySizes(x, out);
  }

  roundingErrors(x: Float64Array, out: Float64Array): void {
    this.differences.noise(x, out);
  }

  describeEquation(row: number): string {
    return `equation ${row + 1}`;
  }

  explain(x: Float64Array, row: number): string {
    const f = new Float64Array(this.pattern.rows);
    this.residual(x, f);
    const fault = Number.isFinite(f[row]) ? "a slope that is not finite" : `a residual of ${f[row]}`;
    return `${fault} in ${this.describeEquation(row)}`;
  }

  private readJacobian(matrix: ArrayLike<ArrayLike<number>>, entries: Float64Array): void {
    const { rows, columns } = this.pattern;
    for (let i = 0; i < rows; i++) {
      if (!isList(matrix) || matrix.length !== rows || !isList(matrix[i]) || matrix[i].length !== columns) {
        throw new ZerosetError(
          "shape",
          `jacobian must return ${rows} rows of ${columns} numbers, a row for each equation.`,
        );
      }
      entries.set(matrix[i], i * columns);
    }
  }
}
