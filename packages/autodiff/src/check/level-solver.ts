import type { NodeId } from "@zeroset/expr";
import { reverse } from "../calculus/reverse.js";
import { numericFunction } from "../machine/interpreter.js";
import { symbolsUnder } from "../symbolic/derivative.js";
import { unlessRefused } from "./calls.js";
import type { CheckProblem } from "./problem.js";

/** A node g as a function of the few variables that it uses. */
interface LevelFunction {
  readonly positions: readonly number[];
  /** g, then its slope along each of `positions`. */
  readonly measure: (x: Float64Array) => number[];
  readonly cost: number;
}

const MAX_ITERATIONS = 100;
/** A target need only be met roughly, and one of 0 to within the rounding of the node. */
const ARRIVED = { ofTarget: 1e-3, ofReach: 1e-13 };
/** A few times x. */
const MODEST_STEP = 4;
/** A step that would cross a bound leaves this share of the way to it. */
const WALL_SHARE = 1 / 16;
const LEAST_PROGRESS = 0.05;
/** After this many steps that gain less than that share, the target is taken to be out of reach from here. */
const MAX_STALLS = 4;
/** The shares of a Newton step to try. They fall ever faster, since an exponential can overshoot by 1e100. */
const STEP_SHARES = [1, 0.5, 0.2, 0.05, 1e-2, 1e-3, 1e-5, 1e-8, 1e-12];
/** A variable that has run into a bound this often is held still, so that the others take over. */
const MAX_BLOCKS = 3;
/** Operations to spend on these solves in one check. */
const BUDGET = 2e8;

function largest(values: readonly number[], least: number): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), least);
}

/** Moves points until a subexpression takes a wanted value, by damped Newton steps of least norm. */
export class LevelSolver {
  private readonly functions = new Map<NodeId, LevelFunction>();
  private spent = 0;

  constructor(private readonly problem: CheckProblem) {}

  /**
   * Moves x, inside the bounds, towards node = target. If it gets there, returns Σ |xⱼ ∂g/∂xⱼ|: how far the node
   * moves when x changes by its own size.
   */
  solve(x: Float64Array, node: NodeId, target: number): number | undefined {
    if (this.spent > BUDGET) return undefined;
    const g = this.functionFor(node);
    const blocks = g.positions.map(() => 0);
    let [last, stalls] = [NaN, 0];
    for (let iteration = 0; iteration < MAX_ITERATIONS && stalls < MAX_STALLS; iteration++) {
      const measured = this.measure(g, x);
      const value = measured[0];
      const slopes = measured.slice(1);
      if (Math.abs(value - last) < LEAST_PROGRESS * Math.min(Math.abs(last), Math.abs(target - last)))
        stalls++;
      last = value;
      const reach = slopes.reduce((sum, slope, k) => sum + Math.abs(slope * x[g.positions[k]]), 0);
      if (Math.abs(value - target) <= ARRIVED.ofReach * reach + ARRIVED.ofTarget * Math.abs(target))
        return reach;
      const free = slopes.map((slope, k) => (blocks[k] < MAX_BLOCKS || slopes.length === 1 ? slope : 0));
      if (!this.step(x, g, free, { value, target }, blocks)) break;
    }
    return undefined;
  }

  /** Returns whether some share of the step came nearer to the target. */
  private step(
    x: Float64Array,
    g: LevelFunction,
    slopes: readonly number[],
    { value, target }: { value: number; target: number },
    blocks: number[],
  ): boolean {
    const { lower, upper } = this.problem;
    const { positions } = g;
    const steepest = largest(slopes, 0);
    const norm = steepest * Math.sqrt(slopes.reduce((sum, slope) => sum + (slope / steepest) ** 2, 0));
    const length = (target - value) / norm;
    if (Number.isNaN(length)) return false;
    const from = positions.map((position) => x[position]);
    // A step far longer than x itself is tried in full, and then cut down to a few times x.
    const modest = (MODEST_STEP * largest(from, 1)) / Math.abs(length);
    const shares = modest < 1 ? [1, ...STEP_SHARES.map((share) => share * modest)] : STEP_SHARES;
    for (const share of shares) {
      positions.forEach((position, k) => {
        const wanted = from[k] + share * length * (slopes[k] / norm);
        const wall = Math.min(Math.max(wanted, lower[position]), upper[position]);
        x[position] = wall === wanted ? wanted : wall + (from[k] - wall) * WALL_SHARE;
        if (wall !== wanted && share === 1) blocks[k]++;
      });
      const reached = this.measure(g, x)[0];
      // Beside a huge target, progress shows only in the value itself.
      const isBetween = (reached - value) * (target - reached) > 0;
      if (isBetween || Math.abs(reached - target) < Math.abs(value - target)) return true;
    }
    positions.forEach((position, k) => (x[position] = from[k]));
    return false;
  }

  private measure(g: LevelFunction, x: Float64Array): number[] {
    this.spent += g.cost;
    return g.measure(x);
  }

  private functionFor(node: NodeId): LevelFunction {
    const known = this.functions.get(node);
    if (known) return known;
    const { graph, algebra, positions } = this.problem;
    const adjoints = reverse(algebra, [node], [algebra.one], (leaf) => positions.has(leaf));
    const outputs = [node, ...adjoints.values()];
    const g = {
      positions: [...adjoints.keys()].map((leaf) => positions.get(leaf) ?? 0),
      measure: functionOfPoint(this.problem, outputs),
      cost: 50 + graph.postorder(outputs).length,
    };
    this.spent += 100 * g.cost;
    this.functions.set(node, g);
    return g;
  }
}

/** Nodes of the problem's graph as a function of x, in doubles. */
function functionOfPoint(problem: CheckProblem, outputs: readonly NodeId[]): (x: Float64Array) => number[] {
  const { graph, positions, paramValue } = problem;
  const symbols = symbolsUnder(graph, outputs);
  const evaluate = numericFunction(graph, symbols, outputs);
  const places = symbols.map((symbol) => positions.get(symbol) ?? -1);
  const values = symbols.map((symbol, k) => (places[k] < 0 ? paramValue(graph.name(symbol)) : 0));
  const nowhere = outputs.map(() => NaN);
  return (x) =>
    unlessRefused(() => evaluate(places.map((place, k) => (place < 0 ? values[k] : x[place]))), nowhere);
}
