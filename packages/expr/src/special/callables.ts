import { describeValue, requireRecord } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { formatCall, type Callee } from "./callee.js";
import { Table } from "./table.js";

/** A function of yours with its partial derivatives, one for each argument. */
export interface DifferentiableFunction {
  value(...args: number[]): number;
  gradient?(...args: number[]): ArrayLike<number> | number;
}

/** Your own code, by the names that the text calls it by. It should return NaN where it has no value. */
export type Functions = Readonly<Record<string, ((...args: number[]) => number) | DifferentiableFunction>>;

/**
 * What the calls of an expression or a system run: its tables, and the caller's functions.
 * @internal
 */
export class Callables {
  private readonly supplied = new Map<string, DifferentiableFunction>();
  /** Each table by its text, which its derivatives share. */
  readonly tables = new Map<string, Table>();
  private readonly tableOf = new Map<Callee, Table>();

  constructor(
    functions: Functions = {},
    private readonly listNamed: (name: string) => ArrayLike<number>,
  ) {
    requireRecord(functions, "functions");
    for (const [name, given] of Object.entries(functions)) {
      const code = typeof given === "function" ? { value: given } : given;
      const { value, gradient = value } = Object(code) as Record<string, unknown>;
      if (typeof value !== "function" || typeof gradient !== "function") {
        throw new ZerosetError("argument", `functions.${name} must be a function, or { value, gradient }.`);
      }
      this.supplied.set(name, code);
    }
  }

  /** The value of a table or of its derivative, or the value of a function of the caller's. */
  value(callee: Callee, args: readonly number[]): number {
    if (callee.lists.length > 0) return this.table(callee).at(args[0], callee.by.length);
    if (args.some(Number.isNaN)) return NaN;
    const result = this.run(callee.name, "value", args);
    if (typeof result === "number") return result;
    throw failure(callee.name, args, `returned ${describeValue(result)}, not a number.`);
  }

  hasGradient(name: string): boolean {
    return this.supplied.get(name)?.gradient !== undefined;
  }

  /** The gradient that the caller gave with a function. */
  gradient(name: string, args: readonly number[]): number[] {
    if (args.some(Number.isNaN)) return args.map(() => NaN);
    const result = this.run(name, "gradient", args);
    const slopes = typeof result === "number" ? [result] : Array.from(Object(result) as ArrayLike<unknown>);
    if (slopes.length === args.length && slopes.every((slope) => typeof slope === "number")) return slopes;
    throw failure(`${name}.gradient`, args, "must return a list with a number for each argument.");
  }

  table(callee: Callee): Table {
    let table = this.tableOf.get(callee);
    if (table) return table;
    const text = formatCall({ ...callee, by: [] }, "...");
    table = this.tables.get(text);
    if (!table) (table = new Table(callee)).load(this.listNamed);
    this.tables.set(text, table);
    this.tableOf.set(callee, table);
    return table;
  }

  /** Reads the lists again. Kernels that were built on the tables see the new data. */
  refresh(): void {
    for (const table of this.tables.values()) table.load(this.listNamed);
  }

  private run(name: string, part: "value" | "gradient", args: readonly number[]): unknown {
    const code = this.supplied.get(name);
    if (!code) throw new ZerosetError("unknown-function", `There is no function "${name}" in functions.`);
    try {
      return code[part]?.(...args);
    } catch (cause) {
      const what = `threw "${String(cause)}". Return NaN where it has no value.`;
      throw Object.assign(failure(part === "value" ? name : `${name}.gradient`, args, what), { cause });
    }
  }
}

function failure(name: string, args: readonly number[], what: string): ZerosetError {
  return new ZerosetError("argument", `${name}(${args.join(", ")}) ${what}`);
}
