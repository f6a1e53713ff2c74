import { ZerosetError, type BoundSystem, type Unknowns } from "@zeroset/expr";
import type { Region } from "../bind.js";
import type { Box } from "../box.js";
import { isErratic } from "../objective-noise.js";
import type { ModelOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { Components } from "./components.js";

export type Columns = Readonly<Record<string, Float64Array>>;

/** What a caller says about a model and its data. */
export interface RegressionOptions extends ModelOptions {
  /** The wᵢ in Σ wᵢ rᵢ², such as 1/σᵢ²: one for each row, or the name of a column. */
  weights?: ArrayLike<number> | string;
}

/** A model bound to its data, whether it came as text or as code. */
export interface Regression extends Region {
  readonly unknowns: Unknowns;
  readonly warnings: readonly string[];
  /** Absent for code. */
  readonly system?: BoundSystem;
  /** The residuals and their slopes. The first `rowCount` of them belong to the rows of the data, if any do. */
  compile(): Pick<Problem, "pattern" | "residual" | "linearize" | "roundingErrors">;
  readonly residualCount: number;
  readonly rowCount: number;
  readonly columns: Columns;
  /** √wᵢ for each residual. */
  readonly rootWeights: Float64Array | undefined;
  /** The column that stands alone on the left side, and nowhere else, if one does. */
  readonly response: string | undefined;
  /** The columns that stand only on the right side. */
  readonly regressors: readonly string[];
  /** The columns that the model uses as they are, with nothing subtracted. */
  uncentred(): readonly string[];
  /** The positions of the parameters that their bounds leave room to change. */
  readonly movable: readonly number[];
  /** Whether its text holds a name fixed by a statement such as `A = 4`. */
  readonly hasKnowns?: boolean;
  /** Whether some slopes come from differences. */
  readonly isDifferenced: boolean;
  /** Whether a quotient in the model could magnify rounding errors, by nearing 0/0. */
  mayCancel(): boolean;
  /** The movable parameters that enter linearly. */
  linear(): readonly number[];
  /** How many sines and cosines its text has, which is quicker to find than its components. */
  readonly waves: number;
  /** Its oscillations and peaks, if it has any. */
  components(): Components | undefined;
  /** The same model on other data. Absent for code. */
  withColumns?(columns: Columns, rootWeights: Float64Array | undefined): Regression;
  /** Warnings of tables that are read past their ends at x. */
  extrapolations?(x: Float64Array): string[];
  /** Why a residual or its slope is not finite at x. */
  explain(x: Float64Array, row: number): string;
  /** The text of a quotient in a residual that is nearly 0/0 at x, if one can be found. */
  describeHole?(x: Float64Array, row: number): string | undefined;
}

/** The dense algebra on the parameters takes time with their cube. */
const MAX_PARAMETERS = 1000;

/** Checks the number of parameters, and lists those that their bounds leave room to change. */
export function movableParameters({ count }: Unknowns, box: Box | undefined): number[] {
  if (count === 0) throw new ZerosetError("argument", "The model has no parameter to fit.");
  if (count > MAX_PARAMETERS)
    throw new ZerosetError("limit", `The model has ${count} parameters; the limit is ${MAX_PARAMETERS}.`);
  return Array.from({ length: count }, (_, j) => j).filter((j) => !box || box.lower[j] < box.upper[j]);
}

/** Names a quotient that the text does not show, or that is in code, by the scatter of a residual around x. */
export function unnamedQuotient(model: Regression, x: Float64Array, row: number): string | undefined {
  const all = new Float64Array(model.residualCount);
  const value = (point: Float64Array): number => {
    model.compile().residual(point, all);
    return all[row];
  };
  return isErratic(value, x, model) ? "a quotient" : undefined;
}

/** The names of the columns on which the response depends: all of them, if there is no response. */
export function inputsOf({ columns, response }: Regression): string[] {
  return Object.keys(columns).filter((name) => name !== response);
}

/** Each column replaced by a function of it. */
export function mapColumns(
  columns: Columns,
  map: (column: Float64Array, name: string) => Float64Array,
): Columns {
  return Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, map(column, name)]));
}
