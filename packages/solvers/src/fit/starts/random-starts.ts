import type { Random } from "@zeroset/autodiff";
import { Sampler } from "../../iteration/sampling.js";
import { Scale } from "../../iteration/scale.js";
import { inputsOf } from "../../model/regression/regression.js";
import type { Descents } from "../descents.js";

const RESTARTS = 6;
const DRAWS_PER_PARAMETER = 40;
/** The multiplications that the draws may take in all, each costing rows × parameters². */
const DRAWING_WORK = 3e8;
/** Draws whose residuals agree to this share lie on one plateau. */
const SAME_MERIT = 1e-6;
/** The chance of a negative value, and the cumulative chances of the kinds of value. */
const NEGATIVE = 0.25;
const CHANCES = { nearStart: 0.3, position: 0.55, width: 0.7 };

/**
 * The best few of many random starts, the best first. The parameters that enter the model nonlinearly are drawn,
 * and for each draw the linear ones are solved for exactly.
 */
export function randomStarts(descents: Descents): Float64Array[] {
  const { model } = descents;
  const { start, box, movable, residualCount } = model;
  const linear = model.linear();
  // Every minimum of a linear model is the least.
  if (linear.length === movable.length) return [];
  const inputs = inputsOf(model).map((name) => model.columns[name]);
  const columns = inputs.length > 0 ? inputs : Object.values(model.columns);
  const affordable = DRAWING_WORK / (residualCount * (start.length + 3) ** 2);
  const sampler = new Sampler(start, new Scale(start.length).adopt(start), box);
  const draw = (): Float64Array =>
    columns.length === 0
      ? sampler.next()
      : sampler.draw((j, random) =>
          linear.includes(j) ? start[j] : drawParameter(start[j], columns, random),
        );
  const length = Math.ceil(Math.min(affordable, DRAWS_PER_PARAMETER * start.length));
  const found = descents.ranked(Array.from({ length }, (_, k) => (k === 0 ? start : draw())));
  const distinct = found.filter(({ size }, k) => k === 0 || size > (1 + SAME_MERIT) * found[k - 1].size);
  return distinct.slice(0, RESTARTS).map(({ x }) => x);
}

/** Near the start, or like a position, a width or a rate on the scale of a column. */
function drawParameter(start: number, columns: readonly Float64Array[], random: Random): number {
  const column = columns[Math.floor(random.uniform() * columns.length)];
  const cell = (): number => column[Math.floor(random.uniform() * column.length)];
  const sign = random.uniform() < NEGATIVE ? -1 : 1;
  const kind = random.uniform();
  if (kind < CHANCES.nearStart) return sign * (start || 1) * 10 ** random.normal();
  if (kind < CHANCES.position) return cell();
  if (kind < CHANCES.width) return sign * Math.abs(cell() - cell()) * random.uniform();
  // Some three radians, or e-foldings, between two rows, give or take a factor of four.
  const rate = (sign * 10 ** (0.5 + 0.6 * random.normal())) / Math.abs(cell() - cell());
  return Number.isFinite(rate) ? rate : 1;
}
