// `diff --at`.
import { compile, hessian, type FormulaOptions } from "@zeroset/autodiff";
import { suggest, type Point, type SystemText } from "@zeroset/expr";
import type { Flags } from "../arguments/flags.js";
import { namesOf } from "../arguments/values.js";
import { namesIn } from "../input/function.js";
import { vectorAt } from "../input/point.js";
import { kindOf, type Derivatives } from "../output/derivatives.js";
import { positionsNamed } from "../output/selection.js";

/** The parameters that are to be differentiated by. */
export function paramsAmong(texts: string[], { wrt = [], params, given = [] }: FormulaOptions): string[] {
  const declared = namesIn(texts, given).filter(({ role }) => role === "param");
  const all = [...declared.map(({ name }) => name), ...namesOf(params)];
  return [...new Set(wrt.map((name) => name.replace(/\[.*/, "")))].filter((name) => all.includes(name));
}

export function derivativesAt(
  text: SystemText,
  { wrt, ...options }: FormulaOptions,
  point: Point,
  free: string[],
  flags: Flags,
): Derivatives {
  const system = compile(text, { ...options, free });
  const x = vectorAt(system, point);
  const { columns, warnings } = columnsOf(system.variables, wrt);
  const kind = kindOf(flags, system.equationCount, columns.length);
  const matrix = kind === "hessian" ? hessian(system, x) : system.jacobian(x);
  const rows =
    kind === "hessian" ? columns.map(({ position }) => (position < 0 ? [] : matrix[position])) : matrix;
  return {
    kind,
    variables: columns.map(({ name }) => name),
    entries: rows.map((row) => columns.map(({ position }) => (position in row ? row[position] : 0))),
    warnings: [...system.warnings, ...warnings],
  };
}

/** The names to differentiate by, and their positions in x: -1 for one that the system does not hold. */
function columnsOf(
  variables: readonly string[],
  wrt: readonly string[] | undefined,
): { columns: { name: string; position: number }[]; warnings: string[] } {
  const warnings: string[] = [];
  if (!wrt) return { columns: variables.map((name, position) => ({ name, position })), warnings };
  const columns = wrt.flatMap((name) => {
    const positions = positionsNamed(variables, name);
    if (positions.length > 0) return positions.map((position) => ({ name: variables[position], position }));
    warnings.push(`Nothing depends on "${name}".${suggest(name, variables)}`);
    return { name, position: -1 };
  });
  return { columns, warnings };
}
