import type { Oscillation } from "../../model/regression/components.js";
import type { Descents } from "../descents.js";
import { spacingOf } from "./periodogram.js";
import { atEachPhase } from "./proposals.js";
import { Slope, timesOf } from "./settings.js";

/** The leading rows show how the data are spaced. */
const LEADING_ROWS = 4096;

/**
 * On evenly spaced data, frequencies that differ by a multiple of the sampling rate fit equally well. This moves
 * the best fit to the one below Nyquist's frequency, unless the caller's own start lies above it.
 */
export function preferLowestAlias(descents: Descents, oscillation: Oscillation, hasStart: boolean): void {
  const { model, best } = descents;
  const times = timesOf(oscillation, best.x, Math.min(model.rowCount, LEADING_ROWS));
  const spacing = spacingOf(times);
  if (!spacing?.isGrid) return;
  const slope = new Slope(oscillation, times);
  const rate = (2 * Math.PI) / spacing.step;
  const frequency = slope.at(best.x);
  const isChosen =
    hasStart && model.start[oscillation.parameter] !== 1 && Math.abs(slope.at(model.start)) > rate / 2;
  if (Math.abs(frequency) <= rate / 2 || isChosen) return;
  const alias = frequency - rate * Math.round(frequency / rate);
  // A positive frequency reads best. Where the model cannot make up for a change of sign, the other one serves.
  for (const isSigned of [false, true]) {
    const moved = slope.setTo(best.x, alias, isSigned);
    const start = descents.ranked([moved, ...atEachPhase(oscillation, slope, moved)]).at(0);
    if (start && descents.restartFrom(start.x, true)) return;
  }
}
