import { fit, type FitResult } from "@zeroset/solvers";
import type { Request } from "../arguments/request.js";
import { given, runOptions, systemOptions } from "../arguments/options.js";
import { namesOf } from "../arguments/values.js";
import { badArgument } from "../failures.js";
import { withEquations } from "../input/equations.js";
import { namesInText } from "../input/names.js";
import { deliver } from "../output/answer.js";
import type { CsvCell } from "../output/csv.js";
import { iterationAnswer } from "../output/iteration.js";
import { grid } from "../output/layout.js";
import { count, formatNumber } from "../numbers.js";
import { plotOf } from "../output/plot.js";
import { listHeadings, wordsOf } from "../table/headings.js";
import { readColumns } from "../table/columns.js";
import { withNamedTable } from "../table/named-table.js";

/** A fit is not good to the last digits of a double, and its errors are only estimates. */
const DIGITS = { value: 11, error: 5 } as const;

export function run(request: Request): Promise<number> {
  const { flags } = request;
  const { data: path, weights } = flags;
  if (path === undefined)
    throw badArgument("fit needs a table: --data FILE, or --data - for standard input.");
  const options = { ...systemOptions(flags), ...runOptions(flags), ...given({ weights }) };
  const parameters = [
    ...namesOf(options.start, options.params, options.bounds),
    ...(options.variables ?? []),
  ];
  return withEquations(request, async (model) => {
    const data = await readData(path, model, parameters, request);
    const result = fit(model, data, options);
    const answer = iterationAnswer(result, flags, { goal: "fit", lines: () => fitLines(result) });
    const plot = plotOf(({ fitFigure }) => fitFigure(model, data, result, { params: options.params }));
    const csv = result.converged && !flags.table ? () => estimateRows(result) : answer.csv;
    const warnings = [...(answer.warnings ?? []), ...overlookedColumns(data, result)];
    return deliver({ ...answer, warnings, csv, plot }, request);
  });
}

/** The columns that the model reads. The others are there but empty, so that messages can mention them. */
function readData(
  path: string,
  model: string[],
  parameters: readonly string[],
  request: Request,
): Promise<Record<string, Float64Array>> {
  const weights = request.flags.weights === undefined ? [] : [request.flags.weights];
  const isData = (name: string): boolean => !parameters.includes(name);
  const names = (headings: readonly string[]): string[] => [
    ...new Set([...namesInText(model, [...headings, ...parameters]).free.filter(isData), ...weights]),
  ];
  const words = [...wordsOf(model), ...weights].filter(isData);
  return withNamedTable(path, request, { words, names }, async (table) => {
    const { header, columns } = table.format;
    const unread = header.filter((heading, column) => heading !== "" && !columns.includes(column));
    const values = await readColumns(table, request.io);
    return Object.fromEntries([
      ...unread.map((heading) => [heading, new Float64Array(0)] as const),
      ...table.names.map((name, k) => [name, values[k]] as const),
    ]);
  });
}

/** A name that was meant for a column becomes a parameter, and most often one that cannot be determined. */
function overlookedColumns(data: Record<string, Float64Array>, { undetermined }: FitResult): string[] {
  const unread = Object.keys(data).filter((heading) => data[heading].length === 0);
  if (undetermined.length === 0 || unread.length === 0) return [];
  return [`The model does not read ${listHeadings(unread)}. If it should, use --column "NAME=${unread[0]}".`];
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
