import { multiply } from "../linear/sparse-matrix.js";
import { axpy, fillGeneric, scale } from "../linear/vector.js";
import { CurvePoint } from "../path/curve.js";
import type { Located } from "./locate.js";
import type { Tracker } from "../path/tracker.js";

/** An arm's first point lies within this distance of the branch point. */
const NEAR = 0.02;
/** How far the search for it goes down, since the size of an unknown that has only been zero is a guess. */
const SMALLEST_OFFSET = 1e-20;
const DIFFERENCE_STEP = 1e-5;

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
  if (!corrector.findTangent(near, before.tangent)) return undefined;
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
  const pointAt = (offset: number): { point: CurvePoint; distance: number } => {
    const point = new CurvePoint(curve.pattern);
    point.y.set(y);
    axpy(offset, heading, point.y);
    const found =
      corrector.across(point, away) === "converged" &&
      metric.dot(
        point.y.map((value, i) => value - y[i]),
        away,
      ) > 0;
    return { point, distance: found ? metric.distance(point.y, y) : Infinity };
  };
  // A point is on an arm if the next one in is that much nearer to the branch point.
  let outer = pointAt(NEAR / 4);
  for (let offset = NEAR / 40; offset > SMALLEST_OFFSET; offset /= 10) {
    const inner = pointAt(offset);
    if (outer.distance <= NEAR && inner.distance < outer.distance / 5) return outer.point;
    outer = inner;
  }
  return undefined;
}
