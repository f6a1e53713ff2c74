import { Random } from "@zeroset/autodiff";

/** Columns sampled. */
const SAMPLES = 5;
/** A matrix is worth storing if it has no more entries than this in all, or than this in a typical column. */
const SMALL_MATRIX = 20_000;
const SHORT_COLUMN = 60;

/** Whether a square matrix is too full to be worth storing, judged by the median of a few of its columns. */
export function looksDense(n: number, column: (j: number) => Float64Array): boolean {
  if (n * n <= SMALL_MATRIX) return false;
  const random = new Random(n);
  const counts = Float64Array.from({ length: SAMPLES }, () =>
    column(Math.floor(random.uniform() * n)).reduce((count, entry) => (entry === 0 ? count : count + 1), 0),
  );
  const median = counts.sort()[SAMPLES >> 1];
  return median > SHORT_COLUMN && median * n > SMALL_MATRIX;
}
