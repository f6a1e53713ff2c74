import { PRECEDENCE, formatNode, type NodeId } from "@zeroset/expr";
import { PointEvaluator } from "./point-evaluator.js";
import { KINK } from "../interval/registers.js";
import { Random } from "../random.js";
import { unrounded } from "./digits.js";
import { Evidence } from "./evidence.js";
import { BLUR, allowance, type FunctionClaim } from "./function-claim.js";
import { varyingNodes } from "./breakpoints.js";
import type { Snapshot } from "./misplacement.js";
import type { CheckProblem } from "./problem.js";
import { TestPoints, type Sample } from "./test-points.js";
import { findScales, scaleOf } from "./scales.js";

/** Powers of ten that coordinates span on each side of 1. A function's rounding cannot be seen, so it gets fewer. */
const DECADES = { formulas: 12, code: 6 };
/** A large problem gets fewer points, so that their work in all stays near this many operations. */
const WORK = 2e7;
const MIN_POINTS = 48;
const SNAPSHOTS = 6;
const MAX_BRANCH_WARNINGS = 5;

/** The claim and the derivative, compared at every point. */
export interface Comparison {
  /** How many points were used. */
  readonly points: number;
  /** The scales that the formulas are made for. */
  readonly scales: readonly Float64Array[];
  /** By entry. One that is plainly zero in the system and in the claim is left out. */
  readonly evidence: ReadonlyMap<number, Evidence>;
  readonly snapshots: readonly Snapshot[];
  readonly warnings: readonly string[];
}

/** Notes which way each comparison in the system has fallen. */
class BranchLog {
  private readonly truths: Map<NodeId, Set<number>>;

  constructor(private readonly problem: CheckProblem) {
    const isComparison = (node: NodeId): boolean =>
      problem.graph.operator(node)?.precedence === PRECEDENCE.comparison;
    const comparisons = [...varyingNodes(problem, problem.equations)].filter(isComparison);
    this.truths = new Map(comparisons.map((node) => [node, new Set()]));
  }

  note(evaluator: PointEvaluator): void {
    for (const [node, seen] of this.truths) seen.add(evaluator.value(node));
  }

  warnings(): string[] {
    const oneSided = [...this.truths].filter(([, seen]) => seen.has(0) !== seen.has(1));
    return oneSided.slice(0, MAX_BRANCH_WARNINGS).map(([node, seen]) => {
      const condition = formatNode(this.problem.graph, node);
      return `No point was found where ${condition} is ${String(seen.has(0))}, so that branch is untested.`;
    });
  }
}

function choosePoints(
  problem: CheckProblem,
  evaluator: PointEvaluator,
  isCode: boolean,
): { samples: Sample[]; scales: readonly Float64Array[] } {
  const { at, equations, exact, seed } = problem;
  if (at === undefined) {
    const limit = Math.max(MIN_POINTS, WORK / (1 + evaluator.size + exact.length));
    const { all, own } = findScales(problem, new Random(seed));
    return {
      samples: new TestPoints(problem, all, isCode ? DECADES.code : DECADES.formulas).sample(limit),
      scales: own,
    };
  }
  evaluator.moveTo(at);
  const isSmooth = equations.every((equation) => evaluator.faults(equation) < KINK);
  return { samples: isSmooth ? [{ x: at }] : [], scales: [scaleOf(at)] };
}

/** Compares the claimed formulas, or `code` if the claim is a function, with the derivatives. */
export function compare(problem: CheckProblem, code: FunctionClaim | undefined): Comparison {
  const { equations, exact, claimed, algebra, at } = problem;
  const evaluator = new PointEvaluator(problem, [...equations, ...new Set(exact), ...new Set(claimed)]);
  const { samples, scales } = choosePoints(problem, evaluator, code !== undefined);
  const evidence = new Map<number, Evidence>();
  const snapshots: Snapshot[] = [];
  const branches = new BranchLog(problem);
  for (const sample of samples) {
    evaluator.moveTo(sample.x, code || at ? BLUR : 0);
    branches.note(evaluator);
    const values = code?.at(sample.x);
    const snapshot =
      snapshots.length < SNAPSHOTS
        ? { claimed: new Float64Array(exact.length), exact: new Float64Array(exact.length) }
        : undefined;
    if (snapshot) snapshots.push(snapshot);
    for (let entry = 0; entry < exact.length; entry++) {
      const claimsZero = values ? values[entry] === 0 : claimed[entry] === algebra.zero;
      if (exact[entry] === algebra.zero && claimsZero && !evidence.has(entry)) continue;
      const right = evaluator.read(exact[entry]);
      const rounding = problem.rounding.at(entry) ?? 0;
      const given = values
        ? allowance(values[entry], right)
        : unrounded(evaluator.read(claimed[entry]), rounding, right);
      const record = evidence.get(entry) ?? new Evidence();
      evidence.set(entry, record);
      record.add(sample, right, given, rounding);
      if (snapshot) [snapshot.claimed[entry], snapshot.exact[entry]] = [given.value, right.value];
    }
  }
  code?.requireSomeResult(samples.map(({ x }) => x));
  return { points: samples.length, scales, evidence, snapshots, warnings: at ? [] : branches.warnings() };
}
