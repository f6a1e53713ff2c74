// Powers. Math.pow is slow for small whole exponents, and hides a domain error.

/**
 * Whether a power is computed by multiplying, which is many times faster than Math.pow.
 * @internal
 */
export function isSmallWhole(exponent: number): boolean {
  return exponent >= 1 && exponent <= 16 && Number.isInteger(exponent);
}

/** Square and multiply, from the exponent's top bit. Generated code follows the same order, to round alike. */
function wholePower(base: number, exponent: number): number {
  let result = base;
  for (let bit = 30 - Math.clz32(exponent); bit >= 0; bit--) {
    result *= result;
    if ((exponent >> bit) & 1) result *= base;
  }
  return result;
}

export function power(base: number, exponent: number): number {
  if (isSmallWhole(exponent)) return wholePower(base, exponent);
  // e^x: the rounding of e would grow with x.
  if (base === Math.E) return Math.exp(exponent);
  // Math.pow(NaN, 0) is 1, and Math.pow(1, Infinity) is NaN.
  if (Number.isNaN(base)) return NaN;
  return base === 1 && !Number.isNaN(exponent) ? 1 : Math.pow(base, exponent);
}
