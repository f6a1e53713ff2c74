/** The digits that survive a trip through a double. */
const FULL_DIGITS = 15;

/** A number for a person to read, with no trailing zeros. */
export function formatNumber(value: number, digits = FULL_DIGITS): string {
  if (!Number.isFinite(value)) return String(value);
  if (digits === FULL_DIGITS && Number.isSafeInteger(value)) return String(value);
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 10 ** Math.max(digits, 6))) {
    return String(Number(value.toPrecision(digits)));
  }
  return value.toExponential(digits - 1).replace(/\.?0*e\+?/, "e");
}

/** A residual, a step or an error, of which only the size matters. */
export function formatSize(value: number): string {
  return value === 0 || !Number.isFinite(value) ? String(value) : value.toExponential(2).replace("e+", "e");
}

/** "1 root", "2 roots". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}
