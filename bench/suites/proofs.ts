import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findRoots } from "zeroset";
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
  const file = join(process.env.CORPUS ?? "../shared/corpus", "all-roots.json");
  if (!existsSync(file)) {
    console.log("| all roots in a box: set CORPUS to the folder of all-roots.json |");
    return;
  }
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
