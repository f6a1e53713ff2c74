import { checkpoint } from "@zeroset/expr";

/** Frequencies are sampled this many times as finely as the span of the data resolves them. */
const OVERSAMPLING = 4;
/** The most bins across the span of the data. */
const MAX_BINS = 2 ** 20;
/** Gaps that are whole multiples of the least, to this share of it, lie on a grid. Printed times are rounded. */
const GRID_SLACK = 0.02;

/** How some times are spaced. */
export interface Spacing {
  /** The step of their grid, or else their median gap. */
  readonly step: number;
  readonly isGrid: boolean;
}

/** A peak of a periodogram. For white noise, the power at any one frequency is exponential with mean 1. */
export interface Peak {
  /** In radians per unit of time. */
  readonly frequency: number;
  readonly power: number;
}

/** Undefined unless there are two different times, and all are finite. */
export function spacingOf(times: Float64Array): Spacing | undefined {
  const sorted = times.toSorted();
  const span = sorted[sorted.length - 1] - sorted[0];
  if (!(span > 0 && span < Infinity)) return undefined;
  let count = 0;
  // Each gap overwrites a time that has been read.
  for (let k = 1; k < sorted.length; k++)
    if (sorted[k] > sorted[k - 1]) sorted[count++] = sorted[k] - sorted[k - 1];
  const gaps = sorted.subarray(0, count).sort();
  let steps = 0;
  for (const gap of gaps) {
    const multiple = gap / gaps[0];
    if (multiple > MAX_BINS || Math.abs(multiple - Math.round(multiple)) > GRID_SLACK)
      return { step: gaps[count >> 1], isGrid: false };
    steps += Math.round(multiple);
  }
  return { step: span / steps, isGrid: true };
}

/**
 * The highest peaks of |Σ rₖ exp(iωtₖ)|² / Σ rₖ², highest first. On a grid it ends at Nyquist's frequency. Uneven
 * times, which have no aliases, are put in bins of half their usual gap and searched twice as far.
 */
export function periodogramPeaks(times: Float64Array, values: Float64Array, count: number): Peak[] {
  let [first, last, mean, squares] = [Infinity, -Infinity, 0, 0];
  for (let k = 0; k < times.length; k++) {
    first = Math.min(first, times[k]);
    last = Math.max(last, times[k]);
    mean += values[k] / times.length;
  }
  const span = last - first;
  if (!(span > 0 && span < Infinity)) return [];
  const spacing = times.length < MAX_BINS / 2 ? spacingOf(times) : undefined;
  const width = Math.max(spacing ? spacing.step / (spacing.isGrid ? 1 : 2) : 0, span / MAX_BINS);
  const size = 2 ** Math.ceil(Math.log2(OVERSAMPLING * Math.round(span / width)));
  const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
  for (let k = 0; k < times.length; k++) {
    real[Math.round((times[k] - first) / width)] += values[k] - mean;
    squares += (values[k] - mean) ** 2;
  }
  fourierTransform(real, imaginary);

  const power = real;
  for (let k = 0; k < size; k++) power[k] = (real[k] * real[k] + imaginary[k] * imaginary[k]) / squares;
  const peaks: Peak[] = [];
  for (let k = 1; k <= size / 2; k++) {
    if (!(
      power[k] > power[k - 1] &&
      power[k] >= power[k + 1] &&
      power[k] > (peaks.at(count - 1)?.power ?? 0)
    ))
      continue;
    peaks.push({ frequency: (2 * Math.PI * k) / (size * width), power: power[k] });
    peaks.sort((a, b) => b.power - a.power).splice(count);
  }
  return peaks;
}

/** The discrete Fourier transform in place, by Cooley and Tukey's radix 2. */
function fourierTransform(real: Float64Array, imaginary: Float64Array): void {
  const n = real.length;
  checkpoint(10 * n);
  for (let i = 1, j = 0; i < n; i++) {
    let bit = n >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    // The input is real, so there are no imaginary parts to exchange.
    if (i >= j) continue;
    const held = real[i];
    real[i] = real[j];
    real[j] = held;
  }
  for (let half = 1; half < n; half *= 2) {
    checkpoint(10 * n);
    const [cosine, sine] = [Math.cos(Math.PI / half), Math.sin(Math.PI / half)];
    for (let from = 0; from < n; from += 2 * half) {
      for (let a = from, b = from + half, c = 1, s = 0; a < from + half; a++, b++) {
        const re = c * real[b] - s * imaginary[b];
        const im = c * imaginary[b] + s * real[b];
        real[b] = real[a] - re;
        imaginary[b] = imaginary[a] - im;
        real[a] += re;
        imaginary[a] += im;
        const turned = c * cosine - s * sine;
        s = s * cosine + c * sine;
        c = turned;
      }
    }
  }
}
