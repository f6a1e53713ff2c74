import { createSolver } from "@zeroset/solvers";
import { rowsOf, type Block } from "../table/records.js";
import { CsvRows } from "./csv-rows.js";
import { JsonRows } from "./json-rows.js";
import type { Plan } from "./plan.js";
import { MOST_TOLD, type Notes, type Solved } from "./solved.js";

/** Where a worker finds the plan, in its environment data. */
export const PLAN_KEY = "zeroset batch plan";

/** Solves the rows of a batch. A row's answer depends on no other row, so blocks may go to any thread. */
export class RowSolver {
  private readonly rows: CsvRows | JsonRows;

  constructor(private readonly plan: Plan) {
    this.rows = new (plan.isJson ? JsonRows : CsvRows)(plan, createSolver(plan.system, plan.options));
  }

  solve(block: Block): Solved {
    const began = performance.now();
    const rows = rowsOf(block, this.plan.format.delimiter);
    const notes: Notes = { failures: [], warnings: new Set() };
    return {
      text: this.rows.solve(rows, notes),
      rows: rows.length,
      failed: notes.failures.length,
      failures: notes.failures.slice(0, MOST_TOLD),
      warnings: [...notes.warnings].slice(0, MOST_TOLD),
      milliseconds: performance.now() - began,
    };
  }
}
