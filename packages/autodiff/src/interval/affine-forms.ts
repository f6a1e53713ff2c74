import { OPERATORS, ZerosetError } from "@zeroset/expr";
import { Chord } from "./chord.js";
import type { IntervalSystem, Intervals } from "./interval-system.js";
import type { Step } from "./interval-tape.js";
import type { Registers } from "./registers.js";
import { down, up } from "./rounding.js";

/** Covers the rounding of the dozen operations in one step, as a share of the sizes involved. */
const ROUNDING = 8 * Number.EPSILON;

const MAX_GRADIENT_ENTRIES = 1e7;

/** The price of a step, besides that of its gradient, and of one that fits a chord. */
const FORM_WORK = 40;
const CHORD_WORK = 200;

function middle(r: Registers, a: number): number {
  return r.lo[a] / 2 + r.hi[a] / 2;
}

/** An upper bound on the distance from m to the ends of register a. */
function spread(r: Registers, a: number, m: number): number {
  return Math.max(r.hi[a] - m, m - r.lo[a]) * (1 + 2 * Number.EPSILON);
}

/**
 * Affine arithmetic with one error term: each node lies within center + gradient·(x − c) ± error. Unlike
 * intervals it sees terms cancel, and its error is a half to a quarter of the mean value form's. It builds on
 * the ranges that `narrow` leaves, so it holds at the zeros of the system, which is all that a search needs.
 * @internal
 */
export class AffineForms {
  /** At each zero x in the box, 0 ∈ values + slopes·(x − c). The slopes follow the system's pattern. */
  readonly values: Intervals;
  readonly slopes: Intervals;
  private readonly registers: Registers;
  private readonly centers: Float64Array;
  /** A row of n for each register. */
  private readonly gradients: Float64Array;
  private readonly errors: Float64Array;
  /** Upper bounds on |gradient·(x − c)| for each register, and on |x − c| for each unknown. */
  private readonly swings: Float64Array;
  private readonly reach: Float64Array;
  /** For each step that has one varying operand. */
  private readonly chords: (Chord | undefined)[];
  private readonly coefficients = new Float64Array(4);
  /** The price of one `expand`. */
  private readonly work: number;
  /** More than the underflows of one step can lose. */
  private underflow = NaN;

  constructor(private readonly system: IntervalSystem) {
    const { tape, inputs, outputs, valueSteps } = system;
    const r = (this.registers = tape.registers);
    const count = [...inputs, ...outputs].reduce((last, register) => Math.max(last, register)) + 1;
    if (count * inputs.length > MAX_GRADIENT_ENTRIES) {
      const most = Math.floor(MAX_GRADIENT_ENTRIES / inputs.length);
      throw new ZerosetError(
        "limit",
        `A search in ${inputs.length} unknowns takes at most ${most} operations.`,
      );
    }
    this.values = new Float64Array(system.values.length);
    this.slopes = new Float64Array(system.slopes.length);
    this.centers = new Float64Array(count);
    this.gradients = new Float64Array(count * inputs.length);
    this.errors = new Float64Array(count);
    this.swings = new Float64Array(count);
    this.reach = new Float64Array(inputs.length);
    for (let t = 0; t < count; t++) if (r.constant[t] === 1) this.setToRange(t);
    inputs.forEach((input, j) => (this.gradients[input * inputs.length + j] = 1));
    const shared = new Map<string, Chord>();
    this.chords = valueSteps.map(({ op, a, b, lazy }) => {
      if (lazy || !Object.hasOwn(OPERATORS, op) || r.constant[a] === r.constant[b]) return undefined;
      const varying = r.constant[a] === 1 ? 1 : 0;
      const chord = shared.get(op + String(varying)) ?? new Chord(op, varying);
      shared.set(op + String(varying), chord);
      return chord;
    });
    this.work = this.chords.reduce(
      (sum, chord) => sum + 2 * inputs.length + (chord ? CHORD_WORK : FORM_WORK),
      0,
    );
  }

  /** Narrows a box as the system does, then expands about its center c. False if the box holds no zero. */
  expand(box: Intervals, c: Float64Array): boolean {
    const { system, registers: r, reach } = this;
    const { inputs, valueSteps } = system;
    if (!system.narrow(box)) return false;
    let total = 1;
    for (let j = 0; j < inputs.length; j++) {
      this.centers[inputs[j]] = c[j] = Math.min(Math.max(middle(r, inputs[j]), box[2 * j]), box[2 * j + 1]);
      total += this.swings[inputs[j]] = reach[j] = spread(r, inputs[j], c[j]);
    }
    system.meter.charge(this.work);
    this.underflow = total * 2 ** -1022;
    for (let k = 0; k < valueSteps.length; k++) {
      if (!this.advance(valueSteps[k], this.chords[k])) this.setToRange(valueSteps[k].target);
    }
    this.readOutputs();
    return true;
  }

  hasSlopes(row: number): boolean {
    return this.errors[this.system.outputs[row]] < Infinity;
  }

  /** False if the step has no form that is better than its range. */
  private advance(step: Step, chord: Chord | undefined): boolean {
    const { registers: r } = this;
    const { op, target: t, a, b, c } = step;
    if (op === "add") return this.combine(t, 1, a, 1, b, 0, 0);
    if (op === "sub") return this.combine(t, 1, a, -1, b, 0, 0);
    if (op === "neg") return this.combine(t, -1, a, 0, 0, 0, 0);
    if (op === "mul") return a === b ? this.square(t, a) : this.multiply(t, a, b);
    if (op === "pow" && r.equals(b, 2)) return this.square(t, a);
    if (op === "div" && r.constant[a] === 0) return this.divide(t, a, b);
    if (op === "if") return r.lo[a] === r.hi[a] && this.combine(t, 1, r.lo[a] === 1 ? b : c, 0, 0, 0, 0);
    if (chord === undefined || r.faults[t] !== 0 || !chord.fit(r, step)) return false;
    const { slope, lo, hi } = chord.band;
    const offset = lo / 2 + hi / 2;
    const error = Math.max(hi - offset, offset - lo);
    return (
      hi - lo < r.hi[t] - r.lo[t] && this.combine(t, slope, r.constant[a] === 1 ? b : a, 0, 0, offset, error)
    );
  }

  /** ab = q·a + p·b − pq + (a − p)(b − q) */
  private multiply(t: number, a: number, b: number): boolean {
    const { registers: r } = this;
    const p = middle(r, a);
    const q = middle(r, b);
    return this.combine(t, q, a, p, b, -p * q, spread(r, a, p) * spread(r, b, q));
  }

  /** a² = 2p·a − p² + (a − p)² */
  private square(t: number, a: number): boolean {
    const p = middle(this.registers, a);
    const reach = spread(this.registers, a, p);
    const half = (reach * reach) / 2;
    return this.combine(t, 2 * p, a, 0, 0, half - p * p, half + (half + p * p) * ROUNDING);
  }

  /** From a = t·b: t = a/q − (p/q)·b + p − (t − p)(b − q)/q */
  private divide(t: number, a: number, b: number): boolean {
    const { registers: r } = this;
    const p = middle(r, t);
    const q = middle(r, b);
    // An underflow in either factor would be magnified.
    if (!(Math.abs(q) < 1e300 && (p === 0 || Math.abs(p / q) > 1e-300))) return false;
    return this.combine(t, 1 / q, a, -p / q, b, p, spread(r, t, p) * up(spread(r, b, q) / Math.abs(q)));
  }

  /** t = α·a + β·b + offset ± error, where each of the four numbers may be off by a rounding or two. */
  private combine(
    t: number,
    alpha: number,
    a: number,
    beta: number,
    b: number,
    offset: number,
    error: number,
  ): boolean {
    // Doubles passed to a function too long to be inlined would each be boxed.
    const { coefficients } = this;
    coefficients[0] = alpha;
    coefficients[1] = beta;
    coefficients[2] = offset;
    coefficients[3] = error;
    return this.accumulate(t, a, b);
  }

  private accumulate(t: number, a: number, b: number): boolean {
    const { centers, gradients, errors, swings, reach, underflow, coefficients } = this;
    const alpha = coefficients[0];
    const beta = coefficients[1];
    const offset = coefficients[2];
    const n = reach.length;
    let sum = 0;
    for (let j = 0; j < n; j++) {
      const entry = alpha * gradients[a * n + j] + beta * gradients[b * n + j];
      gradients[t * n + j] = entry;
      sum += Math.abs(entry) * reach[j];
    }
    const sizeA = Math.abs(alpha) * (Math.abs(centers[a]) + swings[a]);
    const sizeB = Math.abs(beta) * (Math.abs(centers[b]) + swings[b]);
    const inherited = Math.abs(alpha) * errors[a] + Math.abs(beta) * errors[b] + coefficients[3];
    centers[t] = alpha * centers[a] + beta * centers[b] + offset;
    swings[t] = sum * (1 + (n + 2) * Number.EPSILON) + underflow;
    errors[t] = inherited + (inherited + sizeA + sizeB + Math.abs(offset)) * ROUNDING + underflow;
    return this.tightenRange(t);
  }

  /** False if the form overflowed. */
  private tightenRange(t: number): boolean {
    const { lo, hi } = this.registers;
    const radius = up(this.swings[t] + this.errors[t]);
    if (!(Math.abs(this.centers[t]) + radius < Infinity)) return false;
    const least = down(this.centers[t] - radius);
    const most = up(this.centers[t] + radius);
    if (least > lo[t] && least <= hi[t]) lo[t] = least;
    if (most < hi[t] && most >= lo[t]) hi[t] = most;
    return true;
  }

  private setToRange(t: number): void {
    const n = this.reach.length;
    const center = middle(this.registers, t);
    const isFinite = Number.isFinite(center);
    for (let j = 0; j < n; j++) this.gradients[t * n + j] = 0;
    this.centers[t] = isFinite ? center : 0;
    this.swings[t] = 0;
    this.errors[t] = isFinite ? spread(this.registers, t, center) : Infinity;
  }

  private readOutputs(): void {
    const { values, slopes, centers, errors, gradients } = this;
    const { columns, rowStart, columnIndex } = this.system.pattern;
    const { outputs } = this.system;
    for (let i = 0; i < outputs.length; i++) {
      const t = outputs[i];
      values[2 * i] = down(centers[t] - errors[t]);
      values[2 * i + 1] = up(centers[t] + errors[t]);
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        slopes[2 * at] = slopes[2 * at + 1] = gradients[t * columns + columnIndex[at]];
      }
    }
  }
}
