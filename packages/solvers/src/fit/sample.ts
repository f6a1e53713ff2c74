import { Random, kernelsFor } from "@zeroset/autodiff";
import { ParsedSystem } from "@zeroset/expr";
import { Monitor } from "../iteration/monitor.js";
import type { Model } from "./model.js";
import { isClean, Multistart, type MultistartSettings } from "./multistart.js";
import type { FitOptions } from "./types.js";

const TALL_ROWS = 50_000;
const SAMPLE_ROWS = 8192;
/** Far below the error that sampling itself makes. */
const SAMPLE_TOLERANCE = 1e-6;
const SEED = 1;

/** Whether the model has one residual for each of very many rows. */
export function isTall({ kernels, columns }: Model): boolean {
  const rows = kernels.system.equationCount;
  return rows >= TALL_ROWS && rows === Object.values(columns)[0].length;
}

/** The minimum over a sample of the rows, if it is clear: from there all the rows need only a few passes. */
export function fitSample(
  model: Model,
  settings: MultistartSettings,
  { signal, timeLimitMs }: FitOptions,
): Float64Array | undefined {
  const monitor = new Monitor({ signal, timeLimitMs });
  const best = new Multistart(sampleOf(model), { ...settings, tolerance: SAMPLE_TOLERANCE }, monitor).run();
  return isClean(best) ? best.x : undefined;
}

/** One row at random from each of equal stretches, which neither misses a region nor aliases a period. */
function sampleOf(model: Model): Model {
  const { tree, options, equationCount } = model.kernels.system;
  const random = new Random(SEED);
  const stretch = equationCount / SAMPLE_ROWS;
  const rows = new Float64Array(SAMPLE_ROWS).map((_, k) => Math.floor((k + random.uniform()) * stretch));
  const pick = (values: Float64Array): Float64Array => rows.map((row) => values[row]);
  const columns = Object.fromEntries(
    Object.entries(model.columns).map(([name, values]) => [name, pick(values)]),
  );
  const kernels = kernelsFor(new ParsedSystem(tree), { ...options, columns });
  return { ...model, kernels, columns, rootWeights: model.rootWeights && pick(model.rootWeights) };
}
