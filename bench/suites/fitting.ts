import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { fit } from "zeroset";
import { checkAnswer, timeOf, timeRuns } from "../measure.js";
import { scipy } from "../native.js";
import { reportRatio } from "../report.js";

/** Every peer must agree with us to this. */
const ACCURACY = 1e-7;

const decay =
  ([a, rate, c]: number[]) =>
  (t: number): number =>
    a * Math.exp(-rate * t) + c;

function fitRows(rows: number): void {
  const t = Array.from({ length: rows }, (_, k) => (10 * k) / rows);
  const y = t.map((time, k) => decay([2.5, 0.7, 0.5])(time) + 0.05 * Math.sin(k * k));
  const time = (run: () => unknown, runs: number): number => (rows < 1e4 ? timeOf(run) : timeRuns(runs, run));
  const zeroset = (): Float64Array =>
    fit("y = a*exp(-rate*t) + c", { t, y }, { start: [1, 1, 0], variables: ["a", "rate", "c"] }).x;
  const [work, answer, ours] = [`fit of ${rows} rows, text to answer`, zeroset(), time(zeroset, 5)];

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
  const theirs = time(() => {
    checkAnswer("ml-levenberg-marquardt", peer(iterations), answer, ACCURACY);
  }, 1);
  reportRatio({ work, ours, peer: "ml-levenberg-marquardt", theirs, target: { faster: 5 } });

  const curveFit = scipy("decay_fit", rows);
  if (curveFit) checkAnswer("curve_fit", curveFit.x, answer, ACCURACY);
  reportRatio({ work, ours, peer: "SciPy curve_fit", theirs: curveFit?.seconds, target: { faster: 1 } });
}

export function fits(): void {
  fitRows(100);
  fitRows(1e6);
}
