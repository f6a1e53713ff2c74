import { toJson, type SolveResult, type Solver } from "@zeroset/solvers";
import type { Row } from "../table/records.js";
import { numbersIn } from "../table/row-reader.js";
import { messageOf } from "../terms.js";
import { inputsBy, type Plan } from "./plan.js";
import { complaintOf, refusalOf, type Notes } from "./solved.js";

/** Solves rows one at a time, and writes each whole result as a line of JSON. */
export class JsonRows {
  constructor(
    private readonly plan: Plan,
    private readonly solver: Solver,
  ) {}

  solve(rows: readonly Row[], notes: Notes): string {
    return rows.map((row) => `${toJson(this.lineOf(row, notes))}\n`).join("");
  }

  private lineOf(row: Row, { failures, warnings }: Notes): object {
    const numbers = this.read(row);
    const input = Object.fromEntries(
      this.plan.copied.map(({ heading, column, input: k }) => [
        heading,
        k < 0 || typeof numbers === "string" ? (row.cells.at(column) ?? "") : numbers[k],
      ]),
    );
    const result = typeof numbers === "string" ? numbers : this.solveRow(row, numbers);
    if (typeof result === "string") {
      failures.push(result);
      return { input, status: "bad-input", converged: false, message: result };
    }
    if (!result.converged) failures.push(`Row ${row.number}: ${messageOf(result)}`);
    for (const warning of result.warnings) warnings.add(warning);
    return { input, ...result };
  }

  private read(row: Row): number[] | string {
    try {
      return numbersIn(row, this.plan.format);
    } catch (error) {
      return complaintOf(error);
    }
  }

  private solveRow(row: Row, numbers: readonly number[]): SolveResult | string {
    try {
      return this.solver.solve(inputsBy(this.plan, (k) => numbers[k]));
    } catch (error) {
      return refusalOf(row, error);
    }
  }
}
