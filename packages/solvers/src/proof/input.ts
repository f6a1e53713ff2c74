import { IntervalSystem, unprovenFunction, type Fault, type System } from "@zeroset/autodiff";
import { NONE, ZerosetError, flattenSystem, formatNode } from "@zeroset/expr";
import type { BindOptions, BoundSystem, FlatSystem, Point } from "@zeroset/expr";
import { describeShape, type Unprovable } from "../messages/proof.js";
import { bind, requireDetermined } from "../model/bind.js";
import { namesIn } from "../model/options.js";
import { encloseConstants } from "./exact-box.js";
import type { CertifyOptions } from "./types.js";

/** The keys of `CertifyOptions`. */
export const PROOF_OPTIONS = ["params", "variables", "functions", "free"];

/** Settles the names of a system. `points` holds the caller's points and bounds, whose names are unknowns. */
export function bindForProof(
  caller: string,
  system: System,
  { variables, params, functions, free, holdKnowns }: CertifyOptions & Pick<BindOptions, "holdKnowns">,
  points: readonly (Point | undefined)[],
  limit: number,
): BoundSystem {
  const given = points.flatMap(namesIn);
  const bound = bind(system, { variables, params, functions }, { free, holdKnowns, given }).system;
  const { count } = bound.unknowns;
  if (Math.max(count, bound.equationCount) > limit) {
    const message = `${caller} takes at most ${limit} unknowns and equations, not ${describeShape(shapeOf(bound))}.`;
    throw new ZerosetError("limit", message);
  }
  if (count === 0) throw new ZerosetError("shape", `${caller} needs a system with at least one unknown.`);
  requireDetermined(bound, ...points);
  return bound;
}

export function shapeOf({ equationCount, unknowns }: BoundSystem): { equations: number; unknowns: number } {
  return { equations: equationCount, unknowns: unknowns.count };
}

/** The system written out, with each parameter replaced by its exact definition. */
export function exactSystem(bound: BoundSystem): FlatSystem {
  return flattenSystem(bound, "substituted");
}

/** What rules out any proof about the system, if anything does. */
export function whyUnprovable(flat: FlatSystem): Unprovable | undefined {
  const { graph, equations } = flat;
  const assumptions = flat.assumptions();
  const conditions = [...assumptions.keys()];
  const ends = flat.unknowns.flatMap((_, j) => flat.declaredBounds(j)).filter((end) => end !== NONE);
  const name = unprovenFunction(graph, [
    ...ends,
    ...equations.map(({ residual }) => residual),
    ...conditions,
  ]);
  if (name !== undefined) return { reason: "no-interval-rule", name };
  // Conditions on indices and data chose the equations and their terms in doubles, and must hold exactly too.
  const truths = encloseConstants(graph, conditions);
  const doubtful = conditions.find((condition, k) => {
    const taken = Number(assumptions.get(condition));
    return truths[2 * k] !== taken || truths[2 * k + 1] !== taken;
  });
  return doubtful === undefined
    ? undefined
    : { reason: "rounded-condition", condition: formatNode(graph, doubtful) };
}

export function intervalResiduals({ graph, unknowns, equations }: FlatSystem): IntervalSystem {
  const residuals = equations.map(({ residual }) => residual);
  return new IntervalSystem(graph, unknowns, residuals);
}

/** What keeps a function from being smooth on the box of the last `linearize`. */
export function faultOf(system: IntervalSystem, row: number): Fault | "steep" {
  const fault = system.faultOf(row);
  return fault === undefined || (fault === "kink" && !system.hasSlopes(row)) ? "steep" : fault;
}
