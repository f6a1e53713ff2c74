import Benchmark from "benchmark";

/** Seconds a call, by Benchmark.js: the median of its samples. */
export function timeOf(work: () => unknown): number {
  const benchmark = new Benchmark(work, { maxTime: 0.2, minSamples: 5, minTime: 0.02 }).run();
  const { error } = benchmark as { error?: Error };
  if (error) throw error;
  return median(benchmark.stats.sample);
}

/** Seconds a call, for work too long for Benchmark.js: the median of a few runs. */
export function timeRuns(runs: number, work: () => unknown): number {
  return median(
    Array.from({ length: runs }, () => {
      const start = performance.now();
      work();
      return (performance.now() - start) / 1000;
    }),
  );
}

/** Measures some seconds. It gives NaN for a peer that is not installed. */
export type Timer = () => number;

/**
 * The least time of each contender over several rounds, in which they take turns. A shared machine has slow
 * spells; this way none is judged by one that the others missed.
 */
export function race(rounds: number, ...timers: Timer[]): number[] {
  const times = Array.from({ length: rounds }, () => timers.map((timer) => timer()));
  return timers.map((_, k) => Math.min(...times.map((round) => round[k])));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** A time counts only if the answer is right. */
export function checkAnswer(
  who: string,
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
): void {
  for (let k = 0; k < expected.length; k++) {
    if (Math.abs(actual[k] - expected[k]) <= tolerance * (1 + Math.abs(expected[k]))) continue;
    throw new Error(`${who} gave ${actual[k]} for entry ${k}, not ${expected[k]}.`);
  }
}
