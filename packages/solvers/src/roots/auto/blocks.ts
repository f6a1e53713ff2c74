import { linearRows, subsystem, type Kernels } from "@zeroset/autodiff";
import { Monitor } from "../../iteration/monitor.js";
import { DISTANT_ROOT } from "../../messages/auto.js";
import type { Problem } from "../../model/problem.js";
import { RootRun, type Details } from "../run.js";
import { triangularBlocks, type Block } from "../triangular.js";
import type { Attempts, Outcomes } from "./attempts.js";
import { isLarge } from "./budget.js";

/** The Newton steps on the whole system, from where the blocks have led. */
const FINAL_STEPS = 20;

/** Whether the system came as text, so that its structure is known. */
export function isText(problem: Problem): problem is Problem & Kernels {
  return problem.system !== undefined;
}

/** Solves a block as a system of its own, with the other unknowns held at x. Writes its best point into x. */
function solveBlock(
  attempts: Attempts,
  part: Problem,
  { columns }: Block,
  x: Float64Array,
): { isSolved: boolean; isDistant: boolean } {
  const { run, budget, context } = attempts;
  const { monitor, naming } = run;
  const { box } = run.iterate;
  const pick = (values: Float64Array): Float64Array => Float64Array.from(columns, (j) => values[j]);
  const partBox = box && { lower: pick(box.lower), upper: pick(box.upper) };
  const signal = {
    get aborted(): boolean {
      return monitor.interruption() !== undefined;
    },
  };
  const inner = new RootRun(part, naming, partBox, new Monitor<Details>({ signal }));
  inner.iterate.begin(pick(x));
  const options = { maxIterations: context.options.maxIterations };
  const isSolved = attempts.solveAfresh({ run: inner, options, handsOver: false }).status === "converged";
  monitor.evaluations += inner.monitor.evaluations;
  if (!isSolved) budget.charge((inner.monitor.iterations * columns.length) / x.length);
  (isSolved ? inner.iterate.at : inner.best)?.x.forEach((value, k) => (x[columns[k]] = value));
  return { isSolved, isDistant: inner.warnings.includes(DISTANT_ROOT) };
}

function areLinear(kernels: Kernels, blocks: readonly Block[]): boolean {
  const isLinear = linearRows(kernels);
  return blocks.every(({ rows }) => rows.every((i) => isLinear?.[i] === 1));
}

/**
 * Solves a block-triangular system one block at a time, so that k hard blocks need k lucky starts one after another
 * and not all at once, and no descent trades an equation that can be met exactly against the rest.
 */
export function* solveByBlocks(attempts: Attempts): Outcomes {
  const { run, budget, intent } = attempts;
  const { problem } = run;
  if (!isText(problem) || budget.iterationsLeft <= 0) return;
  const blocks = triangularBlocks(problem.pattern);
  if (blocks.length < 2) return;
  const x = intent.start.slice();
  let isDistant = false;
  for (const [k, block] of blocks.entries()) {
    const part = subsystem(problem, block.rows, block.columns, x);
    const result = part && solveBlock(attempts, part, block, x);
    isDistant ||= result?.isDistant === true;
    if (result?.isSolved) continue;
    if (attempts.inHand) return;
    // Linear blocks have only one root, so that after them the stages would only repeat the failure.
    if (isLarge(problem.pattern) && areLinear(problem, blocks.slice(0, k))) budget.exhaust();
    break;
  }

  for (const outcome of attempts.polish(x, "blocks", FINAL_STEPS)) {
    if (isDistant && outcome.status === "converged") run.warnings.push(DISTANT_ROOT);
    yield outcome;
  }
}
