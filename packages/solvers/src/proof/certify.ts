import type { IntervalSystem, Intervals, System } from "@zeroset/autodiff";
import { checkKeys, ZerosetError, byName, readPoint, type BoundSystem, type Point } from "@zeroset/expr";
import { holds, inflate, namedBox, pointBox, radius } from "./boxes.js";
import { FAULT_PHRASES, bindForProof, describeShape, intervalResiduals } from "./input.js";
import { Krawczyk, type RootEnclosure } from "./krawczyk.js";
import type { Certificate, CertifyOptions } from "./types.js";

const MAX_UNKNOWNS = 2000;
const POLISHING_STEPS = 40;

/** How far the root may be from the point, and how near a fault must be to be blamed, as shares of `scaleOf`. */
const NEAR = 0.05;
const BESIDE = 1e-7;

function scaleOf(value: number): number {
  return Math.max(Math.abs(value), 1);
}

function around(point: Float64Array, share: number): Intervals {
  const box = inflate(pointBox(point), (_, end) => share * scaleOf(end));
  return box.map((end) => Math.min(Math.max(end, -Number.MAX_VALUE), Number.MAX_VALUE));
}

/**
 * Whether the point approximates this root, and did not merely lead Newton's method to it: it is near, and
 * F is about linear between them, J(x*)⁻¹·F(point) ≈ point − x*.
 */
function approximates(point: Float64Array, { x, box }: RootEnclosure, krawczyk: Krawczyk): boolean {
  const size = (entry: (j: number) => number): number =>
    point.reduce((largest, value, j) => Math.max(largest, Math.abs(entry(j)) / scaleOf(value)), 0);
  const distance = size((j) => point[j] - x[j]);
  krawczyk.model.expandAt(point);
  const step = krawczyk.solve(krawczyk.model.valueMid);
  const noise = size((j) => 4 * (radius(box, j) + Number.EPSILON * Math.abs(x[j])));
  return distance <= NEAR + noise && size((j) => step[j] - (point[j] - x[j])) <= distance / 2 + noise;
}

function describeFault(residuals: IntervalSystem, bound: BoundSystem, box: Intervals): string | undefined {
  residuals.linearize(box);
  const rows = Array.from({ length: bound.equationCount }, (_, row) => row);
  const row = rows.find((i) => !residuals.hasSlopes(i)) ?? rows.find((i) => residuals.faultOf(i) === "kink");
  if (row === undefined) return undefined;
  const fault = residuals.faultOf(row);
  const isSteep = fault === undefined || (fault === "kink" && !residuals.hasSlopes(row));
  return `Near the point, ${bound.describeEquation(row)} ${isSteep ? "overflows or has an infinite slope" : FAULT_PHRASES[fault]}.`;
}

/** Why no root at the point was proven. */
function explain(residuals: IntervalSystem, bound: BoundSystem, point: Float64Array): string {
  const fault = describeFault(residuals, bound, around(point, BESIDE));
  if (fault !== undefined) return fault;
  if (!residuals.narrow(around(point, NEAR))) return "There is no root near the point.";
  residuals.evaluate(around(point, BESIDE));
  return residuals.values.every((_, k) => holds(residuals.values, k >> 1, 0))
    ? "The Jacobian is singular or nearly so near the point: there may be a double root, several roots, or none."
    : "The point is not close enough to a simple root. Refine it with solve.";
}

/** Proves that a tight box near the point holds exactly one root, or says why it could not. */
export function certify(system: System, point: Point, options: CertifyOptions = {}): Certificate {
  checkKeys("certify", options, ["params", "variables"]);
  const bound = bindForProof("certify", system, options, [point], MAX_UNKNOWNS);
  const { unknowns } = bound;
  const given = new Float64Array(unknowns.count).fill(NaN);
  readPoint(point, unknowns, given, "point");
  const missing = given.findIndex(Number.isNaN);
  if (missing >= 0)
    throw new ZerosetError("unknown-name", `point has no value for "${unknowns.nameOf(missing)}".`);
  if (bound.equationCount !== unknowns.count) {
    return { verdict: "unknown", reason: `A proof needs a square system, not ${describeShape(bound)}.` };
  }

  const residuals = intervalResiduals(bound);
  const krawczyk = new Krawczyk(residuals);
  const x = given.slice();
  const root = krawczyk.polish(x, POLISHING_STEPS) ? krawczyk.prove(x) : undefined;
  if (!root || !approximates(given, root, krawczyk)) {
    return { verdict: "unknown", reason: explain(residuals, bound, given) };
  }
  const { names } = unknowns;
  return { verdict: "unique-root", x: root.x, values: byName(names, root.x), box: namedBox(names, root.box) };
}
