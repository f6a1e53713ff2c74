import type { NodeId } from "@zeroset/expr";
import { MaxPlus } from "./max-plus.js";
import { PointEvaluator } from "./point-evaluator.js";
import type { CheckProblem } from "./problem.js";

/** How many powers of ten the intermediate values of a formula reach at a point. */
export interface Reach {
  /** Above and below 1, which is what overflows. */
  readonly above: number;
  readonly below: number;
  /** From their sizes at the nearest of the formula's own scales, which is what loses digits, whatever the units. */
  readonly offScale: number;
}

/** A value beyond the doubles comes out as about the least or the greatest of them. */
const DOUBLE_DECADES = 300;
const inRange = (decades: number): number => Math.min(Math.max(decades, -DOUBLE_DECADES), DOUBLE_DECADES);

/** Measures how extreme a point is for one formula. */
export class Extremity {
  private readonly evaluator: PointEvaluator;
  /** For each scale, the magnitude of each node that varies. */
  private readonly usual: ReadonlyMap<NodeId, number>[];

  constructor(
    problem: CheckProblem,
    private readonly root: NodeId,
    scales: readonly Float64Array[],
  ) {
    this.evaluator = new PointEvaluator(problem, [root]);
    const magnitudes = new MaxPlus(problem, [root]);
    this.usual = scales.map((scale) => {
      magnitudes.update(magnitudes.varying, scale);
      return new Map(Array.from(magnitudes.varying, (node) => [node, magnitudes.of(node)]));
    });
  }

  at(x: Float64Array): Reach {
    this.evaluator.moveTo(x);
    const sizes = this.evaluator.decades(this.root);
    const largest = (measure: (node: NodeId, decades: number) => number): number =>
      sizes.reduce((most, [node, decades]) => Math.max(most, measure(node, decades) || 0), 0);
    return {
      above: largest((_, decades) => decades),
      below: largest((_, decades) => -decades),
      offScale: Math.min(
        ...this.usual.map((usual) =>
          largest((node, decades) => Math.abs(inRange(decades) - inRange(usual.get(node) ?? decades))),
        ),
      ),
    };
  }
}
