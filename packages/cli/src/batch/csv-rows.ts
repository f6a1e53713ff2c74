import type { SolveManyResult, Solver } from "@zeroset/solvers";
import { CsvBuilder } from "../output/csv.js";
import type { Row } from "../table/records.js";
import { messageOf } from "../terms.js";
import { inputsBy, type Plan } from "./plan.js";
import { readRow, refusalOf, type Notes } from "./solved.js";

/** Solves rows together, and writes them as CSV. */
export class CsvRows {
  constructor(
    private readonly plan: Plan,
    private readonly solver: Solver,
  ) {}

  solve(rows: readonly Row[], notes: Notes): string {
    const csv = new CsvBuilder();
    const inputs = rows.map((row) => readRow(row, this.plan.format));
    // A time limit is for each row, and a refusal must cost only its own.
    const together = this.plan.options.timeLimitMs === undefined ? this.solveAll(inputs, rows[0]) : undefined;
    let solved = 0;
    rows.forEach((row, k) => {
      const input = inputs[k];
      this.writeInput(csv, row, input);
      if (typeof input === "string") this.writeRefusal(csv, input, notes);
      else if (typeof together === "object") this.writeResult(csv, row, together, solved++, notes);
      else {
        const alone = this.solveAll([input], row);
        if (typeof alone === "string") this.writeRefusal(csv, alone, notes);
        else this.writeResult(csv, row, alone, 0, notes);
      }
      csv.endRow();
    });
    return csv.toString();
  }

  /** The result for the rows that have numbers, or why there is none. */
  private solveAll(inputs: readonly (number[] | string)[], first: Row): SolveManyResult | string {
    const { plan } = this;
    const readable = inputs.filter((input) => typeof input !== "string");
    if (readable.length === 0) return "";
    try {
      const result = this.solver.solveMany(inputsBy(plan, (k) => readable.map((numbers) => numbers[k])));
      const fits =
        result.variables.length === plan.variables.length &&
        result.variables.every((name, j) => name === plan.variables[j]);
      return fits
        ? result
        : `Row ${first.number} has other unknowns than the header of the output. Use --json.`;
    } catch (error) {
      return refusalOf(first, error);
    }
  }

  private writeInput(csv: CsvBuilder, { cells }: Row, numbers: readonly number[] | string): void {
    for (const { column, input } of this.plan.copied)
      csv.add(input < 0 || typeof numbers === "string" ? (cells.at(column) ?? "") : numbers[input]);
  }

  private writeResult(csv: CsvBuilder, row: Row, result: SolveManyResult, at: number, notes: Notes): void {
    const { length } = result.variables;
    const failure = result.converged[at] ? undefined : result.failures.get(at);
    if (at === 0) for (const warning of result.warnings) notes.warnings.add(warning);
    if (failure) notes.failures.push(`Row ${row.number}: ${messageOf(failure)}`);
    // The best point of a failure is no root, so its cells stay empty.
    for (const j of this.plan.shown) csv.add(failure ? "" : result.x[at * length + j]);
    csv.addPlain(failure?.status ?? "converged");
    csv.add(result.residualNorm[at]);
    csv.add(result.iterations[at]);
    csv.add(failure?.message ?? "");
    for (const name of this.plan.outputs) csv.add(failure ? "" : result.outputs[name][at]);
  }

  private writeRefusal(csv: CsvBuilder, message: string, { failures }: Notes): void {
    const { shown, outputs } = this.plan;
    failures.push(message);
    for (const cell of [...shown.map(() => ""), "bad-input", "", "", message, ...outputs.map(() => "")])
      csv.add(cell);
  }
}
