// A derivative is first computed in doubles. Where a divisor, power or exponential is so extreme that it may have
// been lost on the way, that instance is computed again in wide arithmetic.
import { isSmallWhole } from "@zeroset/expr";
import { indexAt } from "./index-map.js";
import type { Access, Loop } from "./loop.js";
import type { Tape } from "./tape.js";
import { WideInterpreter } from "./wide.js";

/** The cube of a divisor, as in the second derivative of a quotient, is still a double between these. */
export const LEAST_SAFE = 1e-90;
export const MOST_SAFE = 1e90;

const EXPONENTIALS: readonly string[] = ["exp", "expm1", "sinh", "cosh", "gamma", "besseli"];

/** A register to test, unless the one that it `needs` is 0: an exact zero has its own rules. */
interface Watch {
  readonly register: number;
  readonly needs: number;
  /** The least size that is safe. */
  readonly least: number;
}

export interface RangeGuard {
  readonly watches: readonly Watch[];
  /** Runs instance k in wide arithmetic, stores included. */
  readonly redo: (k: number, ...arrays: Float64Array[]) => void;
}

export function isUnsafe({ watches }: RangeGuard, registers: Float64Array): boolean {
  for (const { register, needs, least } of watches) {
    const size = Math.abs(registers[register]);
    if ((size > MOST_SAFE || size < least) && registers[needs] !== 0) return true;
  }
  return false;
}

/**
 * The exponentials, if any two are multiplied: a huge one can then make up for a product that has underflowed. A tiny
 * one, as in the tail of a peak, loses nothing without a huge one.
 */
function exponentialWatches({ instructions }: Tape): Watch[] {
  const exponentials = instructions.filter(({ op }) => EXPONENTIALS.includes(op)).map(({ target }) => target);
  if (exponentials.length < 2) return [];
  const reached = new Set(exponentials);
  for (const { op, target, a, b, c } of instructions) {
    if ((op === "mul" || op === "weigh") && reached.has(a) && reached.has(b))
      return exponentials.map((register) => ({ register, needs: register, least: 0 }));
    if (reached.has(a) || reached.has(b) || reached.has(c)) reached.add(target);
  }
  return [];
}

/** Every divisor that varies, and every power that is not a product. */
function watchesOf({ instructions, constants }: Tape, order: number): Watch[] {
  const watches: Watch[] = [];
  const least = LEAST_SAFE;
  const divisorOf = new Map<number, number>();
  const plain = new Set<number>();
  for (const { op, target, a, b } of instructions) {
    if (op === "pow" && !isSmallWhole(constants[b] ?? 0)) watches.push({ register: target, needs: a, least });
    if (op !== "div" || constants[b] !== undefined) continue;
    divisorOf.set(target, b);
    // (p/b)/b is the slope of a quotient. Once p/b is 0, as in a saturated logistic switch, there is none to save.
    if (order === 1 && divisorOf.get(a) === b) watches.push({ register: b, needs: a, least });
    else plain.add(b);
  }
  for (const { register } of watches) plain.delete(register);
  return [...watches, ...Array.from(plain, (b) => ({ register: b, needs: b, least }))];
}

/** The guard of a loop that stores derivatives, if it needs one. */
export function rangeGuard({ tape, loads, stores }: Loop): RangeGuard | undefined {
  const order = stores.reduce((highest, { derivative = 0 }) => Math.max(highest, derivative), 0);
  const watches = order === 0 ? [] : [...watchesOf(tape, order), ...exponentialWatches(tape)];
  if (watches.length === 0) return undefined;
  let interpreter: WideInterpreter | undefined;
  const redo: RangeGuard["redo"] = (k, ...arrays) => {
    const wide = (interpreter ??= new WideInterpreter(tape));
    const arrayOf = ({ array }: Access): Float64Array => (typeof array === "number" ? arrays[array] : array);
    loads.forEach((load, j) => {
      wide.load(tape.inputs[j].register, arrayOf(load)[indexAt(load.at, k)]);
    });
    wide.run();
    stores.forEach((store, j) => {
      const [into, index, register] = [arrayOf(store), indexAt(store.at, k), tape.outputs[j]];
      // A value must be the one that a kernel without derivatives gives.
      const value = store.derivative ? wide.value(register) : wide.doubles[register];
      into[index] = store.adds ? into[index] + value : value;
    });
  };
  return { watches, redo };
}
