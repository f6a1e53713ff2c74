import { maxNorm, norm } from "../linear/vector.js";
import type { Regression } from "../model/regression/regression.js";

/** The weighted norm of the response, and of its deviations from its mean: what a constant model would leave. */
export interface ResponseSizes {
  readonly whole: number;
  readonly spread: number;
}

/** Undefined unless a column stands alone on the left of the model. */
export function responseSizes({ columns, response, rootWeights }: Regression): ResponseSizes | undefined {
  if (response === undefined) return undefined;
  const y = columns[response];
  // In units of the largest value, squares neither overflow nor underflow.
  const unit = maxNorm(y) || 1;
  let [total, sum, squares] = [0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    const weight = rootWeights ? rootWeights[i] ** 2 : 1;
    const deviation = (y[i] - y[0]) / unit;
    total += weight;
    sum += weight * deviation;
    squares += weight * deviation * deviation;
  }
  const spread = unit * Math.sqrt(Math.max(0, squares - (sum * sum) / total));
  return { whole: norm(Float64Array.of(spread, (y[0] + unit * (sum / total)) * Math.sqrt(total))), spread };
}
