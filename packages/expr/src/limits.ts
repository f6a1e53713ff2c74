/** The largest input that Zeroset takes. Anything larger is refused before memory is spent on it. */
export const LIMITS = {
  /** Characters of text. */
  textLength: 64 * 2 ** 20,
  /** Brackets, calls and sums inside one another. */
  nesting: 600,
  /** Unknowns, and also equations. */
  unknowns: 10_000_000,
  /** Terms of all sums and products, over all equations. */
  terms: 30_000_000,
  /** Entries of a Jacobian or a Hessian that is returned dense. */
  denseEntries: 100_000_000,
  /** Operations in a system whose loops and indexed `let`s are written out. */
  writtenOut: 4_000_000,
} as const;
