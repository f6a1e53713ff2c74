import type { Graph, NodeId } from "@zeroset/expr";
import { LEAST_SAFE, MOST_SAFE } from "./range-guard.js";
import { buildTape, inputPositions } from "./tape.js";
import { WideInterpreter } from "./wide.js";

/** As `numericFunction`, but no intermediate overflows or underflows. */
export function wideFunction(
  graph: Graph,
  leaves: readonly NodeId[],
  outputs: readonly NodeId[],
): (values: ArrayLike<number>) => number[] {
  const tape = buildTape(graph, outputs);
  const wide = new WideInterpreter(tape);
  const sources = inputPositions(tape, leaves);
  return (values) => {
    tape.inputs.forEach(({ register }, k) => {
      wide.load(register, values[sources[k]]);
    });
    wide.run();
    return tape.outputs.map((register) => wide.value(register));
  };
}

/** Whether anything under the roots is so large or small at x that doubles may lose their derivatives. */
export function isExtreme(
  graph: Graph,
  leaves: readonly NodeId[],
  roots: readonly NodeId[],
  x: Float64Array,
): boolean {
  // A sign tells a value too small for a double from an exact zero.
  const nodes = graph.postorder(roots).flatMap((node) => [node, graph.add("sign", node)]);
  const values = wideFunction(graph, leaves, nodes)(x).map(Math.abs);
  return values.some(
    (size, k) => k % 2 === 0 && values[k + 1] === 1 && (size < LEAST_SAFE || size > MOST_SAFE),
  );
}
