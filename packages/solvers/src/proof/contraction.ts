import { IntervalSystem, addUp, requireProvableSize, type Intervals, type System } from "@zeroset/autodiff";
import {
  checkKeys,
  isList,
  NONE,
  ParsedSystem,
  readPoint,
  type BoundSystem,
  type FlatSystem,
  type Point,
} from "@zeroset/expr";
import { readMap } from "../model/fixed-point-map.js";
import { contractionMessage, type ContractionFailure } from "../messages/proof.js";
import { contains, magnitude, pointBox } from "./boxes.js";
import { readBox, type ExactBox } from "./exact-box.js";
import { PROOF_OPTIONS, bindForProof, exactSystem, faultOf, whyUnprovable } from "./input.js";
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

function componentsOf({ graph, unknowns, equations }: FlatSystem, targets: Int32Array): Component[] {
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

/** A known that the caller gives no interval or start is a constant of the map, and adds nothing to K. */
function bindMap(
  equations: System,
  options: ContractionOptions,
  given: readonly (Point | undefined)[],
): BoundSystem {
  const bind = (holdKnowns: boolean): BoundSystem =>
    bindForProof("checkContraction", equations, { ...options, holdKnowns }, given, MAX_UNKNOWNS);
  const bound = bind(false);
  const { knowns, declarations } = bound.tree;
  const isVaried = (name: string): boolean =>
    declarations.has(name) || (bound.options.given?.includes(name) ?? false);
  return knowns.size === 0 || isList(options.start) || [...knowns.keys()].some(isVaried) ? bound : bind(true);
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

/** The first component that is not shown to stay in the box, if any. */
function findEscape(
  components: readonly Component[],
  domain: ExactBox,
  bound: BoundSystem,
): ContractionFailure[] {
  for (const { g, target, cuts } of components) {
    const [lower, upper] = domain.inner.subarray(2 * target);
    const extreme = (sign: 1 | -1, edge: number): number =>
      sign *
      boundAbove(signedValue(g, sign), domain.outer, cuts, (top, attained) => top <= edge || attained > edge);
    const [least, most] = [extreme(-1, -lower), extreme(1, upper)];
    if (least >= lower && most <= upper) continue;
    const name = bound.unknowns.nameOf(target);
    return [{ reason: "leaves-box", name, reached: least < lower ? least : most, ends: [lower, upper] }];
  }
  return [];
}

/** K, and the hypotheses that are not shown. */
function testHypotheses(
  components: readonly Component[],
  domain: ExactBox,
  bound: BoundSystem,
): { constant: number; failures: ContractionFailure[] } {
  const constants = components.map((component) => lipschitzConstant(component, domain.outer));
  const constant = Math.max(...constants);
  const steepest = constants.indexOf(constant);
  const equation = bound.describeEquation(steepest);
  if (constant === Infinity) {
    const { g } = components[steepest];
    g.linearize(domain.outer);
    return { constant, failures: [{ reason: "fault", equation, fault: faultOf(g, 0) }] };
  }
  const failures = findEscape(components, domain, bound);
  if (!(constant < 1)) failures.push({ reason: "not-contracting", equation, constant });
  return { constant, failures };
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
 * @example
 * const { verdict, constant } = checkContraction("x = cos(x)", { box: { x: [0, 1] } });
 * // "contraction", with K = 0.84
 */
export function checkContraction(equations: System, options: ContractionOptions = {}): ContractionResult {
  checkKeys("checkContraction", options, ["box", "bounds", "start", ...PROOF_OPTIONS]);
  const given = [options.box, options.bounds, options.start];
  const bound = bindMap(equations, options, given);
  const { targets } = readMap(new ParsedSystem(bound.tree), bound.options);
  const flat = exactSystem(bound);
  const domain = readBox(bound, flat, options);
  const start = bound.start.slice();
  if (options.start !== undefined) readPoint(options.start, bound.unknowns, start, "start");

  const warnings = [...bound.warnings];
  const unprovable = whyUnprovable(flat);
  if (unprovable)
    return { verdict: "unknown", constant: Infinity, reason: contractionMessage([unprovable]), warnings };
  const components = componentsOf(flat, targets);
  const { constant, failures } = testHypotheses(components, domain, bound);
  if (failures.length > 0)
    return { verdict: "unknown", constant, reason: contractionMessage(failures), warnings };
  const startsInside = contains(domain.outer, pointBox(start));
  return {
    verdict: "contraction",
    constant,
    ...(startsInside && { firstStep: stepLength(components, start) }),
    warnings,
  };
}
