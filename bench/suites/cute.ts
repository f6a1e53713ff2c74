import { compile, solve } from "zeroset";
import { corpusFile, readPacked } from "../corpus.js";
import { checkAnswer, median, race, timeRuns } from "../measure.js";
import { python } from "../native.js";
import { reportAbsent, reportRatio } from "../report.js";

interface Problem {
  readonly name: string;
  readonly equations: string[];
  readonly variables: string[];
  readonly start: number[];
}

/** Text to root, without the bounds, which the peer ignores too. */
function timeSolve({ name, equations, variables, start }: Problem): number {
  const { x } = solve(equations, { variables, start });
  checkAnswer(name, compile(equations, { variables }).residual(x), new Float64Array(x.length), 1e-8);
  return race(2, () => timeRuns(1, () => solve(equations, { variables, start })))[0];
}

/** The row is that of the system with the median ratio. ZEROSET_BENCH_ALL lists every system. */
export function largeCute(): void {
  const work = "large CUTEst systems that Newton solves";
  const path = corpusFile("cute.json.gz", work);
  if (path === undefined) return;
  const seconds = python("cute_peer", path) as Record<string, number> | undefined;
  if (seconds === undefined) {
    reportAbsent(work, "needs SciPy");
    return;
  }
  const peer = "sparse Newton on SciPy, functions ready";
  const rows = (readPacked(path) as Problem[])
    .filter(({ name }) => name in seconds)
    .map((problem) => ({
      work: problem.name,
      ours: timeSolve(problem),
      peer,
      theirs: seconds[problem.name],
    }));
  if (process.env.ZEROSET_BENCH_ALL !== undefined) rows.forEach(reportRatio);
  const ratios = rows.map(({ ours, theirs }) => ours / theirs);
  const middle = rows[ratios.indexOf(median(ratios))];
  reportRatio({
    ...middle,
    work: `${work}, median of ${rows.length}, text to root`,
    target: { within: 7.5 },
  });
}
