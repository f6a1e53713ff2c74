// The iterates of a method, as a table.
import { convergenceOrders, type Iterate, type Result } from "@zeroset/solvers";
import { freeHeading, type CsvCell } from "./csv.js";
import { across, grid } from "./layout.js";
import { TABLE_DIGITS, formatNumber, formatSize } from "../numbers.js";

/** What some methods add to their iterates. */
const DETAILS = ["g", "alpha", "lambda", "eigenvalue"] as const;
type Entry = Iterate & { method?: string } & Partial<Record<(typeof DETAILS)[number], number>>;

/** A column of the table, besides the iterate itself. It may have no value in some rows. */
export interface Column {
  readonly heading: string;
  readonly values: readonly (CsvCell | undefined)[];
  readonly format: (value: number) => string;
}

export function historyLines(result: Result<Entry>, extra: readonly Column[] = []): string[] {
  const { history = [], variables } = result;
  const columns = columnsOf(history, extra).filter(isFilled);
  const rows = history.map(({ iteration, x }, k) => [
    String(iteration),
    ...across(x.length, (j) => formatNumber(x[j], TABLE_DIGITS)),
    ...columns.map(({ values: { [k]: value = "" }, format }) =>
      typeof value === "number" ? format(value) : value,
    ),
  ]);
  const header = [
    "k",
    ...across(variables.length, (j) => variables[j]),
    ...columns.map(({ heading }) => heading),
  ];
  return grid([header, ...rows]);
}

export function historyRows(
  { history = [], variables }: Result<Entry>,
  extra: readonly Column[] = [],
): CsvCell[][] {
  const columns = columnsOf(history, extra);
  const taken = new Set(variables);
  return [
    [
      freeHeading("iteration", taken),
      ...variables,
      ...columns.map(({ heading }) => freeHeading(heading, taken)),
    ],
    ...history.map(({ iteration, x }, k) => [
      iteration,
      ...x,
      ...columns.map(({ values }) => values[k] ?? ""),
    ]),
  ];
}

function columnsOf(history: readonly Entry[], extra: readonly Column[]): Column[] {
  const steps = history.map(({ x }, k) => (k > 0 ? distance(x, history[k - 1].x) : undefined));
  const methods = history.map(({ method }) => method);
  const details = DETAILS.map((heading): Column => {
    const values = history.map((entry) => entry[heading]);
    return { heading, values, format: (value) => formatNumber(value, TABLE_DIGITS) };
  });
  return [
    ...details.filter(isFilled),
    { heading: "residual", values: history.map(({ residualNorm }) => residualNorm), format: formatSize },
    { heading: "step", values: steps, format: formatSize },
    { heading: "order", values: convergenceOrders(history), format: (order) => order.toFixed(2) },
    ...extra,
    ...(new Set(methods.slice(1)).size > 1 ? [{ heading: "method", values: methods, format: String }] : []),
  ];
}

function isFilled({ values }: Column): boolean {
  return values.some((value) => value !== undefined);
}

function distance(x: Float64Array, y: Float64Array): number {
  return x.reduce((largest, value, j) => Math.max(largest, Math.abs(value - y[j])), 0);
}
