import { runCase, type RootCase } from "./roots.js";
import type { CaseResult, Suite, Tally } from "./suite.js";

/** A system from CUTEst or COCONUT. */
interface CuteCase extends RootCase {
  readonly variables: string[];
  /** A side that is null has no bound. */
  readonly bounds?: Record<string, [number | null, number | null]>;
}

/** The most unknowns of a case that runs in CI. */
const SMALL = 300;
/** In microseconds of processor time, which other work on the machine does not lengthen. */
const TIME_LIMIT = 30e6;

function runCute(problem: CuteCase): CaseResult {
  const sides = Object.entries(problem.bounds ?? {}).map(
    ([name, [lower, upper]]): [string, [number, number]] => [name, [lower ?? -Infinity, upper ?? Infinity]],
  );
  const before = process.cpuUsage();
  const result = runCase(problem, { bounds: problem.bounds && Object.fromEntries(sides) });
  const { user, system } = process.cpuUsage(before);
  return { ...result, passed: result.passed && user + system <= TIME_LIMIT };
}

function tally(name: string, cases: readonly CuteCase[]): Tally {
  return { name, required: cases.length, cases: cases.map(runCute) };
}

function cuteSuite(name: string, isSlow: boolean): Suite {
  return {
    file: "cute.json.gz",
    isSlow,
    run(data) {
      const cases = (data as CuteCase[]).filter(({ variables }) => variables.length > SMALL === isSlow);
      const rooted = cases.filter(({ hasRoot }) => hasRoot === true);
      const others = cases.filter(({ hasRoot }) => hasRoot !== true);
      return [tally(name, rooted), tally(`${name}, no known root`, others)];
    },
  };
}

export const cuteSuites = [cuteSuite("cute, small", false), cuteSuite("cute, large", true)];
