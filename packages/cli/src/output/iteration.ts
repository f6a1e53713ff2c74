// The answer of an iterative method, or of several side by side.
import type { Result } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { messageOf } from "../terms.js";
import type { Answer } from "./answer.js";
import { historyLines, historyRows, type Column } from "./history.js";
import { across, grid, valueLines } from "./layout.js";
import { shownResults } from "./selection.js";
import { count, formatNumber, formatSize, TABLE_DIGITS } from "../numbers.js";

export interface Presentation {
  /** What was looked for: "root". */
  readonly goal: string;
  /** What `residualNorm` is the largest of. */
  readonly residual?: string;
  /** The lines that show a converged point, in place of its plain values. */
  readonly lines?: () => string[];
  /** How to print the values of a converged point. */
  readonly valueLines?: (names: string[], values: number[]) => string[];
  /** Whether the user left the choice of method to the library. */
  readonly isAutomatic?: boolean;
  /** Whether the method takes no iterations to count. */
  readonly isDirect?: boolean;
  /** Further columns for `--table`. */
  readonly columns?: readonly Column[];
}

export function iterationAnswer(result: Result, flags: Flags, presentation: Presentation): Answer {
  const hasTable = flags.table === true && result.history !== undefined;
  return {
    found: result.converged,
    result,
    warnings: flags.csv && !result.converged ? [...result.warnings, messageOf(result)] : result.warnings,
    text: () => [
      ...(hasTable ? [...historyLines(result, presentation.columns), ""] : []),
      ...(stepsAsAsked(result, flags, presentation) ?? summary(result, flags, presentation)),
    ],
    csv() {
      if (hasTable) return historyRows(result, presentation.columns);
      const { names, values } = shownResults(result, flags);
      return result.converged ? [names, values] : [names];
    },
  };
}

/** It counts as found if any of the methods converged. */
function comparisonAnswer(results: readonly Result[], names: readonly string[], flags: Flags): Answer {
  const { variables } = results[0];
  const header = ["method", "status", "iterations", "evaluations", "residual"];
  const rows = results.map(({ status, iterations, evaluations, residualNorm, x }, k) => [
    ...[names[k], status, String(iterations), String(evaluations), formatSize(residualNorm)],
    ...across(x.length, (j) => formatNumber(x[j], TABLE_DIGITS)),
  ]);
  return {
    found: results.some(({ converged }) => converged),
    result: results,
    warnings: results.flatMap(({ warnings }) => warnings),
    text: () => [
      ...(flags.table
        ? results.flatMap((result, k) => (result.history ? [names[k], ...historyLines(result), ""] : []))
        : []),
      ...grid([[...header, ...across(variables.length, (j) => variables[j])], ...rows]),
    ],
  };
}

/** The answer of one method, or with `--compare` of each of the named ones. */
export function answerOf<Run extends Result>(
  results: readonly Run[],
  names: readonly string[],
  flags: Flags,
  presentation: (result: Run) => Presentation,
): Answer {
  if (flags.compare) return comparisonAnswer(results, names, flags);
  return iterationAnswer(results[0], flags, presentation(results[0]));
}

/** `--max-iterations 2 --table` asks for two steps, so to stop there is no failure to explain. */
function stepsAsAsked(
  { status, variables, history }: Result,
  flags: Flags,
  { isAutomatic }: Presentation,
): string[] | undefined {
  const last = history?.at(-1);
  if (status !== "max-iterations" || !flags.table || flags.maxIterations === undefined || !last)
    return undefined;
  return [
    `Iterate ${last.iteration}:`,
    ...valueLines(variables, last.x),
    `Stopped by --max-iterations ${flags.maxIterations}, before converging.`,
    ...(isAutomatic
      ? ["These steps are safeguarded. For the textbook's, name a --method, such as newton."]
      : []),
  ];
}

function summary(
  result: Result,
  flags: Flags,
  { goal, residual = "residual", lines, valueLines: print = valueLines, isDirect }: Presentation,
): string[] {
  const { status, iterations, method, attempts } = result;
  const effort = `${count(iterations, "iteration")} (${method})`;
  const size = `largest ${residual} ${formatSize(result.residualNorm)}`;
  const { names, values, unknowns } = shownResults(result, flags);
  const linesOf = (from: number, to?: number): string[] =>
    print(names.slice(from, to), values.slice(from, to));
  if (result.converged) {
    return [
      `${isDirect ? `Solved by ${method}` : `Converged in ${effort}`}, ${size}.`,
      ...(lines?.() ?? linesOf(0, unknowns)),
      ...(names.length > unknowns ? ["Outputs:", ...linesOf(unknowns)] : []),
    ];
  }
  const tried = [...new Set(attempts.map((attempt) => attempt.method))];
  return [
    `No ${goal} found: ${status} ${isDirect ? `(${method})` : `after ${effort}`}.`,
    messageOf(result),
    ...(tried.length > 1 ? [`Tried: ${tried.join(", ")}.`] : []),
    `Best point reached, with ${size}:`,
    ...linesOf(0, unknowns),
  ];
}
