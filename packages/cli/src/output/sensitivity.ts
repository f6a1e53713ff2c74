// How the results of a solve depend on its inputs.
import type { SensitivityResult } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { formatNumber, formatUncertain } from "../numbers.js";
import type { CsvCell } from "./csv.js";
import { GAP, MOST, abridge, down, grid } from "./layout.js";
import { shownResults } from "./selection.js";

const DIGITS = { derivative: 8, relative: 3 } as const;
/** Of each result, unless names were chosen. */
const MOST_INPUTS = 5;
const MOST_RESULTS = 30;
/** Against the largest effect on a result, one this small is what rounding leaves of terms that cancel. */
const CANCELLED = 100 * Number.EPSILON;
/** A share that would be printed as 0%. */
const LEAST_SHARE = 0.0005;

/** `Q = 560.3 ± 4.1  from A 64%, U 36%`, a line for each name. */
export function uncertainLines(
  result: SensitivityResult,
  names: readonly string[],
  values: readonly number[],
): string[] {
  return down(names.length, (k) => {
    const [name, error] = [names[k], result.standardErrors[names[k]]];
    const shares = Object.entries(Object.hasOwn(result.inputs, name) ? {} : result.shares[name])
      .filter(([, share]) => share >= LEAST_SHARE)
      .sort(([, a], [, b]) => b - a)
      .map(([input, share]) => `${input} ${Number((100 * share).toFixed(1))}%`);
    const listed = shares.length > MOST.columns ? [...shares.slice(0, MOST.columns), GAP] : shares;
    return [
      name,
      `= ${formatUncertain(values[k], error)}`,
      shares.length > 0 ? `from ${listed.join(", ")}` : "",
    ];
  });
}

/** For each result, the derivatives that are not zero: first those that move it most, in proportion. */
export function derivativeLines(result: SensitivityResult, flags: Flags): string[] {
  const { inputs } = result;
  if (Object.keys(inputs).length === 0)
    return ['There is no input to vary. Name one, as in "param k = 3" or "A = 4".'];
  const { names, values } = shownResults(result, flags);
  const most = flags.show || flags.wrt ? MOST.lines : MOST_INPUTS;
  const rowsOf = (k: number): string[][] => {
    const slopes = slopesOf(result, names[k]);
    const rows = slopes
      .slice(0, most)
      .map(({ input, slope, change }) => [
        `d${names[k]}/d${input}`,
        Number.isNaN(slope) ? "none" : formatNumber(slope, DIGITS.derivative),
        Number.isFinite(change / values[k]) ? formatNumber(change / values[k], DIGITS.relative) : "",
      ]);
    if (slopes.length === 0) return [[`d${names[k]}/d...`, "0"]];
    return slopes.length > most ? [...rows, [`(${slopes.length - most} more)`]] : rows;
  };
  const dependent = [...names.keys()].filter((k) => flags.show ?? !Object.hasOwn(inputs, names[k]));
  const rows = abridge(dependent.length, MOST_RESULTS, (k) => rowsOf(dependent[k]), [[GAP]]).flat();
  const isCut = rows.some((row) => row.length === 1);
  return [
    ...grid([["derivative", "value", "% for 1%"], ...rows]),
    ...(isCut ? ["--show NAME lists every derivative of a result; --csv and --json give them all."] : []),
  ];
}

/** `change` is the slope times the input, which makes those by different inputs comparable. */
function slopesOf(
  { derivatives, inputs }: SensitivityResult,
  name: string,
): { input: string; slope: number; change: number }[] {
  const all = Object.entries(derivatives[name]).map(([input, slope]) => ({
    input,
    slope,
    change: slope * inputs[input].value,
  }));
  const largest = all.reduce((most, { change }) => Math.max(most, Math.abs(change) || 0), 0);
  return all
    .filter(({ slope, change }) => slope !== 0 && !(change !== 0 && Math.abs(change) < CANCELLED * largest))
    .sort((a, b) => Math.abs(b.change) - Math.abs(a.change));
}

/** A row for each result. */
export function* sensitivityRows(result: SensitivityResult, flags: Flags): Generator<CsvCell[]> {
  const { derivatives, standardErrors, shares } = result;
  const inputs = Object.keys(result.inputs);
  const uncertain = inputs.filter((input) => result.inputs[input].uncertainty > 0);
  yield [
    "name",
    "value",
    "standardError",
    ...inputs.map((input) => `d/d${input}`),
    ...uncertain.map((input) => `share_${input}`),
  ];
  const { names, values } = shownResults(result, flags);
  for (const [k, name] of names.entries())
    yield [
      name,
      values[k],
      standardErrors[name],
      ...inputs.map((input) => derivatives[name][input]),
      ...uncertain.map((input) => shares[name][input]),
    ];
}
