import { ZerosetError } from "@zeroset/expr";
import { fit, type FitResult } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { given, runOptions, systemOptions } from "../arguments/options.js";
import { badArgument, reworded } from "../failures.js";
import { withEquations } from "../input/equations.js";
import { deliver } from "../output/answer.js";
import type { CsvCell } from "../output/csv.js";
import { iterationAnswer } from "../output/iteration.js";
import { grid } from "../output/layout.js";
import { count, formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { readObservations } from "./observations.js";

/** A fit is not good to the last digits of a double, and its errors are only estimates. */
const DIGITS = { value: 11, error: 5 } as const;

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const { weights } = flags;
  if (flags.data === undefined)
    throw badArgument("fit needs a table: --data FILE, or --data - for standard input.");
  const options = { ...systemOptions(flags), ...runOptions(flags), ...given({ weights }) };
  return withEquations(request, async (model) => {
    const { data, params, advice } = await readObservations(model, options, request);
    const result = advising(advice, () => fit(model, data, { ...options, params }));
    const answer = iterationAnswer(result, flags, { goal: "fit", lines: () => fitLines(result) });
    const plot = plotOf(({ fitFigure }) => fitFigure(model, data, result, { params }));
    const csv = result.converged && !flags.table ? () => estimateRows(result) : answer.csv;
    // A name that was meant for a column becomes a parameter, and most often one that cannot be determined.
    const isSuspect = advice !== undefined && (!result.converged || result.undetermined.length > 0);
    const warnings = [...(answer.warnings ?? []), ...(isSuspect ? [advice] : [])];
    return deliver({ ...answer, warnings, csv, plot }, request);
  });
}

function advising(advice: string | undefined, work: () => FitResult): FitResult {
  try {
    return work();
  } catch (error) {
    const isAboutName = error instanceof ZerosetError && error.code === "unknown-name";
    throw isAboutName && advice !== undefined ? reworded(error, (message) => `${message} ${advice}`) : error;
  }
}

function fitLines({
  variables,
  x,
  standardErrors,
  undetermined,
  rss,
  degreesOfFreedom,
  residuals,
}: FitResult): string[] {
  const error = (name: string): string => {
    if (undetermined.includes(name)) return "not determined";
    return Number.isNaN(standardErrors[name]) ? "unknown" : formatNumber(standardErrors[name], DIGITS.error);
  };
  const rows = variables.map((name, j) => [name, formatNumber(x[j], DIGITS.value), error(name)]);
  const freedom = count(degreesOfFreedom, "degree of freedom", "degrees of freedom");
  return [
    ...grid([["parameter", "value", "standard error"], ...rows]),
    `Residual sum of squares ${formatNumber(rss, DIGITS.value)}; ${count(residuals.length, "row")}, ${freedom}.`,
  ];
}

function estimateRows({ variables, x, standardErrors }: FitResult): CsvCell[][] {
  return [
    ["parameter", "value", "standardError"],
    ...variables.map((name, j) => [name, x[j], standardErrors[name]]),
  ];
}
