import { bind, flattenSystem } from "@zeroset/expr";
import { IntervalSystem } from "../interval-system.js";

/** The residuals of a text in the unknowns x and y. */
export function intervalSystem(text: string): IntervalSystem {
  const { graph, unknowns, equations } = flattenSystem(bind(text, { variables: ["x", "y"] }), "substituted");
  return new IntervalSystem(
    graph,
    unknowns,
    equations.map(({ residual }) => residual),
  );
}
