import { Random } from "@zeroset/autodiff";
import { Monitor } from "../iteration/monitor.js";
import { mapColumns, type Regression } from "../model/regression/regression.js";
import { Descents, isClean, type DescentSettings } from "./descents.js";
import { Multistart } from "./multistart.js";

const TALL_ROWS = 50_000;
const SAMPLE_ROWS = 8192;
/** Far below the error that sampling itself makes. */
const SAMPLE_TOLERANCE = 1e-6;
const SEED = 1;

/** Whether the model has one residual for each of very many rows. */
export function isTall({ rowCount, residualCount }: Regression): boolean {
  return rowCount >= TALL_ROWS && rowCount === residualCount;
}

/** The minimum over a sample of the rows, if it is clear: from there all the rows need only a few passes. */
export function fitSample(
  model: Regression,
  settings: DescentSettings,
  hasStart: boolean,
): Float64Array | undefined {
  const sample = sampleOf(model);
  if (!sample) return undefined;
  const descents = new Descents(sample, { ...settings, tolerance: SAMPLE_TOLERANCE }, new Monitor({}));
  new Multistart(descents, hasStart, model).run();
  return isClean(descents.best) ? descents.best.x : undefined;
}

/** One row at random from each of equal stretches, which neither misses a region nor aliases a period. */
function sampleOf(model: Regression): Regression | undefined {
  const random = new Random(SEED);
  const stretch = model.rowCount / SAMPLE_ROWS;
  const rows = new Float64Array(SAMPLE_ROWS).map((_, k) => Math.floor((k + random.uniform()) * stretch));
  const pick = (values: Float64Array): Float64Array => rows.map((row) => values[row]);
  return model.withColumns?.(mapColumns(model.columns, pick), model.rootWeights && pick(model.rootWeights));
}
