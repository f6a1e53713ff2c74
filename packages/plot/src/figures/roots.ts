import { bindSystem, type System } from "@zeroset/autodiff";
import type { FindRootsResult } from "@zeroset/solvers";
import type { Figure, Layer, Panel, Range, Xy } from "../figure.js";
import { extent, padded } from "../geometry/view.js";
import { counted } from "../numbers.js";
import { INK, ORANGE } from "../palette.js";
import { rangesIn } from "./framing.js";
import { SampledSystem, baseline, type FigureOptions } from "./sampled-system.js";

/**
 * The roots in a box, and what is undecided. Past two unknowns, they are projected on the first two.
 * @example
 * rootsFigure("x^2 = 2", findRoots("x^2 = 2", { box }), { box });
 */
export function rootsFigure(system: System, found: FindRootsResult, options: FigureOptions = {}): Figure {
  const { box, params } = options;
  const { variables } = found;
  const { unknowns, lower, upper } = bindSystem(system, { params, variables });
  const declared = [0, 1].map((j) => extent([lower?.[j] ?? NaN, upper?.[j] ?? NaN]));
  const [x, y] = rangesIn(box, unknowns, declared).map((range) => padded(range, 0.03));
  const sampled = variables.length <= 2 ? new SampledSystem(system, variables, options) : undefined;
  if (sampled && variables.length === 1)
    return { title: titleOf(found), panels: [graphPanel(sampled, found, x)] };
  const panel: Panel = {
    shape: "square",
    x: { label: variables[0] },
    y: { label: variables[1] },
    view: { x, y },
    layers: [...(sampled?.zeroCurves({ x, y }) ?? []), ...findings(found)],
  };
  return { title: titleOf(found), panels: [panel] };
}

function titleOf({ roots, complete, variables }: FindRootsResult): string {
  const count = counted(roots.length, "root");
  const place = roots.some((root) => root.onEdge) ? "in the box or at its edge" : "in the box";
  const claim = complete ? `Exactly ${count} ${place}` : `${count} proven; there may be more`;
  return variables.length > 2 ? `${claim} (2 of ${variables.length} unknowns)` : claim;
}

function graphPanel(sampled: SampledSystem, found: FindRootsResult, x: Range): Panel {
  const [name] = found.variables;
  const { view, layers } = sampled.graphs(x, [0]);
  return {
    shape: "wide",
    x: { label: name },
    y: { label: `f(${name})` },
    view,
    layers: [baseline(x), ...layers, ...findings(found)],
  };
}

/** With one unknown, they lie on the x axis. */
function findings({ variables, roots, undecided }: FindRootsResult): Layer[] {
  const isPlane = variables.length > 1;
  const boxes = undecided.map((box) => ({
    x: box[variables[0]],
    y: isPlane ? box[variables[1]] : ([0, 0] as const),
  }));
  const points = roots.map(({ x }): Xy => [x[0], isPlane ? x[1] : 0]);
  return [
    { label: "undecided", color: ORANGE, boxes },
    { label: "proven root", color: INK, marker: "star", points },
  ];
}
