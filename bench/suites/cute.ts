import { pathToFileURL } from "node:url";
import * as zeroset from "zeroset";
import { BASELINE, baselineFile } from "../baseline.js";
import { corpusFile, readPacked } from "../corpus.js";
import { checkAnswer, median, race, timeRuns, type Timer } from "../measure.js";
import { python } from "../native.js";
import { reportAbsent, reportRatio, type Comparison, type Target } from "../report.js";

interface Problem {
  readonly name: string;
  readonly equations: string[];
  readonly variables: string[];
  readonly start: number[];
}

type Library = Pick<typeof zeroset, "solve">;

const WORK = "large CUTEst systems that Newton solves, text to root";

/** Without the bounds, which the peer ignores too. */
function timer({ solve }: Library, { name, equations, variables, start }: Problem): Timer {
  const { x } = solve(equations, { variables, start });
  checkAnswer(name, zeroset.compile(equations, { variables }).residual(x), new Float64Array(x.length), 1e-8);
  return () => timeRuns(1, () => solve(equations, { variables, start }));
}

/** Reports the system with the median ratio, and with ZEROSET_BENCH_ALL each one. */
function reportMedian(rows: Comparison[], target?: Target): void {
  if (process.env.ZEROSET_BENCH_ALL !== undefined) rows.forEach(reportRatio);
  const ratios = rows.map(({ ours, theirs }) => ours / theirs);
  const middle = rows[ratios.indexOf(median(ratios))];
  reportRatio({ ...middle, work: `${WORK}, median of ${rows.length} (${middle.work})`, target });
}

export async function largeCute(): Promise<void> {
  const path = corpusFile("cute.json.gz", WORK);
  if (path === undefined) return;
  const seconds = python("cute_peer", path) as Record<string, number> | undefined;
  if (seconds === undefined) {
    reportAbsent(WORK, "needs SciPy");
    return;
  }
  const earlier = baselineFile("dist/index.js", `${WORK}, against ${BASELINE}`);
  const libraries =
    earlier === undefined ? [zeroset] : [zeroset, (await import(pathToFileURL(earlier).href)) as Library];
  const runs = (readPacked(path) as Problem[])
    .filter(({ name }) => name in seconds)
    .map((problem) => {
      const [ours, theirs] = race(3, ...libraries.map((library) => timer(library, problem)));
      return { work: problem.name, ours, peer: BASELINE, theirs };
    });
  const peer = "sparse Newton on SciPy, functions ready";
  reportMedian(runs.map((run) => ({ ...run, peer, theirs: seconds[run.work] })));
  if (earlier !== undefined) reportMedian(runs, { faster: 2 });
}
