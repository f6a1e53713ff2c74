import type { Oscillation } from "../model/regression/components.js";
import type { Regression } from "../model/regression/regression.js";
import { periodogramPeaks } from "./starts/periodogram.js";
import { timesOf } from "./starts/settings.js";

/** How far residuals are from noise: "suspect" is worth a search for a better fit, and "plain" a warning. */
export type Pattern = "none" | "suspect" | "plain";

/** More rows add time, but nothing that a plain pattern needs. */
const MAX_ROWS = 2048;
const MAX_INPUTS = 4;
/** The serial correlation of noise, times √rows, is standard normal: these have chances of 1e-3 and 3e-5. */
const DEVIATIONS = { suspect: 3.1, plain: 4 };
/** With many rows, a correlation may be certain and yet slight. */
const PLAIN_CORRELATION = 0.5;
/** The highest power in the periodogram of noise passes log(rows) + z with a chance of about exp(−z) (Fisher, 1929). */
const EXCESS_POWER = { suspect: 6, plain: 12 };
/** A plain oscillation also holds at least this share of the sum of squares. Two waves at wrong frequencies leave four. */
const PLAIN_SHARE = 0.1;
/** A lone oscillation at a wrong frequency leaves far more than this share of the variance unexplained. */
const MISSED_WAVE = 0.02;

/**
 * Tests weighted residuals for runs along each input, and for an oscillation if the model has one.
 * `unexplained` is the share of the variance of the response that they hold.
 */
export function patternIn(
  model: Regression,
  x: Float64Array,
  residuals: Float64Array,
  unexplained: number,
): Pattern {
  const { rowCount, rootWeights, columns } = model;
  const count = Math.min(rowCount, MAX_ROWS);
  const rows: number[] = [];
  for (let k = 0; k < count; k++) {
    const row = Math.floor((k * rowCount) / count);
    if (rootWeights?.[row] !== 0) rows.push(row);
  }
  const found = model.regressors.slice(0, MAX_INPUTS).map((name) => {
    const input = columns[name];
    const isSorted = rows.every((row, k) => k === 0 || input[row] >= input[rows[k - 1]]);
    return serialPattern(isSorted ? rows : rows.toSorted((a, b) => input[a] - input[b]), residuals);
  });
  const isWanted = model.waves > 1 || (model.waves === 1 && unexplained > MISSED_WAVE);
  const oscillation = isWanted ? model.components()?.oscillations.at(0) : undefined;
  if (oscillation) found.push(spectralPattern(oscillation, x, residuals.subarray(0, count)));
  return found.includes("plain") ? "plain" : found.includes("suspect") ? "suspect" : "none";
}

/** By the correlation of each residual with the next, as in the Durbin-Watson test. */
function serialPattern(rows: readonly number[], residuals: Float64Array): Pattern {
  let [products, squares] = [0, 0];
  for (let k = 0; k < rows.length; k++) {
    squares += residuals[rows[k]] ** 2;
    if (k > 0) products += residuals[rows[k]] * residuals[rows[k - 1]];
  }
  const correlation = products / squares;
  const deviations = correlation * Math.sqrt(rows.length);
  if (deviations > DEVIATIONS.plain && correlation > PLAIN_CORRELATION) return "plain";
  return deviations > DEVIATIONS.suspect ? "suspect" : "none";
}

function spectralPattern(oscillation: Oscillation, x: Float64Array, residuals: Float64Array): Pattern {
  const rows = residuals.length;
  const power = periodogramPeaks(timesOf(oscillation, x, rows), residuals, 1).at(0)?.power ?? 0;
  const excess = power - Math.log(rows);
  if (excess > EXCESS_POWER.plain && (2 * power) / rows > PLAIN_SHARE) return "plain";
  return excess > EXCESS_POWER.suspect ? "suspect" : "none";
}
