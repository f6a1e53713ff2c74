import type { Frame } from "./frame.js";

/**
 * s² (JᵀJ)⁺. An undetermined parameter has infinite variance and no covariance with any other; the entries
 * of the rest do not depend on how the undetermined ones were settled.
 */
export function covarianceOf(
  { directions, undetermined, columnNorms }: Frame,
  deviation: number,
): number[][] {
  const positions = Array.from(columnNorms.keys());
  return positions.map((i) =>
    positions.map((j) => {
      if (undetermined.includes(i) || undetermined.includes(j)) return i === j ? Infinity : NaN;
      let sum = 0;
      for (const direction of directions) sum += deviation * direction[i] * (deviation * direction[j]);
      return sum;
    }),
  );
}
