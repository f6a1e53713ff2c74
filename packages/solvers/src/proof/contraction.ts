import { IntervalSystem, addUp, requireProvableSize, type Intervals, type System } from "@zeroset/autodiff";
import { checkKeys, NONE, ParsedSystem, flattenSystem, readPoint, type BoundSystem } from "@zeroset/expr";
import { readMap } from "../fixed-point/map.js";
import { contains, magnitude, pointBox } from "./boxes.js";
import { FAULT_PHRASES, bindForProof, readBox } from "./input.js";
import { boundAbove, type Bounded } from "./supremum.js";
import type { ContractionOptions, ContractionResult } from "./types.js";

const MAX_UNKNOWNS = 500;

/** The cuts allowed for one bound, and the operations for all of them together. */
const MAX_CUTS = 2000;
const MAX_OPERATIONS = 2e7;

/** K is refined until it is within this share of the truth, and of its distance from 1. */
const SHARPNESS = 0.01;

/** One component g of the map, and the unknown that it defines. */
interface Component {
  readonly g: IntervalSystem;
  readonly target: number;
  readonly cuts: number;
}

function componentsOf(bound: BoundSystem): Component[] {
  const { targets } = readMap(new ParsedSystem(bound.tree), bound.options);
  const { graph, unknowns, equations } = flattenSystem(bound, "substituted");
  const maps: IntervalSystem[] = [];
  let operations = 0;
  for (const { residual, right } of equations) {
    const g = new IntervalSystem(graph, unknowns, [right === NONE ? residual : right]);
    operations += g.operations;
    requireProvableSize(operations);
    maps.push(g);
  }
  const cuts = Math.min(MAX_CUTS, Math.ceil(MAX_OPERATIONS / (operations + unknowns.length ** 2) / 4));
  return maps.map((g, row) => ({ g, target: targets[row], cuts }));
}

/** Σⱼ |∂g/∂xⱼ|, whose supremum is a Lipschitz constant in the maximum norm. */
function slopeSum(g: IntervalSystem): Bounded {
  const unknowns = g.pattern.columnIndex;
  const upperBound = (box: Intervals): number => {
    g.linearize(box);
    return g.hasSlopes(0)
      ? unknowns.reduce((sum, _, at) => addUp(sum, magnitude(g.slopes, at)), 0)
      : Infinity;
  };
  return { unknowns, upperBound };
}

/** sign·g. Where it is monotone in an unknown, its supremum is on one face. */
function signedValue(g: IntervalSystem, sign: 1 | -1): Bounded {
  const unknowns = g.pattern.columnIndex;
  const upperBound = (box: Intervals): number => {
    g.linearize(box);
    for (let at = 0; g.hasSlopes(0) && at < unknowns.length; at++) {
      const j = unknowns[at];
      const slope = g.slopes[2 * at] >= 0 ? sign : g.slopes[2 * at + 1] <= 0 ? -sign : 0;
      if (slope > 0) box[2 * j] = box[2 * j + 1];
      if (slope < 0) box[2 * j + 1] = box[2 * j];
    }
    g.evaluate(box);
    return sign > 0 ? g.values[1] : -g.values[0];
  };
  return { unknowns, upperBound };
}

function lipschitzConstant({ g, cuts }: Component, box: Intervals): number {
  const isSharp = (bound: number, attained: number): boolean =>
    attained === Infinity ||
    bound - attained <= SHARPNESS * Math.min(attained, attained < 1 ? 1 - attained : attained);
  return boundAbove(slopeSum(g), box, cuts, isSharp);
}

/** Why a component was not shown to stay in the box, if it was not. */
function describeEscape({ g, target, cuts }: Component, box: Intervals, name: string): string | undefined {
  const [lower, upper] = box.subarray(2 * target);
  const extreme = (sign: 1 | -1, edge: number): number =>
    sign * boundAbove(signedValue(g, sign), box, cuts, (bound, attained) => bound <= edge || attained > edge);
  const [least, most] = [extreme(-1, -lower), extreme(1, upper)];
  if (least >= lower && most <= upper) return undefined;
  const reached = least < lower ? least : most;
  return `Could not show that G maps the box into itself: "${name}" may reach ${reached}, outside [${lower}, ${upper}].`;
}

function describeSteepness({ g }: Component, constant: number, box: Intervals, equation: string): string {
  if (constant < Infinity) {
    return `Could not show that K < 1: the partials of ${equation} may sum to ${Number(constant.toPrecision(4))} in size.`;
  }
  g.linearize(box);
  const fault = g.faultOf(0);
  const cause = fault === undefined || fault === "kink" ? "may have an infinite slope" : FAULT_PHRASES[fault];
  return `Could not bound the partials: in the box, ${equation} ${cause}.`;
}

/** An upper bound on ‖G(x) − x‖∞. */
function stepLength(components: readonly Component[], x: Float64Array): number {
  const point = pointBox(x);
  return components.reduce((longest, { g, target }) => {
    g.evaluate(point);
    return Math.max(longest, addUp(g.values[1], -x[target]), addUp(x[target], -g.values[0]));
  }, 0);
}

/**
 * Proves the hypotheses of Banach's theorem for x = G(x) in the maximum norm: G maps the box into itself, and
 * ‖G′‖∞ ≤ K < 1 there. G then has one fixed point in the box, and the iteration converges to it from any start.
 */
export function checkContraction(equations: System, options: ContractionOptions = {}): ContractionResult {
  checkKeys("checkContraction", options, ["box", "start", "params", "variables"]);
  const bound = bindForProof(
    "checkContraction",
    equations,
    options,
    [options.box, options.start],
    MAX_UNKNOWNS,
  );
  const components = componentsOf(bound);
  const box = readBox(bound, options.box);
  const start = bound.start.slice();
  if (options.start !== undefined) readPoint(options.start, bound.unknowns, start, "start");

  const constants = components.map((component) => lipschitzConstant(component, box));
  const constant = Math.max(...constants);
  const steepest = constants.indexOf(constant);
  const reasons =
    constant < 1
      ? []
      : [describeSteepness(components[steepest], constant, box, bound.describeEquation(steepest))];
  let escape: string | undefined;
  for (const component of constant < Infinity ? components : []) {
    escape ??= describeEscape(component, box, bound.unknowns.nameOf(component.target));
  }
  if (escape !== undefined) reasons.unshift(escape);
  if (reasons.length > 0) return { verdict: "unknown", constant, reason: reasons.join(" ") };
  const startsInside = contains(box, pointBox(start));
  return {
    verdict: "contraction",
    constant,
    ...(startsInside && { firstStep: stepLength(components, start) }),
  };
}
