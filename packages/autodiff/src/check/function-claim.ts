import { ZerosetError, describeValue } from "@zeroset/expr";
import { describeEntry, readRows, type Layout } from "./claims.js";
import type { Reading } from "./point-evaluator.js";

/** A function's rounding cannot be seen. It is allowed this share of its value, and this many times ours. */
const TOLERANCE = 1e-10;
const ROUNDING_FACTOR = 64;
/** Ours is then measured with x blurred by a rounding, since even a careful function may round x² or 2πx first. */
export const BLUR = Number.EPSILON;

/** A function's value, with the error that it is allowed where the derivative reads `exact`. */
export function allowance(value: number, exact: Reading): Reading {
  if (!Number.isFinite(value)) return { value, lo: NaN, hi: NaN };
  const error = TOLERANCE * Math.abs(value) + ROUNDING_FACTOR * (exact.hi - exact.lo);
  return Number.isNaN(error)
    ? { value, lo: value, hi: value }
    : { value, lo: value - error, hi: value + error };
}

/** A claim given as code. */
export class FunctionClaim {
  /** What it threw, by the point. */
  readonly thrown = new Map<Float64Array, string>();

  constructor(
    private readonly claim: (x: number[]) => unknown,
    private readonly layout: Layout,
  ) {}

  /** Its entries at x, in row-major order. Where it throws, none has a value. */
  at(x: Float64Array): Float64Array {
    const { claim, layout } = this;
    const entries = new Float64Array(layout.rows * x.length);
    let result: unknown;
    try {
      result = claim(Array.from(x));
    } catch (error) {
      this.thrown.set(x, error instanceof Error ? `${error.name}: ${error.message}` : describeValue(error));
      return entries.fill(NaN);
    }
    let entry = 0;
    for (const row of readRows(result, layout, "The result of the claimed function")) {
      for (let column = 0; column < row.length; column++, entry++) {
        const value = row[column];
        if (typeof value !== "number") {
          const found = `${describeValue(value)} as ${describeEntry(layout, entry)}`;
          throw new ZerosetError("argument", `The claimed function must return numbers, but gave ${found}.`);
        }
        entries[entry] = value;
      }
    }
    return entries;
  }

  /** A function that throws everywhere is not a claim to be judged. */
  requireSomeResult(points: readonly Float64Array[]): void {
    if (points.length === 0 || !points.every((x) => this.thrown.has(x))) return;
    throw new ZerosetError(
      "argument",
      `The claimed function threw at every point. ${this.thrown.get(points[0]) ?? ""}`,
    );
  }
}
