// A derivative is first computed in doubles. Where a divisor or a power is so large or small that it may have
// been lost on the way, that instance is computed again in wide arithmetic.
import { isSmallWhole } from "@zeroset/expr";
import { indexAt } from "./index-map.js";
import type { Access, Loop } from "./loop.js";
import { WideInterpreter } from "./wide.js";

/** The cube of a divisor, as in the second derivative of a quotient, is still a double between these. */
export const LEAST_SAFE = 1e-90;
export const MOST_SAFE = 1e90;

/** A register to test, unless the one that it `needs` is 0: an exact zero has its own rules. */
interface Watch {
  readonly register: number;
  readonly needs: number;
}

export interface RangeGuard {
  readonly watches: readonly Watch[];
  /** Runs instance k in wide arithmetic, stores included. */
  readonly redo: (k: number, ...arrays: Float64Array[]) => void;
}

export function isUnsafe({ watches }: RangeGuard, registers: Float64Array): boolean {
  for (const { register, needs } of watches) {
    const size = Math.abs(registers[register]);
    if ((size > MOST_SAFE || size < LEAST_SAFE) && registers[needs] !== 0) return true;
  }
  return false;
}

/** The guard of a loop that stores derivatives, if anything in it divides. */
export function rangeGuard({ tape, loads, stores }: Loop): RangeGuard | undefined {
  if (!stores.some(({ derivative }) => derivative)) return undefined;
  const watches = new Map<number, Watch>();
  for (const { op, target, a, b } of tape.instructions) {
    const constant = tape.constants[b];
    if (op === "div" && constant === undefined) watches.set(b, { register: b, needs: b });
    if (op === "pow" && !isSmallWhole(constant ?? 0)) watches.set(target, { register: target, needs: a });
  }
  if (watches.size === 0) return undefined;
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
  return { watches: [...watches.values()], redo };
}
