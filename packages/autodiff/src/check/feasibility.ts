import type { NodeId } from "@zeroset/expr";
import { JUMP, KINK } from "../interval/registers.js";
import type { Random } from "../random.js";
import { domainOf } from "./breakpoints.js";
import type { LevelSolver } from "./level-solver.js";
import { PointEvaluator } from "./point-evaluator.js";
import type { CheckProblem } from "./problem.js";

const REPAIR_ROUNDS = 40;
/** A repair goes past the end of a domain by up to the violation, and by as little as that over this. */
const OVERSHOOT_RANGE = 100;
/** Each retreat divides the distance to a feasible point by the factor. */
const RETREAT = { times: 12, factor: 8 };

/** Brings points strictly inside the bounds, and to where every equation has a value. */
export class Feasibility {
  private readonly equations: PointEvaluator;

  constructor(
    private readonly problem: CheckProblem,
    private readonly levels: LevelSolver,
    private readonly random: Random,
  ) {
    this.equations = new PointEvaluator(problem, problem.equations);
  }

  isFeasible(x: Float64Array): boolean {
    const { lower, upper, equations } = this.problem;
    this.equations.moveTo(x);
    const isInside = (value: number, j: number): boolean =>
      (lower[j] < value && value < upper[j]) || (value === lower[j] && value === upper[j]);
    return x.every(isInside) && equations.every((equation) => this.equations.isDefined(equation));
  }

  /** Whether the point last tested is on a kink or a jump. */
  get isOnKink(): boolean {
    return this.problem.equations.some((equation) => (this.equations.faults(equation) & (KINK | JUMP)) !== 0);
  }

  /**
   * Moves each argument that is outside its function's domain to a little way inside. The overshoot shrinks
   * with the violation, so that between two close walls the point settles.
   */
  repair(x: Float64Array): boolean {
    const { problem, equations } = this;
    for (let round = 0; round < REPAIR_ROUNDS; round++) {
      if (this.isFeasible(x)) return true;
      const before = x.slice();
      for (const node of this.random.shuffled(this.domainViolations())) {
        const argument = problem.graph.operand(node, 0);
        const [low, high] = domainOf(problem, node) ?? [NaN, NaN];
        const value = equations.value(argument);
        const [end, inward] = value <= low ? [low, 1] : [high, -1];
        const overshoot = Math.min(
          Math.abs(value - end) * OVERSHOOT_RANGE ** -this.random.uniform(),
          (high - low) * this.random.uniform(),
        );
        if (Number.isFinite(end + overshoot)) this.levels.solve(x, argument, end + inward * overshoot);
      }
      if (x.every((value, j) => value === before[j])) break;
    }
    return false;
  }

  /** The operations, in the branches taken, that have no value though their operands do. */
  private domainViolations(): NodeId[] {
    const { equations, problem } = this;
    const { graph } = problem;
    const faultyOperands = (node: NodeId): number => {
      const [a, b, c] = [0, 1, 2].map((which) => !equations.isDefined(graph.operand(node, which)));
      if (graph.op(node) !== "if" || a) return Number(a) + 2 * Number(b);
      return equations.value(graph.operand(node, 0)) === 1 ? 2 * Number(b) : 4 * Number(c);
    };
    const failing = problem.equations.filter((residual) => !equations.isDefined(residual));
    return graph.postorder(failing, faultyOperands).filter((node) => faultyOperands(node) === 0);
  }

  /** A long chain such as x1 < x2 < ... < xn settles slowly under repair, but any sorted point satisfies it. */
  putInOrder(x: Float64Array, drawn: Float64Array): boolean {
    const rising = drawn.toSorted();
    const ordered = [rising, rising.toReversed()].find((candidate) => this.isFeasible(candidate));
    if (ordered) x.set(ordered);
    return ordered !== undefined;
  }

  /** Draws x towards a feasible point, until it is feasible too. */
  retreat(x: Float64Array, anchor: Float64Array | undefined): boolean {
    for (let attempt = 0; anchor && attempt < RETREAT.times; attempt++) {
      x.set(x.map((value, j) => anchor[j] + (value - anchor[j]) / RETREAT.factor));
      if (this.isFeasible(x)) return true;
    }
    return false;
  }
}
