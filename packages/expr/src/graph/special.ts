// The functions of the language that Math lacks, or defines in a way that hides a domain error.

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

/** exp(-x²), with x split so that the square of its leading part is exact. */
function gaussian(x: number): number {
  const head = Math.fround(x);
  return Math.exp(-head * head) * Math.exp((head - x) * (head + x));
}

/** erf x = 2/√π · exp(-x²) · Σ 2ⁿ x^(2n+1) / (1·3···(2n+1)), whose terms never cancel. For |x| < 1. */
function erfSeries(x: number): number {
  let sum = 1;
  for (let k = 41; k >= 3; k -= 2) sum = 1 + (sum * 2 * x * x) / k;
  return (2 / Math.sqrt(Math.PI)) * gaussian(x) * x * sum;
}

/** erfc x = 2x/√π · exp(-x²) / (2x² + 1 - 1·2/(2x² + 5 - 3·4/(2x² + 9 - ...))). For x ≥ 1. */
function erfcFraction(x: number): number {
  if (x > 28) return 0;
  const twiceSquare = 2 * x * x;
  let tail = 0;
  for (let k = Math.ceil(10 + 220 / twiceSquare); k >= 1; k--) {
    tail = ((2 * k - 1) * 2 * k) / (twiceSquare + 4 * k + 1 - tail);
  }
  return (((2 / Math.sqrt(Math.PI)) * x) / (twiceSquare + 1 - tail)) * gaussian(x);
}

export function erf(x: number): number {
  const size = Math.abs(x);
  return size >= 1 ? Math.sign(x) * (1 - erfcFraction(size)) : erfSeries(x);
}

export function erfc(x: number): number {
  return x >= 1 ? erfcFraction(x) : 1 - erf(x);
}
