import type { SparsityPattern } from "@zeroset/autodiff";
import { Evaluation } from "../../iteration/evaluation.js";
import { Monitor } from "../../iteration/monitor.js";
import type { Problem } from "../../model/problem.js";
import { multiplyTransposed } from "../../linear/sparse-matrix.js";
import { RootRun, type Details } from "../run.js";
import { triangularBlocks, type Block } from "../triangular.js";
import type { Attempts, Outcomes } from "./attempts.js";
import { DISTANT_ROOT } from "../../messages/auto.js";

/** One block of a system as a system of its own, with the other unknowns held at their values in `whole`. */
class BlockProblem implements Problem {
  readonly pattern: SparsityPattern;
  readonly costlyJacobian: boolean | undefined;
  /** Where each of the block's entries is among those of the whole Jacobian. */
  private readonly sources: number[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly block: Block,
    private readonly whole: Evaluation,
  ) {
    const { rowStart, columnIndex } = problem.pattern;
    const local = new Map(block.columns.map((column, j) => [column, j]));
    const starts = [0];
    for (const row of block.rows) {
      for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
        if (local.has(columnIndex[k])) this.sources.push(k);
      starts.push(this.sources.length);
    }
    this.costlyJacobian = problem.costlyJacobian;
    this.pattern = {
      rows: local.size,
      columns: local.size,
      rowStart: Int32Array.from(starts),
      columnIndex: Int32Array.from(this.sources, (k) => local.get(columnIndex[k]) ?? 0),
    };
  }

  residual(x: Float64Array, f: Float64Array): void {
    this.problem.residual(this.place(x), this.whole.f);
    this.readRows(f);
  }

  linearize(x: Float64Array, f: Float64Array, entries: Float64Array): void {
    const { whole, sources } = this;
    this.problem.linearize(this.place(x), whole.f, whole.entries);
    this.readRows(f);
    for (let k = 0; k < entries.length; k++) entries[k] = whole.entries[sources[k]];
  }

  vjp(x: Float64Array, w: Float64Array, out: Float64Array): void {
    const site = new Evaluation(this.pattern);
    this.linearize(x, site.f, site.entries);
    multiplyTransposed(this.pattern, site.entries, w, out);
  }

  termSizes(x: Float64Array, out: Float64Array): void {
    this.problem.termSizes(this.place(x), this.whole.f);
    this.readRows(out);
  }

  roundingErrors(x: Float64Array, out: Float64Array): void {
    this.problem.roundingErrors(this.place(x), this.whole.f);
    this.readRows(out);
  }

  /** Writes the block's unknowns into the whole point, and returns that. */
  place(x: Float64Array): Float64Array {
    const { columns } = this.block;
    for (let j = 0; j < x.length; j++) this.whole.x[columns[j]] = x[j];
    return this.whole.x;
  }

  private readRows(out: Float64Array): void {
    const { rows } = this.block;
    for (let i = 0; i < out.length; i++) out[i] = this.whole.f[rows[i]];
  }
}

/** The Newton steps on the whole system, from where the blocks have led. */
const FINAL_STEPS = 20;

/**
 * Solves a block-triangular system one block at a time, so that k hard blocks need k lucky starts one after another
 * and not all at once, and no descent trades an equation that can be met exactly against the rest.
 */
export function* solveByBlocks(attempts: Attempts): Outcomes {
  const { run, budget, intent, context } = attempts;
  const { problem, monitor, naming } = run;
  const { box } = run.iterate;
  const blocks = triangularBlocks(problem.pattern);
  if (blocks.length < 2 || budget.iterationsLeft <= 0) return;
  const whole = new Evaluation(problem.pattern);
  whole.x.set(intent.start);
  const startResidual = new Float64Array(whole.f.length);
  problem.residual(whole.x, startResidual);
  const { rowStart, columnIndex } = problem.pattern;
  const stillHolds = (i: number): boolean =>
    startResidual[i] === 0 &&
    columnIndex.subarray(rowStart[i], rowStart[i + 1]).every((j) => whole.x[j] === intent.start[j]);
  const signal = {
    get aborted(): boolean {
      return monitor.interruption() !== undefined;
    },
  };
  const options = { maxIterations: context.options.maxIterations };
  let isDistant = false;
  for (const block of blocks) {
    const pick = (values: Float64Array): Float64Array => Float64Array.from(block.columns, (j) => values[j]);
    if (block.rows.every(stillHolds)) continue;
    const part = new BlockProblem(problem, block, whole);
    const inner = new RootRun(
      part,
      naming,
      box && { lower: pick(box.lower), upper: pick(box.upper) },
      new Monitor<Details>({ signal }),
    );
    inner.iterate.begin(pick(intent.start));
    const isSolved = attempts.solveBlock({ run: inner, options, handsOver: false }).status === "converged";
    part.place(isSolved ? inner.iterate.at.x : pick(intent.start));
    monitor.evaluations += inner.monitor.evaluations;
    isDistant ||= inner.warnings.includes(DISTANT_ROOT);
    if (isSolved) continue;
    budget.charge((inner.monitor.iterations * block.rows.length) / problem.pattern.rows);
    if (attempts.inHand) return;
    break;
  }
  for (const outcome of attempts.polish(whole.x, "blocks", FINAL_STEPS)) {
    if (isDistant && outcome.status === "converged") run.warnings.push(DISTANT_ROOT);
    yield outcome;
  }
}
