import { IntervalSystem, unprovenFunction, type Intervals } from "@zeroset/autodiff";
import { NONE, ZerosetError, flatten, freeVariables, isList, readBounds, requireRecord } from "@zeroset/expr";
import type { BoundSystem, FlatSystem, Graph, NodeId } from "@zeroset/expr";
import { radius } from "./boxes.js";
import type { BoxOptions, ExactBounds } from "./types.js";

/** A box whose ends may not be doubles. It lies between two boxes whose ends are. */
export interface ExactBox {
  readonly inner: Intervals;
  readonly outer: Intervals;
}

/** The share of its value by which a known is kept from the edges of the box. */
const KNOWN_MARGIN = 2 ** -30;

/** Encloses constant nodes of a flat graph. One that may have no value gets the whole line. */
export function encloseConstants(graph: Graph, nodes: readonly NodeId[]): Intervals {
  const system = new IntervalSystem(graph, [], nodes);
  system.evaluate(new Float64Array(0));
  return system.values.map((end, k) => {
    const fault = system.faultOf(k >> 1);
    return fault === "domain" || fault === "pole" ? (k % 2 === 0 ? -Infinity : Infinity) : end;
  });
}

/** An end as the caller gave it. What is neither text nor a number is left for `readBounds` to refuse. */
function encloseEnd(end: unknown, label: string): ArrayLike<unknown> {
  if (typeof end !== "string") return [end, end];
  const formula = flatten(end);
  const [name, unproven] = [freeVariables(formula).at(0), unprovenFunction(formula.graph, [formula.root])];
  if (name !== undefined)
    throw new ZerosetError("unknown-name", `${label} must have constant ends, but "${name}" has no value.`);
  if (unproven !== undefined)
    throw new ZerosetError("argument", `${label} cannot use ${unproven}, whose error has no rigorous bound.`);
  return encloseConstants(formula.graph, [formula.root]);
}

/** Lays the caller's bounds over a box. */
function overlay({ inner, outer }: ExactBox, bounds: ExactBounds, bound: BoundSystem, label: string): void {
  requireRecord(bounds, label);
  const { unknowns } = bound;
  const [lower, upper] = [new Float64Array(unknowns.count), new Float64Array(unknowns.count)];
  for (const [name, pair] of Object.entries<unknown>(bounds)) {
    const ends = isList(pair) && pair.length === 2 ? [pair[0], pair[1]] : [undefined, undefined];
    const [low, high] = ends.map((end) => encloseEnd(end, `${label} for "${name}"`) as ArrayLike<number>);
    readBounds({ [name]: [low[0], high[1]] }, unknowns, lower, upper, label);
    for (const j of unknowns.positionsOf(name) ?? []) {
      outer.set([low[0], high[1]], 2 * j);
      inner.set([low[1], high[0]], 2 * j);
    }
  }
}

/** The bounds that the text declares. A known that has none gets a narrow interval around its value. */
function declaredBox(bound: BoundSystem, flat: FlatSystem): ExactBox {
  const { graph } = flat;
  const nodes = flat.unknowns.flatMap((_, j) => flat.declaredBounds(j));
  const margins = new Float64Array(nodes.length);
  for (const { equation, firstRow } of bound.equations) {
    const j = equation.known === undefined ? undefined : bound.unknowns.positionsOf(equation.known)?.[0];
    if (j === undefined || nodes[2 * j] !== NONE || nodes[2 * j + 1] !== NONE) continue;
    nodes.fill(flat.equations[firstRow].right, 2 * j, 2 * j + 2);
    margins.fill(KNOWN_MARGIN, 2 * j, 2 * j + 2);
  }
  const values = encloseConstants(
    graph,
    nodes.map((node) => (node === NONE ? graph.number(NaN) : node)),
  );
  const outer = margins.map((margin, k) => {
    const end = values[2 * k + (k % 2)];
    return margin === 0 ? end : end + (k % 2 === 0 ? -margin : margin) * (Math.abs(end) || 1);
  });
  return { outer, inner: outer.map((end, k) => (margins[k] === 0 ? values[2 * k + 1 - (k % 2)] : end)) };
}

/** The declared bounds, under the caller's `bounds`, under the caller's `box`. */
export function readBox(bound: BoundSystem, flat: FlatSystem, options: BoxOptions): ExactBox {
  const domain = declaredBox(bound, flat);
  for (const label of ["bounds", "box"] as const) {
    const given = options[label];
    if (given !== undefined) overlay(domain, given, bound, label);
  }
  const { outer } = domain;
  const j = bound.unknowns.names.findIndex(
    (_, k) => !(radius(outer, k) < Infinity && outer[2 * k] <= outer[2 * k + 1]),
  );
  if (j < 0) return domain;
  const name = bound.unknowns.nameOf(j);
  throw new ZerosetError("argument", (terms) =>
    outer[2 * j] > outer[2 * j + 1]
      ? `"${name}" has no value in its bounds, which are exactly [${outer[2 * j]}, ${outer[2 * j + 1]}].`
      : `"${name}" needs finite bounds: give them in ${terms.option("box")}, or declare them.`,
  );
}
