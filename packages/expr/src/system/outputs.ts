// The `let`s of a system, as results.
import { ZerosetError } from "../error.js";
import { NONE, ROW_INDEX } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import { elementName } from "../syntax/names.js";
import type { BoundSystem, EquationFamily } from "./bound-system.js";
import { enter, restrict } from "./domain.js";

/**
 * The `let`s at a point. One that has no meaning is left out: it names what no equation holds, reads a column of a
 * fit, or reads past the end of a list, as `let d[i in 0..n] = u[i+1] - u[i]` may at one end.
 * @internal
 */
export interface Outputs {
  readonly names: string[];
  readonly values: number[];
  /** The `let`s as equations, with a row for each name. */
  readonly equations: EquationFamily[];
}

export function outputsAt(system: BoundSystem, x: Float64Array): Outputs {
  const evaluator = system.evaluatorFor(x);
  const outputs: Outputs = { names: [], values: [], equations: [] };
  const { names, values, equations } = outputs;
  for (const { name, ranges, value, position } of system.lets) {
    if (system.graph.freeIndices(value).includes(ROW_INDEX)) continue;
    const equation = { ranges, left: value, right: NONE, residual: value, position };
    const domain = system.instancesOf(equation, LIMITS.unknowns - names.length);
    const firstRow = names.length;
    const kept: number[] = [];
    for (let k = 0; k < domain.count; k++) {
      enter(evaluator, domain, k);
      try {
        values.push(evaluator.result(value));
      } catch (error) {
        if (!(error instanceof ZerosetError) || (error.code !== "index" && error.code !== "unknown-name"))
          throw error;
        continue;
      }
      names.push(
        ranges.length === 0
          ? name
          : elementName(
              name,
              domain.values.map((column) => column[k]),
            ),
      );
      kept.push(k);
    }
    if (kept.length > 0) equations.push({ equation, domain: restrict(domain, kept), firstRow });
  }
  return outputs;
}
