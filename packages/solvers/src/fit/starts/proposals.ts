// Values for the parameters of one component that the data suggest, while the others stay as they are.
import type { Location, Oscillation, Setting } from "../../model/regression/components.js";
import { periodogramPeaks } from "./periodogram.js";
import { changed, Slope, solvedFor, timesOf } from "./settings.js";

/** Proposals that differ only in a phase or a sign, of which the best one counts. */
export type Group = readonly Float64Array[];

const SPECTRAL_PEAKS = 4;
/** A term such as sin² or a harmonic shows at a multiple of its frequency. */
const HARMONICS = [2, 3];
const PHASES = 6;
/** The data are cut into so many stretches of equal count, each tried as the place and the width of a peak. */
const STRETCHES = [3, 6, 12, 24, 72];
const NARROW = 12;
/** The share of its stretch from a centre to where the peak has fallen off, so that neighbours overlap. */
const HALF_WIDTH = 0.9;
/** Beyond this many rows, places are taken from a sample. */
const MAX_PLACES = 2048;
/** The changes in an exponent across the data that are tried. */
const EXPONENTS = [-0.1, -30, -10, -3, -1, 1, 3];

/** The frequencies at which the residuals oscillate, and the one that it has, each at several phases. */
export function frequencies(oscillation: Oscillation, x: Float64Array, residuals: Float64Array): Group[] {
  const times = timesOf(oscillation, x, residuals.length);
  const slope = new Slope(oscillation, times);
  const peaks = periodogramPeaks(times, residuals, SPECTRAL_PEAKS).map(({ frequency }) => frequency);
  if (peaks.length === 0) return [];
  const wanted = [...peaks, ...HARMONICS.map((order) => peaks[0] / order), Math.abs(slope.at(x))];
  return wanted.map((frequency) => atEachPhase(oscillation, slope, slope.setTo(x, frequency, false)));
}

/** Two oscillations set together so that their product has the two strongest frequencies of a signal. */
export function beats(pair: readonly Oscillation[], x: Float64Array, signal: Float64Array): Group {
  const times = pair.map((each) => timesOf(each, x, signal.length));
  const set = (points: Group, k: number, sign: number): Group => {
    const [first, second] = periodogramPeaks(times[k], signal, 2).map(({ frequency }) => frequency);
    const slope = new Slope(pair[k], times[k]);
    // A product shows at the sum and at the difference of the frequencies of its factors.
    const frequency = Math.abs(first + sign * second) / 2;
    return points.flatMap((point) => atEachPhase(pair[k], slope, slope.setTo(point, frequency, false)));
  };
  return [1, -1].flatMap((sign) => set(set([x], 0, sign), 1, -sign));
}

/** With no phase of its own, an oscillation is shifted by slight changes in its frequency. */
export function atEachPhase({ parameter, phase, part }: Oscillation, slope: Slope, x: Float64Array): Group {
  const [first, last] = slope.ends;
  const furthest = Math.abs(part(x, first)) > Math.abs(part(x, last)) ? first : last;
  const base = phase === undefined ? x : changed(x, phase, 0);
  const angle = part(base, furthest);
  return Array.from({ length: PHASES }, (_, k) => {
    const shift = 2 * Math.PI * (k / PHASES - 0.5);
    if (phase === undefined)
      return solvedFor(base, parameter, (point) => part(point, furthest), angle + shift / 2);
    return changed(base, phase, shift / (part(changed(base, phase, 1), furthest) - angle));
  });
}

/**
 * A centre in each stretch of the data, with the width of that stretch. The first proposal spans them all, or lies at
 * the edge if only narrow ones are wanted.
 */
export function places(location: Location, x: Float64Array, rowCount: number, onlyNarrow: boolean): Group[] {
  const { parameter, part, width, isOdd } = location;
  const count = Math.min(rowCount, MAX_PLACES);
  const base = changed(x, parameter, 1);
  const rows = Array.from({ length: count }, (_, k) => Math.floor((k * rowCount) / count))
    .map((row) => ({ row, distance: part(base, row) }))
    .sort((a, b) => a.distance - b.distance);
  const rowAt = (share: number): number => rows[Math.round(share * (count - 1))].row;
  const place = (share: number, reach: number): Group => {
    const centred = (near: Float64Array): Float64Array =>
      solvedFor(near, parameter, (point) => part(point, rowAt(share)), 0);
    if (!width) return [centred(x)];
    const edge = rowAt(share + (share < 0.5 ? reach : -reach));
    const sized = solvedFor(x, width.parameter, (point) => width.part(centred(point), edge), 1);
    return (isOdd ? [sized, changed(sized, width.parameter, -sized[width.parameter])] : [sized]).map(centred);
  };
  const cuts = STRETCHES.filter((stretches) => stretches <= count && !(onlyNarrow && stretches < NARROW));
  return [
    onlyNarrow ? place(1, 1 / count) : place(0.5, 0.5),
    ...(width ? cuts : cuts.slice(-1)).flatMap((stretches) =>
      Array.from({ length: stretches }, (_, k) =>
        place((k + 0.5) / stretches, Math.max(HALF_WIDTH / stretches, 1 / count)),
      ),
    ),
  ];
}

/** Decays and growths of several strengths. The first proposal is nearly none. */
export function rates(rate: Setting, x: Float64Array, rowCount: number): Group[] {
  const times = timesOf(rate, x, rowCount);
  const slope = new Slope(rate, times);
  // The times may run either way, so the signs are those of the exponent at a positive parameter.
  const sign = -Math.sign(slope.at(changed(x, rate.parameter, 1)));
  return EXPONENTS.map((change) => [slope.setTo(x, (sign * change) / slope.span, true)]);
}
