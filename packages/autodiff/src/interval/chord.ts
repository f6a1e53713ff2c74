import { Graph, NONE, OPERATORS } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import { forward } from "../calculus/forward.js";
import { IntervalTape, type Step } from "./interval-tape.js";
import { POLE, SPARE, SPARE_2, type Registers } from "./registers.js";
import { down, up } from "./rounding.js";

/**
 * Bounds an operator f, as a function of one operand, by two lines parallel to its chord over [p, q]:
 * f(x) = chord(x) − ½·f″(ξ)·(x − p)(q − x).
 */
export class Chord {
  /** After `fit`: f(x) − slope·x lies in [lo, hi]. */
  readonly band = { slope: NaN, lo: NaN, hi: NaN };
  /** Computes f″ from the two operands. */
  private readonly tape: IntervalTape;

  constructor(
    op: Step["op"],
    private readonly varying: 0 | 1,
  ) {
    const graph = new Graph();
    const m = new Algebra(graph, "guarded");
    const operands = [graph.symbol("a"), graph.symbol("b")];
    const value = graph.add(op, operands[0], OPERATORS[op].arity === 1 ? NONE : operands[1]);
    const seeds = new Map([[operands[varying], m.one]]);
    this.tape = new IntervalTape(graph, [...operands, ...forward(m, forward(m, [value], seeds), seeds)]);
  }

  /** For a step that is smooth over its operands' registers. False if its curvature has no bound there. */
  fit(r: Registers, step: Step): boolean {
    const { tape, band } = this;
    const { registers: inner, outputs } = tape;
    inner.set(outputs[0], r.lo[step.a], r.hi[step.a]);
    inner.set(outputs[1], r.lo[step.b], r.hi[step.b]);
    tape.sweepForward(tape.steps);
    const curvature = outputs[2];
    if (inner.faults[curvature] >= POLE) return false;

    const operand = this.varying === 0 ? step.a : step.b;
    const p = r.lo[operand];
    const q = r.hi[operand];
    if (!(q - p < Infinity)) return false;
    r.set(SPARE, p, p);
    this.apply(r, step, SPARE_2);
    const leastAtP = r.lo[SPARE_2];
    const mostAtP = r.hi[SPARE_2];
    r.set(SPARE, q, q);
    this.apply(r, step, SPARE_2);
    const slope = (r.lo[SPARE_2] - leastAtP) / (q - p);
    const width = up(q - p);
    const sag = up(up(width * width) / 8);
    const least = Math.min(leastAtP - up(slope * p), r.lo[SPARE_2] - up(slope * q));
    const most = Math.max(mostAtP - down(slope * p), r.hi[SPARE_2] - down(slope * q));
    band.slope = slope;
    band.lo = down(down(least) - up(sag * Math.max(inner.hi[curvature], 0)));
    band.hi = up(up(most) + up(sag * Math.max(-inner.lo[curvature], 0)));
    return true;
  }

  /** The step, with SPARE for its varying operand. */
  private apply(r: Registers, { enclose, a, b }: Step, target: number): void {
    if (this.varying === 0) enclose(r, target, SPARE, b, 0);
    else enclose(r, target, a, SPARE, 0);
  }
}
