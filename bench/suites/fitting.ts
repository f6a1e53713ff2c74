import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { fit } from "zeroset";
import { checkAnswer, race, timeOf, timeRuns } from "../measure.js";
import { checked, scipy } from "../native.js";
import { reportRatio } from "../report.js";

/** Every contender must come this near to the answer at full precision. */
const ACCURACY = 1e-7;

const decay =
  ([a, rate, c]: number[]) =>
  (t: number): number =>
    a * Math.exp(-rate * t) + c;

function fitRows(rows: number): void {
  const t = Array.from({ length: rows }, (_, k) => (10 * k) / rows);
  const y = t.map((time, k) => decay([2.5, 0.7, 0.5])(time) + 0.05 * Math.sin(k * k));
  const isSmall = rows < 1e4;
  const time = (run: () => unknown): number => (isSmall ? timeOf(run) : timeRuns(1, run));
  const options = { start: [1, 1, 0], variables: ["a", "rate", "c"] };
  const zeroset = (tolerance: number): Float64Array =>
    fit("y = a*exp(-rate*t) + c", { t, y }, { ...options, tolerance }).x;
  const answer = zeroset(1e-12);
  checkAnswer("Zeroset", zeroset(ACCURACY), answer, ACCURACY);

  // It has no test of convergence, so it is given the fewest iterations that reach the accuracy.
  const settings = {
    initialValues: [1, 1, 0],
    gradientDifference: 1e-6,
    centralDifference: true,
    errorTolerance: 0,
  };
  const peer = (maxIterations: number): number[] =>
    levenbergMarquardt({ x: t, y }, decay, { ...settings, maxIterations }).parameterValues;
  const isAccurate = (x: number[]): boolean =>
    x.every((value, k) => Math.abs(value - answer[k]) <= ACCURACY * (1 + Math.abs(answer[k])));
  let iterations = 4;
  while (iterations < 30 && !isAccurate(peer(iterations))) iterations++;
  const [ours, library, curveFit] = race(
    isSmall ? 12 : 3,
    () => time(() => zeroset(ACCURACY)),
    () =>
      time(() => {
        checkAnswer("ml-levenberg-marquardt", peer(iterations), answer, ACCURACY);
      }),
    () => checked("curve_fit", scipy("decay_fit", rows), answer, ACCURACY),
  );
  const work = `fit of ${rows} rows, text to answer`;
  reportRatio({ work, ours, peer: "ml-levenberg-marquardt", theirs: library, target: { faster: 5 } });
  reportRatio({ work, ours, peer: "SciPy curve_fit", theirs: curveFit, target: { faster: 1 } });
}

export function fits(): void {
  fitRows(100);
  fitRows(1e6);
}
