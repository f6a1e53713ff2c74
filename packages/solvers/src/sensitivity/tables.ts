import { byName } from "@zeroset/expr";
import { defineLazily } from "../iteration/lazy.js";
import type { Column } from "./columns.js";
import type { SensitivityResult } from "./types.js";

type Tables = Pick<SensitivityResult, "derivatives" | "standardErrors" | "shares" | "inputs">;

/** σ² = Σ (σₚ dx/dp)² for each result. */
export function standardErrorsOf(columns: readonly Column[], count: number): Float64Array {
  const errors = new Float64Array(count);
  for (const { derivatives, uncertainty } of columns) {
    if (uncertainty > 0)
      for (let i = 0; i < count; i++) errors[i] = Math.hypot(errors[i], uncertainty * derivatives[i]);
  }
  return errors;
}

/** Adds the tables by name. Each is built on first use, since naming can cost more than differentiating. */
export function withTables<Result extends object>(
  result: Result,
  names: () => string[],
  columns: readonly Column[],
  errors: Float64Array,
): Result & Tables {
  const table = (
    chosen: readonly Column[],
    cell: (column: Column, i: number) => number,
  ): Tables["derivatives"] => {
    const inputs = chosen.map(({ entry }) => entry.name);
    // Copies of one row share its layout, so writing to them adds no property.
    const blank = byName(inputs, new Float64Array(inputs.length).fill(NaN));
    const rowOf = (i: number): Record<string, number> => {
      const row = { ...blank };
      for (let k = 0; k < inputs.length; k++) row[inputs[k]] = cell(chosen[k], i);
      return row;
    };
    return Object.fromEntries(names().map((name, i) => [name, rowOf(i)]));
  };
  const builders: { [Key in keyof Tables]: () => Tables[Key] } = {
    // Adding 0 turns −0 into 0.
    derivatives: () => table(columns, ({ derivatives }, i) => derivatives[i] + 0),
    standardErrors: () => byName(names(), errors),
    shares: () =>
      table(
        columns.filter(({ uncertainty }) => uncertainty > 0),
        ({ derivatives, uncertainty }, i) =>
          errors[i] === 0 ? 0 : ((uncertainty * derivatives[i]) / errors[i]) ** 2,
      ),
    inputs: () =>
      Object.fromEntries(
        columns.map(({ entry: { name, value }, uncertainty }) => [name, { value, uncertainty }]),
      ),
  };
  for (const [key, build] of Object.entries(builders))
    defineLazily(result as Record<string, unknown>, key, build);
  return result as Result & Tables;
}
