// A column that starts an unknown does nothing if the equations set that unknown outright, as `A - 4 = 0` does.
import type { CompiledSystem } from "@zeroset/autodiff";

/** Following a chain of definitions takes a pass over the equations for each. */
const MOST_UNKNOWNS = 1000;

/** The unknowns that follow, one after another, each from an equation that is linear in it. */
export function settledUnknowns(system: CompiledSystem): Set<string> {
  const { variables } = system;
  if (variables.length > MOST_UNKNOWNS) return new Set();
  const [{ rowStart, columnIndex, values }, { values: elsewhere }] = [0.37, 1.91].map((base) =>
    system.sparseJacobian(variables.map((_, j) => base + j / MOST_UNKNOWNS)),
  );
  const settled = new Set<string>();
  for (let before = -1; before < settled.size;) {
    before = settled.size;
    for (let row = 0; row + 1 < rowStart.length; row++) {
      const open: number[] = [];
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        if (!settled.has(variables[columnIndex[k]])) open.push(k);
      const [k] = open;
      if (open.length === 1 && values[k] !== 0 && values[k] === elsewhere[k])
        settled.add(variables[columnIndex[k]]);
    }
  }
  return settled;
}
