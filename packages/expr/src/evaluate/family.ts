import type { Evaluator } from "./evaluator.js";
import type { NodeId } from "../graph/graph.js";
import { elementName } from "../syntax/names.js";
import type { Source } from "../syntax/source.js";
import type { Declaration } from "../syntax/tree.js";

/** The elements of a declared name, numbered with the last subscript running fastest. A plain name has one. */
export class Family {
  readonly count: number;
  private readonly firsts: number[];
  readonly lengths: number[];

  constructor(
    readonly declaration: Declaration,
    evaluator: Evaluator,
  ) {
    const { ranges } = declaration;
    this.firsts = ranges.map(({ from }) => evaluator.integer(from));
    this.lengths = ranges.map(({ to }, k) => Math.max(evaluator.integer(to) - this.firsts[k] + 1, 0));
    this.count = this.lengths.reduce((product, length) => product * length, 1);
  }

  /** The number of an element, or -1 if it is out of range. */
  offsetOf(subscripts: readonly number[]): number {
    const { firsts, lengths } = this;
    let offset = 0;
    for (let k = 0; k < lengths.length; k++) {
      const along = subscripts[k] - firsts[k];
      if (!(along >= 0 && along < lengths[k])) return -1;
      offset = offset * lengths[k] + along;
    }
    return subscripts.length === lengths.length ? offset : -1;
  }

  /** `offsetOf` for many elements, with a column for each subscript. False unless all are whole and in range. */
  offsetsOf(subscripts: readonly Float64Array[], offsets: Float64Array): boolean {
    offsets.fill(0);
    return subscripts.every((column, axis) => {
      const [first, length] = [this.firsts[axis], this.lengths[axis]];
      for (let k = 0; k < offsets.length; k++) {
        const along = column[k] - first;
        if ((along | 0) !== along || along < 0 || along >= length) return false;
        offsets[k] = offsets[k] * length + along;
      }
      return true;
    });
  }

  /** As `offsetOf`, for an element in the text, where being out of range is an error. */
  checkedOffset(element: NodeId, subscripts: readonly number[], evaluator: Evaluator): number {
    const offset = this.offsetOf(subscripts);
    if (offset >= 0) return offset;
    const { graph } = evaluator;
    const problem = `${elementName(this.declaration.name, subscripts)} is out of range${evaluator.when(element)}`;
    // Where data gives the subscript, the slip is in the data.
    const first = graph.operand(graph.operand(element, 0), 0);
    const origin =
      graph.op(first) === "element" ? elementName(graph.name(first), evaluator.subscripts(first)) : "";
    const cause = origin && `, as ${origin} is ${evaluator.result(first)}`;
    throw evaluator.error("index", `${problem}${cause}: the declaration is ${this.describe()}.`, element);
  }

  /** Refuses a list of another shape. */
  requireShape(shape: readonly number[], source: Source): void {
    const { name, position } = this.declaration;
    if (shape.join() === this.lengths.join()) return;
    const counts = `${shape.join(" by ")} value${shape.join() === "1" ? "" : "s"}, but ${this.describe()} needs ${this.lengths.join(" by ")}`;
    throw source.error("shape", `"${name}" has ${counts}.`, position);
  }

  /** The node for the default or start of one element, with the declaration's own indices set to it. Or NONE. */
  valueAt(evaluator: Evaluator, offset: number): NodeId {
    const { items, value } = this.declaration;
    this.enter(evaluator, offset);
    return items ? items.nodes[offset] : value;
  }

  nameOf(offset: number): string {
    const { name, ranges } = this.declaration;
    return ranges.length === 0
      ? name
      : elementName(
          name,
          ranges.map((_, k) => this.subscript(offset, k)),
        );
  }

  /** Gives the declaration's own indices their values at one element. */
  enter(evaluator: Evaluator, offset: number): void {
    const { ranges } = this.declaration;
    for (let k = 0; k < ranges.length; k++) evaluator.indices[ranges[k].index] = this.subscript(offset, k);
  }

  private describe(): string {
    const ranges = this.firsts.map((first, k) => `${first}..${first + this.lengths[k] - 1}`);
    return `${this.declaration.name}[${ranges.join(", ")}]`;
  }

  private subscript(offset: number, axis: number): number {
    let stride = 1;
    for (let k = axis + 1; k < this.lengths.length; k++) stride *= this.lengths[k];
    return this.firsts[axis] + (Math.floor(offset / stride) % this.lengths[axis]);
  }
}
