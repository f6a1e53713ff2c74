import { IntervalSystem, bindSystem, unprovenFunction, type Fault, type System } from "@zeroset/autodiff";
import { ZerosetError, flattenSystem, type BoundSystem, type FlatSystem, type Point } from "@zeroset/expr";
import { describeShape, type Unprovable } from "../messages/proof.js";
import { requireDetermined } from "../model/bind.js";
import { bindOptionsFor, namesIn } from "../model/options.js";
import type { CertifyOptions, ExactBounds } from "./types.js";

/** The keys of `CertifyOptions`. */
export const PROOF_OPTIONS = ["params", "variables"];

/** Settles the names of a system. `given` holds the caller's points and bounds, whose names are unknowns. */
export function bindForProof(
  caller: string,
  system: System,
  { variables, params }: CertifyOptions,
  given: readonly (Point | ExactBounds | undefined)[],
  limit: number,
): BoundSystem {
  const points = given as (Point | undefined)[];
  const bound = bindSystem(system, bindOptionsFor({ variables, params }, { given: points.flatMap(namesIn) }));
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
export function whyUnprovable({ graph, equations }: FlatSystem): Unprovable | undefined {
  const name = unprovenFunction(
    graph,
    equations.map(({ residual }) => residual),
  );
  return name === undefined ? undefined : { reason: "no-interval-rule", name };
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
