import { byName, ZerosetError, type Point } from "@zeroset/expr";
import { defineLazily } from "../../iteration/lazy.js";
import { ColumnTable, countRows } from "../../model/columns.js";
import type { Instance, Prepared } from "../../model/prepared.js";
import { ROOT } from "../../termination/root/verdict.js";
import type { RootOutcome } from "../outcomes.js";
import type { PreparedSolver } from "./prepared-solver.js";
import type { SolveManyOptions, SolveManyResult } from "../types.js";

/** Solves for each row of some columns, exactly as `solver.solve` would, but builds no result for a root. */
export function solveMany(solver: PreparedSolver, options: SolveManyOptions): SolveManyResult {
  const params = new ColumnTable(options.params, "params");
  const starts = new ColumnTable(options.start, "start");
  const rows = countRows(params, starts);
  const prepared = solver.prepare();
  solver.monitor.startClock();
  prepared.setParamValues(rows > 0 ? params.names : [], params.read(0));
  const firstStart = rows > 0 && starts.names.length > 0 ? byName(starts.names, starts.read(0)) : undefined;
  const first = prepared.instanceAt(firstStart);
  const { unknowns } = first.naming;
  const positions = starts.names.map((name) => unknowns.positionsOf(name) ?? []);
  const n = unknowns.count;
  const result: SolveManyResult = {
    variables: unknowns.names.slice(),
    x: new Float64Array(rows * n).fill(NaN),
    converged: new Uint8Array(rows),
    residualNorm: new Float64Array(rows).fill(NaN),
    iterations: new Int32Array(rows),
    outputs: {},
    failures: new Map(),
    warnings: [],
  };
  const { x, converged, residualNorm, iterations, failures } = result;
  const warnings = new Set(first.warnings);

  for (let row = 0; row < rows; row++) {
    prepared.setParamValues(params.names, params.read(row));
    const instance = prepared.instanceAt(firstStart);
    if (instance !== first) requireSameUnknowns(instance, result.variables, row);
    const { start } = instance;
    const values = starts.read(row);
    for (let k = 0; k < positions.length; k++)
      for (let m = 0; m < positions[k].length; m++) start[positions[k][m]] = values[k];

    const easy = solver.solveEasily(instance);
    const outcome = easy ? ROOT : solveFully(solver, instance, row, failures, warnings);
    const { at } = easy ?? solver.chainFor(instance).run.iterate;
    for (let j = 0; j < n; j++) x[row * n + j] = at.x[j];
    converged[row] = outcome.status === "converged" ? 1 : 0;
    residualNorm[row] = at.residualNorm;
    iterations[row] = (easy ?? solver.monitor).iterations;
    if (outcome.status === "aborted") break;
  }
  result.warnings = [...warnings];
  if (first.problem.system?.lets.length)
    defineLazily(result, "outputs", () => outputColumns(prepared, params, firstStart, result));
  return result;
}

/** Runs the methods on one row, and notes its warnings and any failure. */
function solveFully(
  solver: PreparedSolver,
  instance: Instance,
  row: number,
  failures: SolveManyResult["failures"],
  warnings: Set<string>,
): RootOutcome {
  const chain = solver.chainFor(instance);
  const outcome = chain.search();
  if (outcome.status !== "converged") failures.set(row, chain.report(outcome));
  for (const warning of chain.run.warnings) warnings.add(warning);
  return outcome;
}

/** Evaluates the `let`s of each row, under that row's parameters. */
function outputColumns(
  prepared: Prepared,
  params: ColumnTable,
  start: Point | undefined,
  { x, variables, converged }: SolveManyResult,
): Record<string, Float64Array> {
  const n = variables.length;
  const columns = new Map<string, Float64Array>();
  for (let row = 0; row < converged.length; row++) {
    prepared.setParamValues(params.names, params.read(row));
    const outputs =
      prepared.instanceAt(start).problem.system?.outputsAt(x.subarray(row * n, (row + 1) * n))() ?? {};
    for (const [name, value] of Object.entries(outputs)) {
      const column = columns.get(name) ?? new Float64Array(converged.length).fill(NaN);
      columns.set(name, column);
      column[row] = value;
    }
  }
  return Object.fromEntries(columns);
}

function requireSameUnknowns({ naming }: Instance, variables: readonly string[], row: number): void {
  const { names } = naming.unknowns;
  if (names.length === variables.length && names.every((name, j) => name === variables[j])) return;
  throw new ZerosetError("shape", `The params at index ${row} give other unknowns than those at index 0.`);
}
