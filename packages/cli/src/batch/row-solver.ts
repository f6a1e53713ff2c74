import { ZerosetError, byName } from "@zeroset/expr";
import { createSolver, toJson, type SolveResult, type Solver } from "@zeroset/solvers";
import { csvLine, type CsvCell } from "../output/csv.js";
import { messageOf } from "../terms.js";
import { numbersIn } from "../table/row-reader.js";
import { rowsOf, type Block, type Row } from "../table/records.js";
import type { Plan } from "./plan.js";

/** The output for a block of rows. */
export interface Solved {
  /** A line for each row. */
  readonly text: string;
  readonly rows: number;
  readonly failed: number;
  /** Why the first few rows failed. */
  readonly failures: readonly string[];
  readonly warnings: readonly string[];
  readonly milliseconds: number;
}

/** Where a worker finds the plan, in its environment data. */
export const PLAN_KEY = "zeroset batch plan";

/** The most failures and warnings that are told one by one. */
export const MOST_TOLD = 10;

/** Some of the inputs of a row: their names, and their positions among its numbers. */
interface Selection {
  readonly names: string[];
  readonly positions: number[];
}

/** Solves the rows of a batch. A row's answer depends on no other row, so blocks may go to any thread. */
export class RowSolver {
  private readonly solver: Solver;
  private readonly starts: Selection;
  private readonly params: Selection;
  /** For each copied column, its position among a row's numbers, or -1. */
  private readonly sources: number[];

  constructor(private readonly plan: Plan) {
    this.solver = createSolver(plan.system, plan.options);
    this.starts = select(plan, true);
    this.params = select(plan, false);
    this.sources = plan.copied.map(({ column }) => plan.format.columns.indexOf(column));
  }

  solve(block: Block): Solved {
    const began = performance.now();
    const rows = rowsOf(block, this.plan.format.delimiter);
    const failures: string[] = [];
    const warnings = new Set<string>();
    let text = "";
    for (const row of rows) {
      const { numbers, outcome } = this.solveRow(row);
      const input = this.plan.copied.map(
        ({ column }, k) => numbers?.[this.sources[k]] ?? row.cells.at(column) ?? "",
      );
      text += `${this.plan.isJson ? this.jsonLine(input, outcome) : this.csvLine(input, outcome)}\n`;
      if (typeof outcome === "string") failures.push(outcome);
      else if (!outcome.converged) failures.push(`Row ${row.number}: ${messageOf(outcome)}`);
      else for (const warning of outcome.warnings) if (warnings.size < MOST_TOLD) warnings.add(warning);
    }
    return {
      text,
      rows: rows.length,
      failed: failures.length,
      failures: failures.slice(0, MOST_TOLD),
      warnings: [...warnings],
      milliseconds: performance.now() - began,
    };
  }

  /** The outcome is a message if the row is bad input. */
  private solveRow(row: Row): { numbers: number[] | undefined; outcome: SolveResult | string } {
    let numbers: number[] | undefined;
    try {
      numbers = numbersIn(row, this.plan.format);
      const result = this.solver.solve({
        start: pick(this.starts, numbers),
        params: pick(this.params, numbers),
      });
      if (this.plan.isJson || this.fitsHeader(result)) return { numbers, outcome: result };
      return {
        numbers,
        outcome: `Row ${row.number} has other unknowns than the header of the output. Use --json.`,
      };
    } catch (error) {
      if (!(error instanceof ZerosetError)) throw error;
      return {
        numbers,
        outcome: numbers ? `Row ${row.number}: ${messageOf(error).split("\n")[0]}` : error.message,
      };
    }
  }

  private fitsHeader({ variables }: SolveResult): boolean {
    const expected = this.plan.variables;
    return variables.length === expected.length && variables.every((name, j) => name === expected[j]);
  }

  /** The best point of a failure is no root, so its cells stay empty. */
  private csvLine(cells: CsvCell[], outcome: SolveResult | string): string {
    const { length } = this.plan.variables;
    const root = typeof outcome !== "string" && outcome.converged ? outcome.x : undefined;
    for (let j = 0; j < length; j++) cells.push(root?.[j] ?? "");
    if (typeof outcome === "string") cells.push("bad-input", "", "", outcome);
    else cells.push(outcome.status, outcome.residualNorm, outcome.iterations, root ? "" : outcome.message);
    return csvLine(cells);
  }

  private jsonLine(cells: readonly CsvCell[], outcome: SolveResult | string): string {
    const input = Object.fromEntries(this.plan.copied.map(({ heading }, k) => [heading, cells[k]]));
    if (typeof outcome === "string")
      return toJson({ input, status: "bad-input", converged: false, message: outcome });
    return toJson({ input, ...outcome });
  }
}

function select({ inputs }: Plan, starts: boolean): Selection {
  const positions = [...inputs.keys()].filter((k) => inputs[k].isStart === starts);
  return { names: positions.map((k) => inputs[k].name), positions };
}

function pick(
  { names, positions }: Selection,
  numbers: readonly number[],
): Record<string, number> | undefined {
  if (names.length === 0) return undefined;
  return byName(
    names,
    positions.map((k) => numbers[k]),
  );
}
