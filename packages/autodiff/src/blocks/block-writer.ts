// Written-out formulas as blocks: a loop for a group of one shape, or straight-line code.
import type { NodeId } from "@zeroset/expr";
import { compress, strided, tabulate } from "../machine/index-map.js";
import { INTERMEDIATE, NUMBER, UNKNOWN, resolve, type Formulas } from "./formulas.js";
import type { Block, Input, Output } from "./program.js";
import { isFreeNumber, type Formula, type Group } from "./shapes.js";
import type { TemplateCopier } from "./template.js";

/** Formulas outside any loop, whose every input has one place. */
export interface Written {
  readonly formulas: Formulas;
  /** The position of an input among the unknowns, the intermediates or the shared constants. */
  readonly indexOf: (leaf: NodeId) => number;
}

/** How the values of some formulas are stored. */
export type Destination = Pick<Output, "to" | "adds">;

export class BlockWriter {
  constructor(
    private readonly copier: TemplateCopier,
    private readonly written: Written,
    private readonly destination: Destination,
  ) {}

  straight(list: readonly Formula[]): Block {
    const { copier, written } = this;
    const { roots, leaves } = copier.copy(
      written.formulas,
      list.map(({ node }) => node),
    );
    return {
      count: 1,
      inputs: leaves.map((leaf, k) => ({
        node: copier.into.leaf("input", k),
        from: this.spaceOf(leaf),
        at: strided(written.indexOf(leaf), 0),
      })),
      outputs: list.map((formula, k) => this.output(roots[k], [formula])),
    };
  }

  /** One loop for all the members of a group. */
  loop(group: Group): Block {
    const { into } = this.copier;
    const { formulas } = this.written;
    const { graph, roles, numberAt } = formulas;
    const inputs: Input[] = [];
    const addInput = (from: Input["from"], at: Input["at"]): NodeId => {
      const node = into.leaf("input", inputs.length);
      inputs.push({ node, from, at });
      return node;
    };
    const images = new Map<NodeId, NodeId>();
    let next = 0;
    // This meets the leaves in the order that the sorter did.
    const imageOf = (node: NodeId): NodeId => {
      let image = images.get(node);
      if (image !== undefined) return image;
      let which = 0;
      const operandImage = (unresolved: NodeId): NodeId => {
        const operand = resolve(formulas, unresolved);
        if (!isFreeNumber(formulas, node, which++, operand)) return imageOf(operand);
        const column = this.numberColumn(group, next++);
        return column ? addInput(column, strided(0, 1)) : into.number(numberAt(operand));
      };
      if (roles[node] === NUMBER) image = into.number(numberAt(node));
      else if (roles[node] > NUMBER)
        image = addInput(this.spaceOf(node), compress(this.indexColumn(group, next++)));
      else image = into.rebuild(graph, node, operandImage);
      images.set(node, image);
      return image;
    };
    const root = imageOf(resolve(formulas, group.members[0].node));
    return { count: group.members.length, inputs, outputs: [this.output(root, group.members)] };
  }

  /** Sets the targets to zero, for terms to be added to. */
  zeros(list: readonly Formula[]): Block {
    return { count: list.length, inputs: [], outputs: [this.output(this.copier.into.number(0), list)] };
  }

  private output(root: NodeId, members: readonly Formula[]): Output {
    const node = members[0].isNegated ? this.copier.into.add("neg", root) : root;
    const { to, adds } = this.destination;
    return { to, adds, node, at: tabulate(members.length, (k) => members[k].target) };
  }

  private spaceOf(leaf: NodeId): Input["from"] {
    const role = this.written.formulas.roles[leaf];
    return role === UNKNOWN ? "x" : role === INTERMEDIATE ? "w" : "shared";
  }

  /** The place of leaf number j of each member. */
  private indexColumn({ members, leaves }: Group, j: number): Int32Array {
    const { indexOf } = this.written;
    const column = new Int32Array(members.length);
    const width = (leaves.length / column.length) | 0;
    for (let k = 0; k < column.length; k++) column[k] = indexOf(leaves[k * width + j]);
    return column;
  }

  /** The value of leaf number j of each member, unless they are all the same. */
  private numberColumn({ members, leaves }: Group, j: number): Float64Array | undefined {
    const { numberAt } = this.written.formulas;
    const width = (leaves.length / members.length) | 0;
    let other = j;
    while (other < leaves.length && leaves[other] === leaves[j]) other += width;
    if (other >= leaves.length) return undefined;
    const column = new Float64Array(members.length);
    for (let k = 0; k < column.length; k++) column[k] = numberAt(leaves[k * width + j]);
    return column;
  }
}
