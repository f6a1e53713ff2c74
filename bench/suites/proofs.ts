import { readFileSync } from "node:fs";
import { findRoots } from "zeroset";
import { corpusFile } from "../corpus.js";
import { checkAnswer, median, timeRuns } from "../measure.js";
import { reportCeiling } from "../report.js";

interface Case {
  name: string;
  variables: string[];
  equations: string[];
  box: number[][];
  count: number;
}

export function allRoots(): void {
  const file = corpusFile("all-roots.json", "all roots in a box");
  if (file === undefined) return;
  const times = (JSON.parse(readFileSync(file, "utf8")) as Case[]).map(
    ({ name, variables, equations, box, count }) =>
      timeRuns(1, () => {
        const { roots, complete } = findRoots(equations, {
          variables,
          box: Object.fromEntries(variables.map((key, k) => [key, box[k]])),
        });
        checkAnswer(name, [roots.length, Number(complete)], [count, 1], 0);
      }),
  );
  reportCeiling(`all roots in a box, median of ${times.length} systems`, median(times), 0.2, " s");
  reportCeiling("the same, slowest", Math.max(...times), 10, " s");
}
