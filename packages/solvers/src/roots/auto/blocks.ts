import type { SparsityPattern } from "@zeroset/autodiff";
import { Evaluation } from "../../iteration/evaluation.js";
import { Monitor } from "../../iteration/monitor.js";
import type { Problem } from "../../model/problem.js";
import type { RootOutcome } from "../outcomes.js";
import { multiplyTransposed } from "../../linear/sparse-matrix.js";
import type { Context } from "../methods/method.js";
import { RootRun, type Details } from "../run.js";
import type { Block } from "../triangular.js";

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

/**
 * Solves a block-triangular system one block at a time, by `solveBlock`, so that k hard blocks need k lucky
 * starts one after another and not all at once. Returns the point reached when the blocks or the evaluations
 * run out, or a block fails.
 */
export function solveByBlocks(
  run: RootRun,
  blocks: readonly Block[],
  start: Float64Array,
  maxEvaluations: number,
  solveBlock: (context: Context) => RootOutcome,
): Float64Array {
  const { problem, monitor, naming } = run;
  const { box } = run.iterate;
  const whole = new Evaluation(problem.pattern);
  whole.x.set(start);
  const lastEvaluation = monitor.evaluations + maxEvaluations;
  const signal = {
    get aborted(): boolean {
      return monitor.interruption() !== undefined;
    },
  };
  for (const block of blocks) {
    const pick = (values: Float64Array): Float64Array => Float64Array.from(block.columns, (j) => values[j]);
    const part = new BlockProblem(problem, block, whole);
    const partBox = box && { lower: pick(box.lower), upper: pick(box.upper) };
    const inner = new RootRun(part, naming, partBox, new Monitor<Details>({ signal }));
    inner.iterate.begin(pick(start));
    const isSolved =
      solveBlock({ run: inner, options: {}, handsOver: false }).status ===
      "converged";
    part.place(isSolved ? inner.iterate.at.x : pick(start));
    monitor.evaluations += inner.monitor.evaluations;
    if (!isSolved || monitor.evaluations > lastEvaluation) break;
  }
  return whole.x;
}
