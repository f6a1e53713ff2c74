import { solve, trace } from "zeroset";
import { checkAnswer, timeRuns } from "../measure.js";
import { reportRatio } from "../report.js";
import { bratu } from "../systems.js";

export function bratuFold(): void {
  const system = bratu(100);
  const theirs = timeRuns(5, () => solve(system));
  // The bound ends the curve on its upper branch, well past the fold.
  const options = { parameter: "lambda", range: [0, 7], bounds: { u: [-1, 3] } };
  let folds: number[] = [];
  const ours = timeRuns(1, () => (folds = trace(system, options).events.map(({ parameter }) => parameter)));
  checkAnswer("trace", folds, [6.808], 1e-4);
  reportRatio({
    work: "Bratu 2-D, 100 x 100, traced past its fold",
    ours,
    peer: "one solve",
    theirs,
    target: { within: 100 },
  });
}
