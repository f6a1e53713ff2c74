/** A number to at most so many digits, with a true minus sign. */
export function numberText(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  // An exponent is easier to read than a row of zeros that are not digits of the value.
  return (
    Math.abs(rounded) >= 10 ** (digits + 2) ? rounded.toExponential().replace("+", "") : String(rounded)
  ).replaceAll("-", "−");
}

/** A number for a column of a table: ten digits, so that one can watch them settle. */
export function cellText(value: number): string {
  const isPlain = value === 0 || (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e5);
  return (isPlain ? value.toFixed(10) : value.toExponential(7)).replaceAll("-", "−");
}
