import { Graph, ZerosetError, type NodeId } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import type { SparsityPattern } from "../compile/types.js";
import { buildTape, type Tape } from "../machine/tape.js";
import { encloseConstant } from "./constants.js";
import { EMPTY, JUMP, KINK, OUTSIDE, POLE, RESERVED, Registers } from "./registers.js";
import { ruleFor, type Rule } from "./rules.js";

/**
 * A list of intervals: the lower end of number k at 2k, and the upper end at 2k + 1.
 * @internal
 */
export type Intervals = Float64Array;

/**
 * What may be wrong with a function on a box. "undefined" is certain: it has no value anywhere there.
 * @internal
 */
export type Fault = "undefined" | "domain" | "pole" | "jump" | "kink";

/** The most operations in the functions and their partials. */
const MAX_OPERATIONS = 500_000;

interface Step extends Rule {
  readonly target: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

function requireSmall(operations: number): void {
  if (operations <= MAX_OPERATIONS) return;
  const message = `A proof takes at most ${MAX_OPERATIONS} operations in the equations and their derivatives.`;
  throw new ZerosetError("limit", message);
}

/** Copies the roots, with e^x as exp(x). A decimal that rounds as e does is marked, lest it pass for e. */
function copyInto(graph: Graph, from: Graph, roots: readonly NodeId[]): NodeId[] {
  const images = new Map<NodeId, NodeId>();
  const image = (node: NodeId): NodeId => images.get(node) ?? node;
  const nodes = from.postorder(roots);
  requireSmall(nodes.length);
  for (const node of nodes) {
    const isExp = from.op(node) === "pow" && from.op(from.operand(node, 0)) === "e";
    if (isExp) images.set(node, graph.add("exp", image(from.operand(node, 1))));
    else if (from.literal(node) === Math.E) images.set(node, graph.decimal(from.digits(node)));
    else images.set(node, graph.rebuild(from, node, image));
  }
  return roots.map(image);
}

/** The partials of each root by reverse mode, row by row. */
function differentiate(
  graph: Graph,
  roots: readonly NodeId[],
  columns: ReadonlyMap<NodeId, number>,
): { partials: NodeId[]; rowStart: Int32Array; columnIndex: Int32Array } {
  // The guarded chain rule keeps the faults of a branch that is not taken out of the slopes.
  const m = new Algebra(graph, "guarded");
  const entries: { column: number; partial: NodeId }[] = [];
  const rowStart = new Int32Array(roots.length + 1);
  roots.forEach((root, row) => {
    const adjoints = reverse(m, [root], [m.one], (leaf) => columns.has(leaf));
    const found = [...adjoints].map(([leaf, partial]) => ({ column: columns.get(leaf) ?? 0, partial }));
    entries.push(...found.sort((p, q) => p.column - q.column));
    rowStart[row + 1] = entries.length;
    requireSmall(graph.size + entries.length);
  });
  const columnIndex = Int32Array.from(entries, ({ column }) => column);
  return { partials: entries.map(({ partial }) => partial), rowStart, columnIndex };
}

function placed(register: number): number {
  return register === 0 ? 0 : register + RESERVED;
}

/**
 * Functions of a flat graph and their partials, evaluated over boxes with outward rounding.
 * @internal
 */
export class IntervalSystem {
  readonly pattern: SparsityPattern;
  /** The range of each function over the last box, wherever it has a value. */
  readonly values: Intervals;
  /**
   * After `linearize`, for each entry of the pattern: F(x) − F(y) = A(x − y) for any x and y of the box and
   * some A in here. This holds across kinks, but only for the rows that pass `hasSlopes`.
   */
  readonly slopes: Intervals;
  private readonly validRows: Uint8Array;
  private readonly registers: Registers;
  /** The register of each unknown, function and partial. */
  private readonly inputs: Int32Array;
  private readonly outputs: Int32Array;
  private readonly partials: Int32Array;
  private readonly valueSteps: Step[] = [];
  private readonly slopeSteps: Step[] = [];

  constructor(source: Graph, unknowns: readonly NodeId[], functions: readonly NodeId[]) {
    const graph = new Graph();
    const leaves = copyInto(graph, source, unknowns);
    const roots = copyInto(graph, source, functions);
    const columns = new Map(leaves.map((leaf, column) => [leaf, column]));
    const { partials, rowStart, columnIndex } = differentiate(graph, roots, columns);
    this.pattern = { rows: roots.length, columns: leaves.length, rowStart, columnIndex };
    this.values = new Float64Array(2 * roots.length);
    this.validRows = new Uint8Array(roots.length);
    this.slopes = new Float64Array(2 * partials.length);

    const tape = buildTape(graph, [...leaves, ...roots, ...partials], "exact");
    const outputs = Int32Array.from(tape.outputs, placed);
    this.inputs = outputs.slice(0, leaves.length);
    this.outputs = outputs.slice(leaves.length, leaves.length + roots.length);
    this.partials = outputs.slice(leaves.length + roots.length);
    this.registers = new Registers(tape.constants.length + RESERVED);
    this.load(graph, tape);
  }

  /** The operations in one `linearize`. */
  get operations(): number {
    return this.valueSteps.length + this.slopeSteps.length + this.partials.length;
  }

  /** Fills `values`. */
  evaluate(box: Intervals): void {
    const { outputs, values } = this;
    const { lo, hi, faults } = this.registers;
    this.sweepForward(box);
    for (let i = 0; i < outputs.length; i++) {
      const empty = faults[outputs[i]] >= EMPTY;
      values[2 * i] = empty ? -Infinity : lo[outputs[i]];
      values[2 * i + 1] = empty ? Infinity : hi[outputs[i]];
    }
  }

  /** Fills `values` and `slopes`. */
  linearize(box: Intervals): void {
    const { outputs, partials, slopes } = this;
    const { lo, hi, faults } = this.registers;
    const { rowStart } = this.pattern;
    this.evaluate(box);
    this.run(this.slopeSteps);
    for (let i = 0; i < outputs.length; i++) {
      let valid = faults[outputs[i]] <= KINK;
      for (let at = rowStart[i]; at < rowStart[i + 1]; at++) {
        const partial = partials[at];
        slopes[2 * at] = lo[partial];
        slopes[2 * at + 1] = hi[partial];
        valid &&= faults[partial] < POLE && lo[partial] > -Infinity && hi[partial] < Infinity;
      }
      this.validRows[i] = valid ? 1 : 0;
    }
  }

  /** Whether the last `linearize` showed this function to be continuous, with finite slopes. */
  hasSlopes(row: number): boolean {
    return this.validRows[row] === 1;
  }

  /** The worst fault of a function on the last box. */
  faultOf(row: number): Fault | undefined {
    const faults = this.registers.faults[this.outputs[row]];
    if (faults >= EMPTY) return "undefined";
    if (faults >= OUTSIDE) return "domain";
    if (faults >= POLE) return "pole";
    if (faults >= JUMP) return "jump";
    return faults === KINK ? "kink" : undefined;
  }

  /**
   * Shrinks a box without losing a common zero of the functions: a forward sweep, then a backward one from
   * values of 0. False if the box holds no zero.
   */
  narrow(box: Intervals): boolean {
    const { registers, inputs, outputs, valueSteps } = this;
    const { lo, hi, pending } = registers;
    this.sweepForward(box);
    pending.fill(0);
    for (let i = 0; i < outputs.length; i++) if (!registers.narrow(outputs[i], 0, 0)) return false;
    for (let k = valueSteps.length - 1; k >= 0; k--) {
      const step = valueSteps[k];
      if (pending[step.target] === 1 && !step.narrow(registers, step.target, step.a, step.b, step.c))
        return false;
    }
    for (let j = 0; j < inputs.length; j++) {
      box[2 * j] = lo[inputs[j]];
      box[2 * j + 1] = hi[inputs[j]];
    }
    return true;
  }

  private sweepForward(box: Intervals): void {
    const { inputs, registers } = this;
    for (let j = 0; j < inputs.length; j++) registers.set(inputs[j], box[2 * j], box[2 * j + 1]);
    this.run(this.valueSteps);
  }

  private run(steps: readonly Step[]): void {
    const { registers } = this;
    const { faults } = registers;
    for (let k = 0; k < steps.length; k++) {
      const { enclose, lazy, target, a, b, c } = steps[k];
      const inherited = lazy ? 0 : faults[a] | faults[b];
      faults[target] = inherited >= EMPTY ? EMPTY : inherited | enclose(registers, target, a, b, c);
    }
  }

  /** Encloses the constants once, and lists the steps that depend on an unknown. */
  private load(graph: Graph, tape: Tape): void {
    const { registers } = this;
    const { constant } = registers;
    for (const { leaf, register } of tape.inputs) {
      if (graph.op(leaf) === "symbol") constant[placed(register)] = 0;
      else registers.faults[placed(register)] = encloseConstant(registers, placed(register), graph, leaf);
    }
    const lastValue = this.outputs.reduce((last, output) => Math.max(last, output), 0);
    for (const instruction of tape.instructions) {
      const [target, a, b, c] = [instruction.target, instruction.a, instruction.b, instruction.c].map(placed);
      const { enclose, narrow, lazy } = ruleFor(instruction.op);
      const step = { enclose, narrow, lazy, target, a, b, c };
      constant[target] = constant[a] & constant[b] & constant[c];
      if (constant[target] === 1) this.run([step]);
      else (target <= lastValue ? this.valueSteps : this.slopeSteps).push(step);
    }
  }
}
