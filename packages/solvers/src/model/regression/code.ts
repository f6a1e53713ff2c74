import { CodeProblem } from "../code-problem.js";
import { bindCode, checkCodeSystem, type CodeSystem } from "../code-system.js";
import { Table, type Data } from "./data.js";
import { movableParameters, type Regression, type RegressionOptions } from "./regression.js";
import { readRootWeights } from "./weights.js";

/** Residuals given as code, which reads its data by itself. Any `data` serve for weights, and as scales for starts. */
export function bindCodeRegression(
  code: CodeSystem,
  data: Data | undefined,
  options: RegressionOptions,
): Regression {
  checkCodeSystem(code);
  const table = data === undefined ? undefined : new Table(data);
  const columns = table?.numericColumns() ?? {};
  const { unknowns, start, box } = bindCode(options);
  const movable = movableParameters(unknowns, box);
  const residuals = new CodeProblem(code, unknowns, box, start, table?.rowCount || undefined);
  const { rows } = residuals.pattern;
  return {
    unknowns,
    start,
    box,
    movable,
    compile: () => residuals,
    columns,
    warnings: [],
    residualCount: rows,
    rowCount: rows === table?.rowCount ? rows : 0,
    rootWeights: options.weights === undefined ? undefined : readRootWeights(options.weights, table, rows),
    response: undefined,
    regressors: [],
    uncentred: () => [],
    isDifferenced: code.jacobian === undefined,
    mayCancel: () => true,
    waves: 0,
    linear: () => [],
    components: () => undefined,
    explain: (x, row) => residuals.explain(x, row),
  };
}
