import { Graph, ZerosetError, checkpoint, type NodeId } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import type { SparsityPattern } from "../compile/types.js";
import { IntervalTape, type Step } from "./interval-tape.js";
import { EMPTY, JUMP, KINK, OUTSIDE, POLE } from "./registers.js";
import type { WorkMeter } from "./work-meter.js";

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

/** A part that equations share is differentiated for each of them. This many visits count as one operation. */
const VISITS_PER_OPERATION = 8;

/** The price of copying a node. */
const NODE_WORK = 500;

/** @internal */
export function requireProvableSize(operations: number): void {
  if (operations <= MAX_OPERATIONS) return;
  const message = `A proof takes at most ${MAX_OPERATIONS} operations in the equations and their derivatives.`;
  throw new ZerosetError("limit", message);
}

/** Copies the roots, with e^x as exp(x). */
function copyInto(graph: Graph, from: Graph, roots: readonly NodeId[]): NodeId[] {
  const images = new Map<NodeId, NodeId>();
  const image = (node: NodeId): NodeId => images.get(node) ?? node;
  const nodes = from.postorder(roots);
  requireProvableSize(nodes.length);
  for (const node of nodes) {
    checkpoint(NODE_WORK);
    const isExp = from.op(node) === "pow" && from.op(from.operand(node, 0)) === "e";
    if (isExp) images.set(node, graph.add("exp", image(from.operand(node, 1))));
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
  let visits = 0;
  roots.forEach((root, row) => {
    visits += graph.postorder([root]).length;
    requireProvableSize(visits / VISITS_PER_OPERATION);
    const adjoints = reverse(m, [root], [m.one], (leaf) => columns.has(leaf));
    const found = [...adjoints].map(([leaf, partial]) => ({ column: columns.get(leaf) ?? 0, partial }));
    entries.push(...found.sort((p, q) => p.column - q.column));
    rowStart[row + 1] = entries.length;
    requireProvableSize(graph.size + entries.length);
  });
  const columnIndex = Int32Array.from(entries, ({ column }) => column);
  return { partials: entries.map(({ partial }) => partial), rowStart, columnIndex };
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
  readonly tape: IntervalTape;
  /** The register of each unknown and of each function. */
  readonly inputs: Int32Array;
  readonly outputs: Int32Array;
  /** The steps that the functions need. */
  readonly valueSteps: readonly Step[];
  private readonly slopeSteps: readonly Step[];
  private readonly partials: Int32Array;
  private readonly validRows: Uint8Array;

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

    this.tape = new IntervalTape(graph, [...leaves, ...roots, ...partials]);
    const { outputs, steps } = this.tape;
    this.inputs = outputs.slice(0, leaves.length);
    this.outputs = outputs.slice(leaves.length, leaves.length + roots.length);
    this.partials = outputs.slice(leaves.length + roots.length);
    const lastValue = this.outputs.reduce((last, output) => Math.max(last, output), 0);
    this.valueSteps = steps.filter(({ target }) => target <= lastValue);
    this.slopeSteps = steps.slice(this.valueSteps.length);
  }

  /** The operations in one `linearize`. */
  get operations(): number {
    return this.valueSteps.length + this.slopeSteps.length + this.partials.length;
  }

  get meter(): WorkMeter {
    return this.tape.meter;
  }

  /** Fills `values`. */
  evaluate(box: Intervals): void {
    const { outputs, values } = this;
    const { lo, hi, faults } = this.tape.registers;
    this.enclose(box);
    for (let i = 0; i < outputs.length; i++) {
      const empty = faults[outputs[i]] >= EMPTY;
      values[2 * i] = empty ? -Infinity : lo[outputs[i]];
      values[2 * i + 1] = empty ? Infinity : hi[outputs[i]];
    }
  }

  /** Fills `values` and `slopes`. */
  linearize(box: Intervals): void {
    const { outputs, partials, slopes } = this;
    const { lo, hi, faults } = this.tape.registers;
    const { rowStart } = this.pattern;
    this.evaluate(box);
    this.tape.sweepForward(this.slopeSteps);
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
    const faults = this.tape.registers.faults[this.outputs[row]];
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
    const { tape, inputs, outputs } = this;
    const { registers } = tape;
    const { lo, hi } = registers;
    this.enclose(box);
    for (let i = 0; i < outputs.length; i++) if (!registers.narrow(outputs[i], 0, 0)) return false;
    if (!tape.sweepBackward(this.valueSteps)) return false;
    for (let j = 0; j < inputs.length; j++) {
      box[2 * j] = lo[inputs[j]];
      box[2 * j + 1] = hi[inputs[j]];
    }
    return true;
  }

  private enclose(box: Intervals): void {
    const { inputs } = this;
    const { registers } = this.tape;
    for (let j = 0; j < inputs.length; j++) registers.set(inputs[j], box[2 * j], box[2 * j + 1]);
    this.tape.sweepForward(this.valueSteps);
  }
}
