import type { SolveManyResult, Solver } from "@zeroset/solvers";
import type { CsvCell } from "../output/csv.js";
import type { Row } from "../table/records.js";
import { numberAt, requireWidth } from "../table/row-reader.js";
import { messageOf } from "../terms.js";
import { CsvBuilder } from "./csv-builder.js";
import { inputsBy, type Plan } from "./plan.js";
import { complaintOf, refusalOf, type Notes } from "./solved.js";

/** Solves rows together, and writes them as CSV. */
export class CsvRows {
  private readonly csv = new CsvBuilder();
  /** For each input, its numbers in the rows that can be read. */
  private columns: Float64Array[] = [];

  constructor(
    private readonly plan: Plan,
    private readonly solver: Solver,
  ) {}

  solve(rows: readonly Row[], notes: Notes): string {
    const unreadable = this.read(rows);
    const count = rows.length - unreadable.size;
    // A time limit is for each row, and a refusal must cost only its own.
    const together =
      count > 0 && this.plan.options.timeLimitMs === undefined && this.solveRun(0, count, rows[0], notes);
    let at = 0;
    for (const row of rows) {
      const complaint = unreadable.size > 0 ? unreadable.get(row) : undefined;
      this.writeInput(row, complaint === undefined ? at : undefined);
      const result =
        complaint ?? (typeof together === "object" ? together : this.solveRun(at, at + 1, row, notes));
      if (typeof result === "string") this.writeRefusal(result, notes);
      else this.writeResult(row, result, result === together ? at : 0, notes);
      this.csv.endRow();
      if (complaint === undefined) at++;
    }
    return this.csv.take();
  }

  /** Fills the columns, and returns why each of the other rows cannot be read. */
  private read(rows: readonly Row[]): Map<Row, string> {
    const { format } = this.plan;
    const columns = (this.columns = format.columns.map(() => new Float64Array(rows.length)));
    const unreadable = new Map<Row, string>();
    let at = 0;
    for (const row of rows) {
      try {
        requireWidth(row, format);
        for (let k = 0; k < columns.length; k++) columns[k][at] = numberAt(row, format.columns[k], format);
        at++;
      } catch (error) {
        unreadable.set(row, complaintOf(error));
      }
    }
    return unreadable;
  }

  /** The result for a stretch of the columns, or why there is none. */
  private solveRun(from: number, to: number, first: Row, { warnings }: Notes): SolveManyResult | string {
    const { variables } = this.plan;
    try {
      const result = this.solver.solveMany(inputsBy(this.plan, (k) => this.columns[k].subarray(from, to)));
      for (const warning of result.warnings) warnings.add(warning);
      const fits =
        result.variables.length === variables.length &&
        result.variables.every((name, j) => name === variables[j]);
      return fits
        ? result
        : `Row ${first.number} has other unknowns than the header of the output. Use --json.`;
    } catch (error) {
      return refusalOf(first, error);
    }
  }

  /** `at` is the row's place in the columns, if it has one. */
  private writeInput({ cells }: Row, at: number | undefined): void {
    for (const { column, input } of this.plan.copied) {
      if (input < 0 || at === undefined) this.csv.add(cells.at(column) ?? "");
      else this.csv.addNumber(this.columns[input][at]);
    }
  }

  private writeResult(row: Row, result: SolveManyResult, at: number, { failures }: Notes): void {
    const { csv } = this;
    const { shown, outputs, variables } = this.plan;
    const failure = result.converged[at] ? undefined : result.failures.get(at);
    if (failure) {
      failures.push(`Row ${row.number}: ${messageOf(failure)}`);
      this.writeFailure([failure.status, failure.residualNorm, failure.iterations, failure.message]);
      return;
    }
    for (const j of shown) csv.addNumber(result.x[at * variables.length + j]);
    csv.addPlain("converged");
    csv.addNumber(result.residualNorm[at]);
    csv.addNumber(result.iterations[at]);
    csv.addPlain("");
    for (const name of outputs) csv.addNumber(result.outputs[name][at]);
  }

  private writeRefusal(message: string, { failures }: Notes): void {
    failures.push(message);
    this.writeFailure(["bad-input", "", "", message]);
  }

  /** The best point of a failure is no root, so its cells stay empty. */
  private writeFailure(outcome: readonly CsvCell[]): void {
    const { shown, outputs } = this.plan;
    for (const cell of [...shown.map(() => ""), ...outcome, ...outputs.map(() => "")]) this.csv.add(cell);
  }
}
