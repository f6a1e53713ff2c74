import { bindSystem, type System } from "@zeroset/autodiff";
import type { Bounds } from "@zeroset/expr";
import type { Figure, Layer, Panel, Range, Xy } from "../figure.js";
import { extent, padded } from "../geometry/view.js";
import { counted } from "../numbers.js";
import { INK, ORANGE } from "../palette.js";
import { rangesIn } from "./framing.js";
import type { LandscapeOptions } from "./iterates.js";
import { Landscape, baseline } from "./landscape.js";

/** What the plot reads from the result of `findRoots`. */
export interface Roots {
  readonly variables?: readonly string[];
  readonly roots: readonly { readonly x: ArrayLike<number> }[];
  readonly undecided: readonly Bounds[];
  readonly complete: boolean;
}

/** The roots in a box, and what is undecided. Past two unknowns, they are projected on the first two. */
export function rootsFigure(system: System, found: Roots, { box, params }: LandscapeOptions = {}): Figure {
  const given = Object.keys(box ?? {});
  const { unknowns, lower, upper } = bindSystem(system, { params, given, variables: found.variables });
  const names = unknowns.names.slice(0, 2);
  const declared = names.map((_, j) => extent([lower?.[j] ?? NaN, upper?.[j] ?? NaN]));
  const [x, y] = rangesIn(box, unknowns, declared).map((range) => padded(range, 0.03));
  const marks = (side: (region: Bounds) => Range, height: (at: ArrayLike<number>) => number): Layer[] => [
    {
      label: "undecided",
      color: ORANGE,
      boxes: found.undecided.map((region) => ({ x: extent(region[names[0]]), y: side(region) })),
    },
    {
      label: "proven root",
      color: INK,
      marker: "star",
      points: found.roots.map((root): Xy => [root.x[0], height(root.x)]),
    },
  ];
  const landscape = unknowns.count <= 2 ? new Landscape(system, names, params) : undefined;
  let panel: Omit<Panel, "x">;
  if (landscape && unknowns.count === 1) {
    const { view, layers } = landscape.graphs(x, [0]);
    const onAxis = marks(
      () => view.y,
      () => 0,
    );
    panel = {
      shape: "wide",
      y: { label: `f(${names[0]})` },
      view,
      layers: [baseline(x), ...layers, ...onAxis],
    };
  } else {
    const inPlane = marks(
      (region) => extent(region[names[1]]),
      (at) => at[1],
    );
    const layers = [...(landscape?.zeroCurves({ x, y }) ?? []), ...inPlane];
    panel = { shape: "square", y: { label: names[1] }, view: { x, y }, layers };
  }
  const count = counted(found.roots.length, "root");
  const claim = found.complete ? `Exactly ${count} in the box` : `${count} proven; there may be more`;
  const title = unknowns.count > 2 ? `${claim} (projected from ${unknowns.count} unknowns)` : claim;
  return { title, panels: [{ ...panel, x: { label: names[0] } }] };
}
