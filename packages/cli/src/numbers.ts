/** The digits that survive a trip through a double. */
const FULL_DIGITS = 15;
/** For numbers side by side, as many as textbooks' tables show. */
export const TABLE_DIGITS = 10;
/** The powers of ten that are written without an exponent, as by C's %g. */
const PLAIN = { from: -4, below: 6 } as const;

/** A number for a person to read, with no trailing zeros. */
export function formatNumber(value: number, digits = FULL_DIGITS): string {
  if (!Number.isFinite(value)) return String(value);
  if (digits === FULL_DIGITS && Number.isSafeInteger(value)) return String(value);
  const size = Math.abs(value);
  if (size === 0 || (exponentOf(size) >= PLAIN.from && size < 10 ** Math.max(digits, PLAIN.below))) {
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

/** `560.3 ± 4.1`: the error to two digits, and the value to the same place. */
export function formatUncertain(value: number, error: number): string {
  if (error === 0) return formatNumber(value);
  if (!Number.isFinite(error) || !Number.isFinite(value)) return `${formatNumber(value)} ± ?`;
  const place = exponentOf(Number(error.toPrecision(2))) - 1;
  const size = exponentOf(Math.max(Math.abs(value), error));
  if (size - place >= FULL_DIGITS) return `${formatNumber(value)} ± ${formatNumber(error, 2)}`;
  // As in formatNumber, very large and very small numbers have an exponent. Here the two share it.
  const shift = size >= PLAIN.from && size < PLAIN.below ? 0 : size;
  const [shown, spread] = [value, error].map((number) =>
    ((Math.round(number / 10 ** place) + 0) * 10 ** (place - shift)).toFixed(Math.max(shift - place, 0)),
  );
  return shift === 0 ? `${shown} ± ${spread}` : `(${shown} ± ${spread})e${shift}`;
}

export function exponentOf(value: number): number {
  return Number(value.toExponential().split("e")[1]);
}
