import { IntervalSystem, bindSystem, type Fault, type Intervals, type System } from "@zeroset/autodiff";
import { isList, ZerosetError, flattenSystem, readBounds } from "@zeroset/expr";
import type { BoundSystem, Bounds, Point } from "@zeroset/expr";
import type { CertifyOptions } from "./types.js";

/** What a fault on a box means, after "equation 2". */
export const FAULT_PHRASES: Readonly<Record<Fault, string>> = {
  undefined: "has no value",
  domain: "may leave a function's domain",
  pole: "may have a pole",
  jump: "may have a jump",
  kink: "may have a kink",
};

/** Settles the names of a system. `given` holds the caller's points and bounds, whose names are unknowns. */
export function bindForProof(
  caller: string,
  system: System,
  { variables, params }: CertifyOptions,
  given: readonly (Point | Bounds | undefined)[],
  limit: number,
): BoundSystem {
  const names = given.flatMap((each) =>
    typeof each === "object" && !isList(each) ? Object.keys({ ...each }) : [],
  );
  const bound = bindSystem(system, { variables, params, given: names });
  const { count } = bound.unknowns;
  if (Math.max(count, bound.equationCount) > limit) {
    const message = `${caller} takes at most ${limit} unknowns and equations, not ${describeShape(bound)}.`;
    throw new ZerosetError("limit", message);
  }
  if (count === 0) throw new ZerosetError("shape", `${caller} needs a system with at least one unknown.`);
  if (!given.some(isList)) bound.requireDetermined(names);
  return bound;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

export function describeShape({ equationCount, unknowns }: BoundSystem): string {
  return `${plural(equationCount, "equation")} in ${plural(unknowns.count, "unknown")}`;
}

/** The residuals, with each parameter replaced by its exact definition. */
export function intervalResiduals(bound: BoundSystem): IntervalSystem {
  const { graph, unknowns, equations } = flattenSystem(bound, "substituted");
  const residuals = equations.map(({ residual }) => residual);
  return new IntervalSystem(graph, unknowns, residuals);
}

/** The caller's box laid over the declared bounds. */
export function readBox(bound: BoundSystem, box: Bounds | undefined): Intervals {
  const { unknowns } = bound;
  const lower = bound.lower?.slice() ?? new Float64Array(unknowns.count).fill(-Infinity);
  const upper = bound.upper?.slice() ?? new Float64Array(unknowns.count).fill(Infinity);
  if (box !== undefined) readBounds(box, unknowns, lower, upper, "box");
  const ends = Float64Array.from({ length: 2 * unknowns.count }, (_, k) => (k % 2 ? upper : lower)[k >> 1]);
  const open = ends.findIndex((end) => !Number.isFinite(end));
  if (open < 0) return ends;
  const name = unknowns.nameOf(open >> 1);
  throw new ZerosetError("argument", `"${name}" needs finite bounds: give them in the box, or declare them.`);
}
