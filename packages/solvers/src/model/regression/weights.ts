import { ZerosetError } from "@zeroset/expr";
import { readNumbers, type Table } from "./data.js";

/** √wᵢ for each row of the data, from a list or the name of a column. */
export function readRootWeights(
  weights: ArrayLike<number> | string,
  table: Table | undefined,
  rows: number,
): Float64Array {
  const byRow =
    typeof weights === "string" && table ? table.column(weights) : readNumbers(weights, "the weights");
  if (byRow.length !== rows) {
    throw new ZerosetError("shape", `There are ${byRow.length} weights for ${rows} rows.`);
  }
  const negative = byRow.findIndex((weight) => weight < 0);
  if (negative >= 0) {
    throw new ZerosetError(
      "data",
      `Row ${negative + 1} of the weights is ${byRow[negative]}. It must not be negative.`,
    );
  }
  if (!byRow.some((weight) => weight > 0)) throw new ZerosetError("data", "Every weight is zero.");
  return byRow.map(Math.sqrt);
}
