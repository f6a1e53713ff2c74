import { fit } from "@zeroset/solvers";
import { timed, type CaseResult, type Suite, type Tally } from "./suite.js";

/** A nonlinear regression problem of NIST's Statistical Reference Datasets. */
interface Dataset {
  readonly name: string;
  readonly model: string;
  readonly parameters: string[];
  readonly data: Record<string, number[]>;
  readonly starts: number[][];
  readonly certified: number[];
  readonly certifiedStdDev: number[];
  readonly certifiedRss: number;
}

interface Run extends CaseResult {
  readonly digits: number;
}

/** The certified values have this many digits. */
const CERTIFIED_DIGITS = 11;
const LEAST_DIGITS = 6;
const LEAST_MEAN_DIGITS = 10;
const LEAST_ERROR_DIGITS = 4;
/** Below this the residuals are the rounding errors of the data, and so are the standard errors. */
const ROUNDING_RSS = 1e-20;

/** The digits to which the worst of some values is right: the log relative error. */
function correctDigits(values: readonly number[], certified: readonly number[]): number {
  const errors = certified.map((exact, j) => Math.abs(values[j] / exact - 1));
  return Math.max(0, Math.min(CERTIFIED_DIGITS, -Math.log10(Math.max(...errors)))) || 0;
}

function runFrom(dataset: Dataset, start: number[], label: number): Run {
  const { name, model, parameters, data, certified, certifiedStdDev, certifiedRss } = dataset;
  const named = Object.fromEntries(parameters.map((parameter, j) => [parameter, start[j]]));
  const { value: result, milliseconds } = timed(() => fit(model, data, { start: named }));
  const inOrder = (record: Record<string, number>): number[] =>
    parameters.map((parameter) => record[parameter]);
  const digits = correctDigits(inOrder(result.values), certified);
  const errorDigits = correctDigits(inOrder(result.standardErrors), certifiedStdDev);
  const errorsAgree = errorDigits >= LEAST_ERROR_DIGITS || certifiedRss < ROUNDING_RSS;
  return {
    name: `${name}, start ${label}`,
    passed: result.converged && digits >= LEAST_DIGITS && errorsAgree,
    milliseconds,
    detail: `${result.status}, ${digits.toFixed(1)} digits, standard errors ${errorDigits.toFixed(1)}`,
    digits,
  };
}

export const nist: Suite = {
  file: "nist.json",
  run(data: unknown): Tally[] {
    const runs = (data as Dataset[]).flatMap((set) =>
      set.starts.map((start, k) => runFrom(set, start, k + 1)),
    );
    const mean = runs.reduce((sum, { digits }) => sum + digits, 0) / runs.length;
    const overall: CaseResult = {
      name: `mean of at least ${LEAST_MEAN_DIGITS} digits`,
      passed: mean >= LEAST_MEAN_DIGITS,
      milliseconds: runs.reduce((sum, { milliseconds }) => sum + milliseconds, 0),
      detail: `${mean.toFixed(2)} digits`,
    };
    return [
      { name: "nist", required: runs.length, cases: runs },
      { name: "nist, accuracy", required: 1, cases: [overall] },
    ];
  },
};
