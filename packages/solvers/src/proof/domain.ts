import { IntervalSystem, type Intervals } from "@zeroset/autodiff";
import { ZerosetError, flatten, freeVariables, isList, readBounds, requireRecord } from "@zeroset/expr";
import type { BoundSystem, Graph, NodeId } from "@zeroset/expr";
import type { BoxOptions, ExactBounds } from "./types.js";

/** A box whose ends may not be doubles. It lies between two boxes whose ends are. */
export interface Domain {
  readonly inner: Intervals;
  readonly outer: Intervals;
}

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
  const name = freeVariables(formula).at(0);
  if (name === undefined) return encloseConstants(formula.graph, [formula.root]);
  throw new ZerosetError("unknown-name", `${label} must have constant ends, but "${name}" has no value.`);
}

/** Lays the caller's bounds over a domain. */
function overlay({ inner, outer }: Domain, bounds: ExactBounds, bound: BoundSystem, label: string): void {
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

function declaredDomain({ lower, upper, unknowns }: BoundSystem): Domain {
  const ends = Float64Array.from({ length: 2 * unknowns.count }, (_, k) =>
    k % 2 === 0 ? (lower?.[k >> 1] ?? -Infinity) : (upper?.[k >> 1] ?? Infinity),
  );
  return { inner: ends, outer: ends.slice() };
}

/** The declared bounds, under the caller's `bounds`, under the caller's `box`. */
export function readDomain(bound: BoundSystem, options: BoxOptions): Domain {
  const domain = declaredDomain(bound);
  for (const label of ["bounds", "box"] as const) {
    const given = options[label];
    if (given !== undefined) overlay(domain, given, bound, label);
  }
  const open = domain.outer.findIndex((end) => !Number.isFinite(end));
  if (open < 0) return domain;
  const name = bound.unknowns.nameOf(open >> 1);
  throw new ZerosetError(
    "argument",
    (terms) => `"${name}" needs finite bounds: give them in ${terms.option("box")}, or declare them.`,
  );
}
