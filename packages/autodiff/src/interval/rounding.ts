// Directed rounding from round-to-nearest. A result that is known to be exact is not moved.

/** The relative error assumed of the functions of `Math`: at least 4 units in the last place. */
export const MATH_ERROR = 2 ** -50;

/** The absolute error assumed on top of that, which covers results that underflow. */
const SMALLEST_NORMAL = 2 ** -1022;

/**
 * A double below every real number that rounds to x.
 * @internal
 */
export function down(x: number): number {
  return x === Infinity ? Number.MAX_VALUE : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

/**
 * A double above every real number that rounds to x.
 * @internal
 */
export function up(x: number): number {
  return x === -Infinity ? -Number.MAX_VALUE : x + (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);
}

/** A lower bound on the value that a function computed as y, with this relative error. */
export function widenDown(y: number, error: number): number {
  const finite = Math.min(y, Number.MAX_VALUE);
  return down(finite - (Math.abs(finite) * error + SMALLEST_NORMAL));
}

export function widenUp(y: number, error: number): number {
  return -widenDown(-y, error);
}

/** Whether x has at most 24 significant bits, so that the product of two such numbers is exact. */
function isShort(x: number): boolean {
  return Math.fround(x) === x;
}

/**
 * Taking the larger term from a rounded sum is exact (Dekker), so it gives back the other only if the sum is.
 * @internal
 */
export function addDown(a: number, b: number): number {
  const sum = a + b;
  return sum - a === b && sum - b === a ? sum : down(sum);
}

/** @internal */
export function addUp(a: number, b: number): number {
  const sum = a + b;
  return sum - a === b && sum - b === a ? sum : up(sum);
}

/** An infinite end stands for large finite numbers, so zero times it is zero. */
export function mulDown(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return isShort(a) && isShort(b) ? a * b : down(a * b);
}

export function mulUp(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return isShort(a) && isShort(b) ? a * b : up(a * b);
}

export function divDown(a: number, b: number): number {
  if (a === 0 || b === Infinity) return 0;
  const quotient = a / b;
  return isShort(quotient) && isShort(b) && quotient * b === a ? quotient : down(quotient);
}

export function divUp(a: number, b: number): number {
  return -divDown(-a, b);
}

export function sqrtDown(x: number): number {
  const root = Math.sqrt(x);
  return isShort(root) && root * root === x ? root : down(root);
}

export function sqrtUp(x: number): number {
  const root = Math.sqrt(x);
  return isShort(root) && root * root === x ? root : up(root);
}
