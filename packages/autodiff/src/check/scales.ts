// The sizes of the variables at which a formula is meant to be used. A slip in one term of a sum shows only where
// that term is not swamped, so these are where terms balance, as σ¹²/r¹² and σ⁶/r⁶ do at r = σ.
import { PRECEDENCE, type NodeId } from "@zeroset/expr";
import type { Random } from "../random.js";
import { MaxPlus } from "./max-plus.js";
import type { CheckProblem } from "./problem.js";

/** Two nodes that should be of one size. */
type Balance = readonly [NodeId, NodeId];

/** Points around a scale will do for terms that are within this many powers of ten of each other there. A search aims nearer. */
const BALANCED = 2;
const MET = 0.5;
const MAX_SCALES = 12;
const MAX_DECADES = 300;
/** A magnitude has few linear pieces, and a Newton step solves one exactly. */
const NEWTON_STEPS = 6;
/** The nodes that one check may visit for this. */
const BUDGET = 5e5;

const isInRange = (scale: Float64Array): boolean =>
  scale.every((decades) => Math.abs(decades) <= MAX_DECADES);

/** Operators that have no scale of their own. */
const SCALE_FREE = /^(mul|weigh|div|neg|abs|sign|sqrt|cbrt|if|and|or|not|comma)$/;

function balancesAt({ graph, algebra }: CheckProblem, node: NodeId, varying: ReadonlySet<NodeId>): Balance[] {
  const [op, operands] = [graph.op(node), graph.arguments(node)];
  const [a, b] = operands;
  if (
    /^(add|sub|min|max|hypot|atan2|mod)$/.test(op) ||
    graph.operator(node)?.precedence === PRECEDENCE.comparison
  ) {
    return a === b ? [] : [[a, b]];
  }
  if (SCALE_FREE.test(op) || (op === "pow" && !varying.has(b))) return [];
  return operands.filter((operand) => varying.has(operand)).map((operand) => [operand, algebra.one]);
}

/** Finds scales by Kaczmarz's method: each balance in turn moves the magnitudes by the least that meets it. */
class ScaleFinder {
  readonly balances: readonly Balance[];
  readonly varying: ReadonlySet<NodeId>;
  private readonly magnitudes: MaxPlus;
  private spent = 0;

  constructor(private readonly problem: CheckProblem) {
    const { equations, exact, claimed } = problem;
    const { varying } = (this.magnitudes = new MaxPlus(problem, [
      ...new Set([...equations, ...exact, ...claimed, problem.algebra.one]),
    ]));
    this.varying = varying;
    this.balances = [...varying].flatMap((node) => balancesAt(problem, node, varying));
  }

  get isSpent(): boolean {
    return this.spent > BUDGET;
  }

  /** Those of some balances that are far from met at a scale. */
  unmet(balances: readonly Balance[], scale: Float64Array): Balance[] {
    const { magnitudes } = this;
    magnitudes.update(magnitudes.varying, scale);
    this.spent += magnitudes.varying.size;
    return balances.filter((balance) => Math.abs(this.excess(balance)) > BALANCED);
  }

  /** Moves a scale to meet a balance. False if it cannot be met, or the budget is spent. */
  meet(balance: Balance, scale: Float64Array): boolean {
    const { magnitudes } = this;
    const { graph } = this.problem;
    if (this.isSpent) return false;
    const nodes = graph.postorder(balance).filter((node) => magnitudes.varying.has(node));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      this.spent += nodes.length;
      magnitudes.update(nodes, scale);
      const excess = this.excess(balance);
      if (Math.abs(excess) < MET) return true;
      const slopes = magnitudes.slopes(nodes, [
        [balance[0], 1],
        [balance[1], -1],
      ]);
      const length = excess / [...slopes.values()].reduce((sum, slope) => sum + slope * slope, 0);
      if (!(Math.abs(length) < Infinity)) return false;
      for (const [j, slope] of slopes) scale[j] -= length * slope;
    }
    return false;
  }

  /** 0 for a term that is zero, or has no value. */
  private excess([a, b]: Balance): number {
    const excess = this.magnitudes.of(a) - this.magnitudes.of(b);
    return Number.isFinite(excess) ? excess : 0;
  }
}

/** A scale is a power of ten for every variable. */
export interface Scales {
  /** The first is that of 1. */
  readonly all: readonly Float64Array[];
  /** Those that the formula is made for: all of them, less the first if nothing is balanced only there. */
  readonly own: readonly Float64Array[];
}

export function scaleOf(x: Float64Array): Float64Array {
  return x.map((value) => Math.log10(Math.abs(value) || 1));
}

/** Where no terms balance far from 1, a constant factor may still tell the units: 1e10·x is 1 at the scale of x. */
function unitScales(
  { graph, algebra }: CheckProblem,
  finder: ScaleFinder,
  declared: Float64Array,
): Float64Array[] {
  const { varying } = finder;
  const isScaled = (node: NodeId): boolean =>
    /^(mul|div)$/.test(graph.op(node)) && graph.arguments(node).some((operand) => !varying.has(operand));
  const factors = [...varying].filter(isScaled).map((node): Balance => [node, algebra.one]);
  const scale = declared.slice();
  const first = finder.unmet(factors, scale).at(0);
  return first && finder.meet(first, scale) && isInRange(scale) ? [scale] : [];
}

/** Scales such that each balance is about met at one of them. A declared start that is far from 1 is one too. */
export function findScales(problem: CheckProblem, random: Random): Scales {
  const finder = new ScaleFinder(problem);
  const declared = scaleOf(problem.start);
  const scales = [
    declared.map(() => 0),
    ...(declared.some((decades) => Math.abs(decades) > BALANCED) ? [declared] : []),
  ];
  let unmet = scales.reduce((left, scale) => finder.unmet(left, scale), random.shuffled(finder.balances));
  while (unmet.length > 0 && scales.length < MAX_SCALES && !finder.isSpent) {
    const scale = declared.slice();
    // The first goes last, so that it holds. The others bring the rest of the variables to their scales.
    for (const balance of [...finder.unmet(finder.balances, scale), ...unmet.toReversed()]) {
      const trial = scale.slice();
      const isMet = finder.meet(balance, trial);
      if (isMet && isInRange(trial)) scale.set(trial);
    }
    const left = finder.unmet(unmet, scale);
    if (left.length < unmet.length) scales.push(scale);
    unmet = left.filter((balance) => balance !== unmet[0]);
  }
  const others = scales.slice(1);
  const elsewhereUnmet = others.reduce((left, scale) => finder.unmet(left, scale), finder.balances);
  if (others.length === 0) scales.push(...unitScales(problem, finder, declared));
  const isUnitOwn =
    others.length === 0 || finder.unmet(elsewhereUnmet, scales[0]).length < elsewhereUnmet.length;
  return { all: scales, own: isUnitOwn ? scales : others };
}
