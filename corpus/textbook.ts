import { solve, type SolveMethod } from "zeroset";
import { runCase, type RootCase } from "./roots.js";
import { timed, type CaseResult, type Suite } from "./suite.js";

const TABLES = {
  newton: "newton",
  broyden: "broyden",
  steepestDescent: "steepest-descent",
  homotopy: "homotopy",
} as const;

type Textbook = Record<keyof typeof TABLES, { iterates: number[][] }> & {
  system: { equations: string[] };
  exercises: RootCase[];
};

function checkIterates(equations: string[], method: SolveMethod, iterates: number[][]): CaseResult {
  const options = { method, start: iterates[0], history: true, maxIterations: iterates.length - 1 };
  const { value: result, milliseconds } = timed(() => solve(equations, options));
  const errors = iterates.flatMap((x, k) =>
    x.map((value, j) => Math.abs(value - (result.history?.at(k)?.x[j] ?? NaN))),
  );
  const error = Math.max(...errors);
  return {
    name: method,
    passed: error <= 1e-9,
    milliseconds,
    detail: `largest error ${error.toExponential(1)}`,
  };
}

/** The tables and exercises of Burden and Faires, chapter 10. */
export const textbook: Suite = {
  file: "textbook.json",
  run(data) {
    const book = data as Textbook;
    const tables = (Object.keys(TABLES) as (keyof typeof TABLES)[]).map((table) =>
      checkIterates(book.system.equations, TABLES[table], book[table].iterates),
    );
    const exercises = book.exercises.map((exercise) =>
      runCase(exercise, { method: ["steepest-descent", "newton"] }),
    );
    return [
      { name: "textbook, iterates", required: tables.length, cases: tables },
      { name: "textbook, exercises", required: exercises.length, cases: exercises },
    ];
  },
};
