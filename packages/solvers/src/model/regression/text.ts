import { bindSystem, extrapolations, type System } from "@zeroset/autodiff";
import { NONE, ParsedSystem, type BoundSystem } from "@zeroset/expr";
import { bind } from "../bind.js";
import { bindOptionsFor, namesIn } from "../options.js";
import { describeHole, mayHaveHoles } from "../quotients.js";
import { countWaves, findComponents, type Components } from "./components.js";
import { Table, type Data } from "./data.js";
import { holdKnowns } from "./knowns.js";
import { linearParameters } from "./linearity.js";
import { checkNames, loneLeftName } from "./names.js";
import { movableParameters, type Columns, type Regression, type RegressionOptions } from "./regression.js";
import { readRootWeights } from "./weights.js";

/** Settles which names of a model are columns and which are parameters, and checks the input. */
export function bindRegression(text: System, data: Data, options: RegressionOptions): Regression {
  const table = new Table(data);
  const { params, variables, weights } = options;
  const given = [...namesIn(options.start), ...namesIn(options.bounds), ...namesIn(params)];
  if (Array.isArray(variables)) given.push(...variables.map(String));
  // One row of the model, in which the columns are unknowns as yet.
  const row = bindSystem(
    text,
    bindOptionsFor(options, { purpose: "fit", variables: undefined, given: [...table.names, ...given] }),
  );
  const { tree, dependence } = row;
  const isRead = (name: string): boolean =>
    dependence.symbols.has(name) && !tree.declarations.has(name) && !given.includes(name);
  const read = Object.fromEntries(table.names.filter(isRead).map((name) => [name, table.column(name)]));
  const doubts = checkNames(row, table.names, given, options);
  const { response, regressors } = rolesOf(row, read);
  const held = holdKnowns(row, read, options);

  const onData = (
    columns: Columns,
    readWeights: (system: BoundSystem) => Float64Array | undefined,
  ): Regression => {
    const model = bind(new ParsedSystem(held.tree), held.options, {
      purpose: "fit",
      given,
      columns,
    });
    const { system, unknowns, start, box } = model;
    const movable = movableParameters(unknowns, box);
    const rowCount = Object.values(columns)[0].length;
    let linear: number[] | undefined;
    let components: { found: Components | undefined } | undefined;
    return {
      system,
      unknowns,
      warnings: [...model.warnings, ...doubts],
      start,
      box,
      columns,
      response,
      regressors,
      uncentred: () => uncentredColumns(row, read),
      movable,
      compile: () => model.kernels,
      residualCount: system.equationCount,
      rowCount: system.equations[0].domain.count === rowCount ? rowCount : 0,
      rootWeights: readWeights(system),
      hasKnowns: tree.knowns.size > 0,
      isDifferenced: options.functions !== undefined,
      mayCancel: () => mayHaveHoles(system),
      waves: countWaves(row),
      linear: () => (linear ??= linearParameters(system).filter((j) => movable.includes(j))),
      components() {
        return (components ??= { found: findComponents(row, this) }).found;
      },
      withColumns: (others, rootWeights) => onData(others, () => rootWeights),
      extrapolations: (x) => extrapolations(model.kernels, x),
      explain: (x, residual) => system.explain(x, residual),
      describeHole: (x, residual) => describeHole(system, x, residual),
    };
  };
  return onData(read, (system) =>
    weights === undefined ? undefined : byResidual(readRootWeights(weights, table, table.rowCount), system),
  );
}

function rolesOf(row: BoundSystem, columns: Columns): Pick<Regression, "response" | "regressors"> {
  const { left, right } = row.equations[0].equation;
  if (right === NONE) return { response: undefined, regressors: [] };
  const [onLeft, onRight] = [left, right].map((side) =>
    row.dependence
      .namesIn([side])
      .map((node) => row.graph.name(node))
      .filter((name) => Object.hasOwn(columns, name)),
  );
  const lone = loneLeftName(row);
  return {
    response: onLeft.find((name) => name === lone && !onRight.includes(name)),
    regressors: onRight.filter((name) => !onLeft.includes(name)),
  };
}

function uncentredColumns({ graph, equations }: BoundSystem, columns: Columns): string[] {
  const operands = graph
    .postorder(equations.map(({ equation }) => equation.residual))
    .flatMap((node) => (graph.op(node) === "add" || graph.op(node) === "sub" ? [] : graph.arguments(node)));
  return Object.keys(columns).filter((name) => operands.includes(graph.symbol(name)));
}

/** A value for each row of the data, as one for each residual. */
function byResidual(byRow: Float64Array, system: BoundSystem): Float64Array {
  const values = new Float64Array(system.equationCount);
  for (const { domain, firstRow } of system.equations) {
    const [rows] = domain.values;
    for (let k = 0; k < domain.count; k++) values[firstRow + k] = byRow[rows[k]];
  }
  return values;
}
