import { ZerosetError } from "@zeroset/expr";

/** The most numbers that the factors of one matrix may hold: 2 GiB of them. */
export const MAX_FACTOR_SIZE = 2 ** 28;

export function checkFactorSize(size: number): void {
  if (size > MAX_FACTOR_SIZE) throw factorLimit();
}

export function factorLimit(): ZerosetError {
  return new ZerosetError(
    "limit",
    `The equations are too many and too closely coupled: the factors of their matrix would hold more than ${MAX_FACTOR_SIZE} numbers.`,
  );
}

/** `array` if it has room for `size` elements, or else a longer copy. */
export function withRoom<T extends Int32Array | Float64Array>(array: T, size: number): T {
  if (size <= array.length) return array;
  checkFactorSize(size);
  const longer = new (array.constructor as new (length: number) => T)(Math.ceil(1.5 * size));
  longer.set(array);
  return longer;
}
