// Arithmetic whose exponents cannot overflow. The chain rule multiplies factors such as 1/(1 + eˣ)² and e²ˣ,
// which leave the range of doubles long before their product does.
import { OPERATORS, logErfc, type Op } from "@zeroset/expr";
import type { Instruction, Tape } from "./tape.js";

/** A number within 2^±PLAIN is held as itself. The product of two such is still a normal double. */
const PLAIN = 500;
const [LEAST_PLAIN, MOST_PLAIN] = [2 ** -PLAIN, 2 ** PLAIN];
/** A fraction in [1, 2) may be raised to a power of this size. */
const HIGHEST_POWER = 1000;

const SMALLEST_NORMAL = 2 ** -1022;

/** Operators that act on the fractions alone, and the exponent of their result. */
const EXPONENTS: Partial<Record<Op, (i: number, j: number) => number>> = {
  mul: (i, j) => i + j,
  weigh: (i, j) => i + j,
  div: (i, j) => i - j,
  neg: (i) => i,
  abs: (i) => i,
  sign: () => 0,
};

/** With sums and comparisons, the operators whose two operands may be scaled together. */
const HOMOGENEOUS: readonly Op[] = ["min", "max", "hypot", "atan2"];

const logCosh = (a: number): number => Math.abs(a) - Math.LN2;

/** ln |f(a)|, where f(a) is too large or too small for a double. */
const LOGARITHMS: Partial<Record<Op, (a: number) => number>> = {
  exp: (a) => a,
  expm1: (a) => a,
  sinh: logCosh,
  cosh: logCosh,
  sech: (a) => -logCosh(a),
  csch: (a) => -logCosh(a),
  erfc: logErfc,
  normcdf: (a) => logErfc(-a / Math.SQRT2) - Math.LN2,
  normpdf: (a) => -(a * a + Math.log(2 * Math.PI)) / 2,
  gamma: (a) => OPERATORS.lgamma.apply(a, 0, 0),
};

/** x·2ᵏ, in two steps, since 2ᵏ alone may not be a double. */
function scale(x: number, k: number): number {
  if (k === 0 || x === 0 || !Number.isFinite(x)) return x;
  return x * 2 ** Math.floor(k / 2) * 2 ** Math.ceil(k / 2);
}

function isPlain(x: number): boolean {
  return Math.abs(x) > LEAST_PLAIN && Math.abs(x) < MOST_PLAIN;
}

function isNormal(x: number): boolean {
  return Math.abs(x) > SMALLEST_NORMAL && Math.abs(x) < Infinity;
}

/** f(p·2ⁱ) as a factor and an exponent, where the argument or the value is no double. y is a power's exponent. */
function outOfRange(op: Op, f: (x: number) => number, p: number, i: number, y: number): number[] | undefined {
  const power = op === "pow" ? y : op === "sqrt" ? 1 / 2 : op === "cbrt" ? 1 / 3 : undefined;
  if (power !== undefined) {
    const log2 = Math.log2(Math.abs(p)) + i;
    const k = Math.floor(log2);
    if (Math.abs(power) < HIGHEST_POWER) return [f(scale(p, i - k)), k * power];
    return Number.isFinite(power) ? [f(Math.sign(p)), log2 * power] : undefined;
  }
  // Near a zero at 0 a function is linear. Far from 1, a logarithm gains the same at every doubling.
  if (i < 0 && f(0) === 0) return [f(p * LEAST_PLAIN), i + PLAIN];
  if (i !== 0 && /^(log|asinh|acosh)/.test(op)) {
    const gain = op === "log2" ? 1 : op === "log10" ? Math.log10(2) : Math.LN2;
    const edge = Math.sign(i) * PLAIN;
    return [f(scale(p, edge)) + Math.sign(p) * gain * (i - edge), 0];
  }
  const [value, log] = [f(scale(p, i)), LOGARITHMS[op]?.(scale(p, i))];
  if (log === undefined || isNormal(value)) return undefined;
  return [Math.sign(value || 1 / value), log / Math.LN2];
}

/** Runs a tape in doubles and, beside them, on numbers fraction·2^exponent. Within range the two round alike. */
export class WideInterpreter {
  readonly doubles: Float64Array;
  private readonly fractions: Float64Array;
  private readonly exponents: Float64Array;

  constructor(private readonly tape: Tape) {
    const count = tape.constants.length;
    [this.doubles, this.fractions, this.exponents] = [0, 1, 2].map(() => new Float64Array(count));
    tape.constants.forEach((value = 0, register) => {
      this.load(register, value);
    });
  }

  load(register: number, value: number): void {
    this.set(register, (this.doubles[register] = value), 0);
  }

  /** The wide value, rounded to a double. */
  value(register: number): number {
    return scale(this.fractions[register], this.exponents[register]);
  }

  run(): void {
    const { doubles } = this;
    for (const instruction of this.tape.instructions) {
      const { operator, target, a, b, c, call } = instruction;
      if (call) this.load(target, call.run(...call.args.map((k) => doubles[k])));
      else {
        doubles[target] = operator.apply(doubles[a], doubles[b], doubles[c]);
        this.step(instruction);
      }
    }
  }

  private step(instruction: Instruction): void {
    const { op, operator, target, a, b, c } = instruction;
    const { fractions, exponents } = this;
    const [p, q, i, j] = [fractions[a], fractions[b], exponents[a], exponents[b]];
    const exponent = EXPONENTS[op];
    if (op === "if") this.set(target, operator.apply(p, q, fractions[c]), p === 1 ? j : exponents[c]);
    else if (exponent) this.set(target, operator.apply(p, q, 0), exponent(i, j));
    else if (op !== "pow" && (operator.symbol || HOMOGENEOUS.includes(op))) {
      // Both operands are brought to the larger one's exponent.
      const k = p === 0 ? j : q === 0 ? i : Math.max(i, j);
      const first = scale(p, i - k);
      const result = operator.apply(first, scale(q, j - k), 0);
      const picked = result === first ? a : b;
      if ((op === "min" || op === "max") && !Number.isNaN(result))
        this.set(target, fractions[picked], exponents[picked]);
      else this.set(target, result, op === "add" || op === "sub" || op === "hypot" ? k : 0);
    } else {
      const [x, y] = [this.value(a), this.value(b)];
      const result = operator.apply(x, y, 0);
      const isRight = (isNormal(x) && isNormal(result)) || p === 0 || !Number.isFinite(p);
      const wide = isRight ? undefined : outOfRange(op, (u) => operator.apply(u, y, 0), p, i, y);
      this.set(target, wide?.[0] ?? result, wide?.[1] ?? 0);
    }
  }

  /** Stores x·2ᵏ, for any real k. */
  private set(register: number, x: number, k: number): void {
    const isSpecial = x === 0 || !Number.isFinite(x) || !Number.isFinite(k);
    const shift = isSpecial || (k === 0 && isPlain(x)) ? 0 : Math.floor(Math.log2(Math.abs(x)));
    const whole = Math.floor(k);
    const exponent = isSpecial || Math.abs(whole + shift) < PLAIN ? 0 : whole + shift;
    const fraction = scale(x, exponent === 0 ? whole : -shift);
    this.fractions[register] = isSpecial || k === whole ? fraction : fraction * 2 ** (k - whole);
    this.exponents[register] = exponent;
  }
}
