import { multiply } from "../linear/sparse-matrix.js";
import { axpy, fillGeneric, scale } from "../linear/vector.js";
import { CurvePoint } from "./curve.js";
import type { Located } from "./locate.js";
import type { Tracker } from "./tracker.js";

/** Distances from the branch point at which to look for an arm. The size of a zero unknown is a guess. */
const OFFSETS = [1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 1e-14];
const DIFFERENCE_STEP = 1e-5;
const MAX_TURN = 0.1;

/** The first point of each arm of the branch that crosses at a simple branch point, heading away from it. */
export function crossingArms(tracker: Tracker, branchPoint: Located): CurvePoint[] {
  const direction = crossingDirection(tracker, branchPoint);
  if (!direction) return [];
  return [1, -1].flatMap((side) => {
    const heading = direction.map((component) => side * component);
    return firstPointOfArm(tracker, branchPoint, heading) ?? [];
  });
}

/**
 * H′ has two null vectors at the branch point: the known tangent t, and φ. With ψ its left null vector, the
 * other tangent is φ + αt, where ψᵀH″[φ, φ] + 2α ψᵀH″[t, φ] = 0 (the algebraic bifurcation equation).
 * Next to the branch point, the inverse of the bordered Jacobian is nearly a multiple of φψᵀ.
 */
function crossingDirection(tracker: Tracker, { before }: Located): Float64Array | undefined {
  const { corrector, metric, curve } = tracker;
  const near = new CurvePoint(curve.pattern).copy(before);
  if (!corrector.survey(near, before.tangent)) return undefined;
  const inverseImage = (entries: Float64Array, v: Float64Array): Float64Array => {
    const image = new Float64Array(v.length);
    multiply(curve.pattern, entries, v, image);
    corrector.solve(image);
    return image;
  };

  const phi = new Float64Array(near.y.length);
  fillGeneric(phi);
  phi[phi.length - 1] = 0;
  corrector.solve(phi);
  scale(1 / metric.norm(phi), phi);
  const change = jacobianChange(tracker, near, phi);
  if (!change) return phi;
  const mixed = inverseImage(change, near.tangent);
  const pure = inverseImage(change, phi);
  const alpha = -metric.dot(phi, pure) / (2 * metric.dot(phi, mixed));
  if (Number.isFinite(alpha)) axpy(alpha, near.tangent, phi);
  scale(1 / metric.norm(phi), phi);
  return phi;
}

/** A multiple of H″[·, φ], by a difference to whichever side lies within the bounds. */
function jacobianChange({ curve }: Tracker, at: CurvePoint, phi: Float64Array): Float64Array | undefined {
  const { lower, upper, pattern } = curve;
  for (const step of [DIFFERENCE_STEP, -DIFFERENCE_STEP]) {
    const y = at.y.map((value, i) => value + step * phi[i]);
    if (y.some((value, i) => value < (lower?.[i] ?? value) || value > (upper?.[i] ?? value))) continue;
    const entries = new Float64Array(at.entries.length);
    curve.linearize(y, new Float64Array(pattern.rows), entries);
    axpy(-1, at.entries, entries);
    return entries;
  }
  return undefined;
}

function firstPointOfArm(
  tracker: Tracker,
  { y, before }: Located,
  heading: Float64Array,
): CurvePoint | undefined {
  const { corrector, metric, curve } = tracker;
  // Planes parallel to the known branch keep the corrector from falling back onto it.
  const away = heading.slice();
  axpy(-metric.dot(heading, before.tangent), before.tangent, away);
  scale(1 / metric.norm(away), away);
  const point = new CurvePoint(curve.pattern);
  for (const offset of OFFSETS) {
    point.y.set(y);
    axpy(offset, heading, point.y);
    if (corrector.across(point, away) !== "converged") continue;
    if (metric.angle(point.tangent, heading) < MAX_TURN && metric.distance(point.y, y) < 2 * offset)
      return point;
  }
  return undefined;
}
