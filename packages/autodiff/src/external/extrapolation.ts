import { formatCall, type BoundSystem } from "@zeroset/expr";

interface Residuals {
  readonly system: BoundSystem;
  residual(x: Float64Array, f: Float64Array): void;
}

/**
 * A warning for each table that the residuals at x read past an end. The tables are made to give NaN out there,
 * so a lookup in a branch that is not taken does not count.
 * @internal
 */
export function extrapolations(kernels: Residuals, x: Float64Array): string[] {
  const { system } = kernels;
  const tables = system.dependence.calls.length > 0 ? [...system.callables.tables.values()] : [];
  if (tables.length === 0) return [];
  const warnings: string[] = [];
  const f = new Float64Array(system.equationCount);
  for (const table of tables) {
    const { callee, xs } = table;
    const seen: number[] = [];
    table.onOutside = (at) => (seen[0] = at);
    try {
      kernels.residual(x, f);
    } finally {
      table.onOutside = undefined;
    }
    if (seen.length === 0 || !f.some(Number.isNaN)) continue;
    const call = formatCall({ ...callee, by: [] }, String(Number(seen[0].toPrecision(6))));
    warnings.push(`${call} is extrapolated: the table runs from ${xs[0]} to ${xs[xs.length - 1]}.`);
  }
  return warnings;
}
