import type { IntervalSystem, Intervals, System } from "@zeroset/autodiff";
import { checkKeys, ZerosetError, byName, readPoint, type BoundSystem, type Point } from "@zeroset/expr";
import { certifyMessage, type CertifyFailure } from "../messages/proof.js";
import { holds, inflate, namedBox, pointBox, radius } from "./boxes.js";
import {
  PROOF_OPTIONS,
  bindForProof,
  exactSystem,
  faultOf,
  intervalResiduals,
  shapeOf,
  whyUnprovable,
} from "./input.js";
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

/** Why no root at the point was proven. */
function explain(residuals: IntervalSystem, bound: BoundSystem, point: Float64Array): CertifyFailure {
  residuals.linearize(around(point, BESIDE));
  const rows = Array.from({ length: bound.equationCount }, (_, row) => row);
  const row = rows.find((i) => !residuals.hasSlopes(i)) ?? rows.find((i) => residuals.faultOf(i) === "kink");
  if (row !== undefined) {
    return { reason: "fault", equation: bound.describeEquation(row), fault: faultOf(residuals, row) };
  }
  const mayVanish = rows.every((i) => holds(residuals.values, i, 0));
  if (!residuals.narrow(around(point, NEAR))) return { reason: "no-root" };
  return { reason: mayVanish ? "singular" : "too-far" };
}

function prove(bound: BoundSystem, point: Float64Array): RootEnclosure | CertifyFailure {
  if (bound.equationCount !== point.length) return { reason: "not-square", ...shapeOf(bound) };
  const flat = exactSystem(bound);
  const unprovable = whyUnprovable(flat);
  if (unprovable) return unprovable;
  const residuals = intervalResiduals(flat);
  const krawczyk = new Krawczyk(residuals);
  const x = point.slice();
  const root = krawczyk.polish(x, POLISHING_STEPS) ? krawczyk.prove(x) : undefined;
  return root && approximates(point, root, krawczyk) ? root : explain(residuals, bound, point);
}

/**
 * Proves that a tight box near the point holds exactly one root, or says why it could not.
 * @example
 * const proof = certify("x^2 = 2", { x: 1.41 });
 * if (proof.verdict === "unique-root") console.log(proof.box.x); // two doubles, either side of √2
 */
export function certify(system: System, point: Point, options: CertifyOptions = {}): Certificate {
  checkKeys("certify", options, PROOF_OPTIONS);
  const bound = bindForProof("certify", system, options, [point], MAX_UNKNOWNS);
  const { unknowns } = bound;
  // A known need not be given again.
  const given = Float64Array.from(unknowns.names, (name) =>
    bound.tree.knowns.has(name) && !options.free?.includes(name) ? (bound.paramValue(name) ?? NaN) : NaN,
  );
  readPoint(point, unknowns, given, "point");
  const missing = given.findIndex(Number.isNaN);
  if (missing >= 0)
    throw new ZerosetError("unknown-name", `point has no value for "${unknowns.nameOf(missing)}".`);

  const found = prove(bound, given);
  const warnings = [...bound.warnings];
  if ("reason" in found) return { verdict: "unknown", reason: certifyMessage(found), warnings };
  const { x, box } = found;
  const { names } = unknowns;
  return { verdict: "unique-root", x, values: byName(names, x), box: namedBox(names, box), warnings };
}
