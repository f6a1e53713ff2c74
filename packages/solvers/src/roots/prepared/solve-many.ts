import { byName, ZerosetError, type Point } from "@zeroset/expr";
import type { Evaluation } from "../../iteration/evaluation.js";
import { defineLazily } from "../../iteration/lazy.js";
import { ColumnTable, countRows } from "../../model/columns.js";
import { OutputColumns } from "../../model/output-columns.js";
import type { Instance, Prepared } from "../../model/prepared.js";
import type { SolveManyOptions, SolveManyResult } from "../types.js";
import type { PreparedSolver } from "./prepared-solver.js";

/** The rows of a call, each as an instance of the system with its parameters and start. */
class Rows {
  readonly count: number;
  readonly first: Instance;
  private readonly params: ColumnTable;
  private readonly starts: ColumnTable;
  /** The first row's start, where its names are needed to allow a surplus of unknowns. */
  private readonly start: Point | undefined;
  private readonly positions: (readonly number[])[];

  constructor(
    private readonly prepared: Prepared,
    options: SolveManyOptions,
  ) {
    const params = (this.params = new ColumnTable(options.params, "params"));
    const starts = (this.starts = new ColumnTable(options.start, "start"));
    this.count = countRows(params, starts);
    prepared.setParamValues(this.count > 0 ? params.names : [], params.read(0));
    const start =
      this.count > 0 && starts.names.length > 0 ? byName(starts.names, starts.read(0)) : undefined;
    this.first = prepared.instanceAt(start);
    const { rows, columns } = this.first.problem.pattern;
    this.start = columns > rows ? start : undefined;
    this.positions = starts.names.map((name) => this.first.naming.unknowns.positionsOf(name) ?? []);
  }

  at(row: number): Instance {
    const { prepared, params, positions } = this;
    prepared.setParamValues(params.names, params.read(row));
    const instance = prepared.instanceAt(this.start);
    if (instance !== this.first) this.requireSameUnknowns(instance, row);
    const values = this.starts.read(row);
    for (let k = 0; k < positions.length; k++)
      for (let m = 0; m < positions[k].length; m++) instance.start[positions[k][m]] = values[k];
    return instance;
  }

  private requireSameUnknowns({ naming }: Instance, row: number): void {
    const [names, expected] = [naming.unknowns.names, this.first.naming.unknowns.names];
    if (names.length === expected.length && names.every((name, j) => name === expected[j])) return;
    throw new ZerosetError("shape", `The params at index ${row} give other unknowns than those at index 0.`);
  }
}

/** Solves for each row of some columns, exactly as `solver.solve` would, but builds no result for a root. */
export function solveMany(solver: PreparedSolver, options: SolveManyOptions): SolveManyResult {
  solver.monitor.startClock();
  const rows = new Rows(solver.prepare(), options);
  const { naming, problem, warnings } = rows.first;
  const result: SolveManyResult = {
    variables: naming.unknowns.names.slice(),
    x: new Float64Array(rows.count * naming.unknowns.count).fill(NaN),
    converged: new Uint8Array(rows.count),
    residualNorm: new Float64Array(rows.count).fill(NaN),
    iterations: new Int32Array(rows.count),
    outputs: {},
    failures: new Map(),
    warnings: [],
  };
  const distinct = new Set(warnings);
  for (let row = 0; row < rows.count; row++)
    if (!solveRow(solver, rows.at(row), row, result, distinct)) break;
  result.warnings = [...distinct];
  if (problem.system?.lets.length) defineLazily(result, "outputs", () => outputsOf(rows, result.x));
  return result;
}

/** Writes one row of the result. Returns false if the call is interrupted. */
function solveRow(
  solver: PreparedSolver,
  instance: Instance,
  row: number,
  result: SolveManyResult,
  warnings: Set<string>,
): boolean {
  const easy = solver.solveEasily(instance);
  if (easy !== undefined) {
    write(result, row, easy.at, easy.iterations, 1);
    return true;
  }
  const chain = solver.chainFor(instance);
  const outcome = chain.search();
  const isRoot = outcome.status === "converged";
  if (!isRoot) result.failures.set(row, chain.report(outcome));
  for (const warning of chain.run.warnings) warnings.add(warning);
  write(result, row, chain.run.iterate.at, solver.monitor.iterations, Number(isRoot));
  return outcome.status !== "aborted";
}

function write(
  result: SolveManyResult,
  row: number,
  at: Evaluation,
  iterations: number,
  converged: number,
): void {
  const n = at.x.length;
  for (let j = 0; j < n; j++) result.x[row * n + j] = at.x[j];
  result.converged[row] = converged;
  result.residualNorm[row] = at.residualNorm;
  result.iterations[row] = iterations;
}

function outputsOf(rows: Rows, points: Float64Array): Record<string, Float64Array> {
  const columns = new OutputColumns(rows.count);
  const x = new Float64Array(rows.first.start.length);
  for (let row = 0; row < rows.count; row++) {
    for (let j = 0; j < x.length; j++) x[j] = points[row * x.length + j];
    const { system } = rows.at(row).problem;
    if (system) columns.fill(row, system, x);
  }
  return columns.byName();
}
