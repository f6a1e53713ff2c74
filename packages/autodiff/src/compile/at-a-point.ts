// Derivatives of one expression at one point. They are interpreted: for many points, use `compile`.
import {
  ZerosetError,
  byName,
  flatten,
  inNaturalOrder,
  listedUnknowns,
  readPoint,
  suggest,
} from "@zeroset/expr";
import type { ExpressionLike, NamedValues, NodeId, Point } from "@zeroset/expr";
import { modeOf, type ModeOptions } from "./compile.js";
import { numericFunction } from "../machine/interpreter.js";
import { Algebra } from "../calculus/algebra.js";
import { forward } from "../calculus/forward.js";
import { reverse } from "../calculus/reverse.js";

interface Site {
  readonly m: Algebra;
  readonly root: NodeId;
  /** The expression's names and the point's, in natural order; then a symbol and a value for each. */
  readonly names: string[];
  readonly leaves: NodeId[];
  readonly x: Float64Array;
}

function siteOf(expression: ExpressionLike, at: Point): Site {
  const isNamed = typeof at === "object" && !(Symbol.iterator in Object(at));
  const values = isNamed ? { ...(at as NamedValues) } : {};
  const { graph, root } = flatten(expression, { values });
  const used = graph
    .postorder([root])
    .flatMap((node) => (graph.op(node) === "symbol" ? [graph.name(node)] : []));
  const missing = isNamed ? used.find((name) => !Object.hasOwn(values, name)) : undefined;
  if (missing !== undefined) {
    throw new ZerosetError(
      "unknown-name",
      `"${missing}" has no value.${suggest(missing, Object.keys(values))}`,
    );
  }
  const names = inNaturalOrder(isNamed ? Object.keys(values) : used);
  const x = new Float64Array(names.length);
  readPoint(at, listedUnknowns(names), x, "at");
  return {
    m: new Algebra(graph, "guarded"),
    root,
    names,
    leaves: names.map((name) => graph.symbol(name)),
    x,
  };
}

function gradientNodes({ m, root, leaves }: Site): NodeId[] {
  const adjoints = reverse(m, [root], [m.one], (leaf) => m.graph.op(leaf) === "symbol");
  return leaves.map((leaf) => adjoints.get(leaf) ?? m.zero);
}

/** The tangents of some nodes at the site, as a function of the direction. */
function tangents({ m, leaves, x }: Site, roots: readonly NodeId[]): (direction: Float64Array) => number[] {
  const seeds = new Map(leaves.map((leaf, k) => [leaf, m.graph.leaf("input", k)]));
  const evaluate = numericFunction(m.graph, [...leaves, ...seeds.values()], forward(m, roots, seeds));
  return (direction) => evaluate([...x, ...direction]).map(unsignZero);
}

function alongEachAxis(site: Site, roots: readonly NodeId[]): number[][] {
  const along = tangents(site, roots);
  return site.leaves.map((_, k) => along(new Float64Array(site.x.length).fill(1, k, k + 1)));
}

function unsignZero(value: number): number {
  return value + 0;
}

/** The partial derivative with respect to each name of the point. */
export function gradient(
  expression: ExpressionLike,
  at: Point,
  options: ModeOptions = {},
): Record<string, number> {
  const site = siteOf(expression, at);
  const { m, root, names, leaves, x } = site;
  if (modeOf("gradient", options) === "forward") return byName(names, alongEachAxis(site, [root]).flat());
  return byName(names, numericFunction(m.graph, leaves, gradientNodes(site))(x).map(unsignZero));
}

/** The second derivatives, by forward mode over reverse mode. Rows and columns are the point's names in natural order. */
export function hessian(expression: ExpressionLike, at: Point): number[][] {
  const site = siteOf(expression, at);
  const columns = alongEachAxis(site, gradientNodes(site));
  // The two orders of differentiation round differently.
  return columns.map((column, j) => column.map((entry, i) => (i < j ? columns[i][j] : entry)));
}

/** ∇f·direction, by one forward sweep. The direction is not normalised, and names that it leaves out do not move. */
export function directionalDerivative(expression: ExpressionLike, at: Point, direction: Point): number {
  const site = siteOf(expression, at);
  const v = new Float64Array(site.x.length);
  readPoint(direction, listedUnknowns(site.names), v, "direction");
  return tangents(site, [site.root])(v)[0];
}
