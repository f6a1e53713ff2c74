/** Measured: assembling and storing the factors takes as long as this many solves with them. */
const OVERHEAD = 5;
/** Measured: a multiplication in a matrix product is this many times as quick as one in a solve. */
const PRODUCT_SPEED = 5;

/** The time of a blocked factorisation of so many multiplications, in solves with factors of this size. */
export function costInSolves(size: number, work: number): number {
  return OVERHEAD + work / (PRODUCT_SPEED * size);
}
