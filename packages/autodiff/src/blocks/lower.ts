import {
  Graph,
  LIMITS,
  ONCE,
  checkpoint,
  instancesIn,
  positionsOver,
  repeatEach,
  restrict,
  valuesOver,
} from "@zeroset/expr";
import type { BoundSystem, Domain, EquationFamily, NodeId } from "@zeroset/expr";
import { compress, consecutive, strided, tabulate, type IndexMap } from "../machine/index-map.js";
import { Constants } from "./constants.js";
import { CONSTANT, INTERMEDIATE, formulasOf, rolesOf } from "./formulas.js";
import { groupByShape } from "./grouping.js";
import { classify, type InstanceClass, type Instances } from "./instances.js";
import type { Block, Input, Output, Program } from "./program.js";
import { TemplateCopier } from "./template.js";

/** The time to place a leaf, in rough nanoseconds. */
const WORK_PER_LEAF = 500;

/** Turns a system into blocks. No loop is written out: a `for`, and the terms of a sum, stay one template. */
export function lower(
  system: BoundSystem,
  equations: readonly EquationFamily[] = system.equations,
): { program: Program; constants: Constants } {
  const lowering = new Lowering(system);
  lowering.addWrittenEquations(equations.filter(({ domain }) => domain.indices.length === 0));
  let equationCount = 0;
  for (const { equation, domain, firstRow } of equations) {
    equationCount += domain.count;
    if (domain.indices.length === 0) continue;
    lowering.addFamily(equation.residual, { domain, targets: consecutive(firstRow, domain.count) }, "f");
  }
  const { graph, blocks, intermediateCount, constants } = lowering;
  const unknownCount = system.unknowns.count;
  return {
    program: { graph, blocks, unknownCount, equationCount, intermediateCount, shared: constants.shared },
    constants,
  };
}

class Lowering {
  readonly graph = new Graph();
  readonly blocks: Block[] = [];
  readonly constants: Constants;
  intermediateCount = 0;
  readonly roles: Uint8Array;
  readonly copier: TemplateCopier;
  private termCount = 0;
  /** For a sum or product, the intermediate that holds it at each value of its free indices. */
  private readonly sharedReductions = new Map<NodeId, Map<number | string, number>>();

  constructor(readonly system: BoundSystem) {
    this.roles = rolesOf(system);
    this.copier = new TemplateCopier(this.roles.length, this.graph);
    this.constants = new Constants(system);
    if (system.dependence.calls.length > 0) this.graph.callables = system.callables;
  }

  /** The equations outside any `for`. They share subexpressions, or where they are many, loops. */
  addWrittenEquations(written: readonly EquationFamily[]): void {
    const { system, roles } = this;
    if (written.length === 0) return;
    const truthOf = (condition: NodeId): boolean | undefined => {
      const value = system.evaluator.result(condition);
      return Number.isNaN(value) ? undefined : value === 1;
    };
    const formulas = formulasOf(system, roles, {
      truthOf,
      meet: (element) => system.evaluator.result(element),
    });
    const indices = new Array<number | undefined>(roles.length);
    const indexOf = (leaf: NodeId): number => (indices[leaf] ??= this.place(leaf, ONCE).at.base);
    const equations = written.map(({ equation, firstRow }) => ({
      node: equation.residual,
      target: firstRow,
      isNegated: false,
    }));
    const blocks = groupByShape(this.copier, { formulas, indexOf }, equations, () => this.allocate(1));
    for (const block of blocks) this.blocks.push(block);
  }

  addFamily(root: NodeId, all: Instances, to: Output["to"]): void {
    if (all.domain.count === 0) return;
    for (const part of classify(this, root, all)) {
      const { instances, template } = part;
      const inputs = this.inputsOf(part);
      const outputs = [{ node: template.roots[0], to, at: instances.targets }];
      this.blocks.push({ count: instances.domain.count, inputs, outputs });
    }
  }

  private inputsOf({ instances: { domain }, template, aliases }: InstanceClass): Input[] {
    for (const element of aliases) valuesOver(this.system, element, this.isFixed(element) ? ONCE : domain);
    return template.leaves.map((leaf, k) => ({
      node: this.graph.leaf("input", k),
      ...this.place(leaf, domain),
    }));
  }

  /** Where the instances of a domain find a leaf's value. */
  private place(leaf: NodeId, domain: Domain): Pick<Input, "from" | "at"> {
    const { system, roles } = this;
    checkpoint(WORK_PER_LEAF);
    if (roles[leaf] === CONSTANT) return this.constants.place(leaf, domain);
    if (roles[leaf] === INTERMEDIATE) return { from: "w", at: this.demand(leaf, domain) };
    const at = this.isFixed(leaf)
      ? strided(system.positionOf(leaf), 0)
      : compress(positionsOver(system, leaf, domain));
    return { from: "x", at };
  }

  private isFixed(node: NodeId): boolean {
    return this.system.graph.freeIndices(node).length === 0;
  }

  /** The intermediate of a sum or product for each instance. Instances that need the same one share it. */
  private demand(reduction: NodeId, domain: Domain): IndexMap {
    const free = this.system.graph.freeIndices(reduction);
    const first = this.intermediateCount;
    if (free.length > 0 && free.length === domain.indices.length) {
      this.addReduction(reduction, domain);
      return consecutive(first, domain.count);
    }
    const known = this.sharedReductions.get(reduction) ?? new Map<number | string, number>();
    this.sharedReductions.set(reduction, known);
    const columns = free.map((index) => domain.values[domain.indices.indexOf(index)]);
    const fresh: number[] = [];
    const slots = tabulate(free.length === 0 ? 1 : domain.count, (k) => {
      const key = columns.length === 1 ? columns[0][k] : columns.map((column) => column[k]).join();
      const slot = known.get(key) ?? first + fresh.push(k) - 1;
      known.set(key, slot);
      return slot;
    });
    if (fresh.length > 0)
      this.addReduction(
        reduction,
        restrict(domain, fresh, (index) => free.includes(index)),
      );
    return slots;
  }

  /** Computes a sum or product for each outer instance, into the next free intermediates. */
  private addReduction(reduction: NodeId, outer: Domain): void {
    const { graph, evaluator } = this.system;
    const results = this.allocate(outer.count);
    const { range, term: body } = evaluator.partsOf(reduction);
    const refusal = `The sums and products have more than ${LIMITS.terms} terms.`;
    const { domain, starts } = instancesIn(this.system, outer, range, LIMITS.terms - this.termCount, refusal);
    this.termCount += domain.count;
    if (graph.op(reduction) === "sum") {
      const slots = repeatEach(
        new Int32Array(outer.count).map((_, k) => results + k),
        starts,
      );
      this.addFamily(body, { domain, targets: compress(slots) }, "w");
    } else {
      const factors = this.allocate(domain.count);
      this.addFamily(body, { domain, targets: consecutive(factors, domain.count) }, "w");
      this.addRunningProducts(results, factors, starts);
    }
  }

  /** A product is a chain, p[j] = p[j − 1]·factor[j], so its derivative needs no division by a factor. */
  private addRunningProducts(results: number, factors: number, starts: Int32Array): void {
    const { graph } = this;
    const productCount = starts.length - 1;
    const count = starts[productCount];
    const links = this.allocate(count + productCount);
    // Product k has links from starts[k] + k, which is 1, to starts[k + 1] + k, which is its result.
    const link = (k: number, j: number): number => (j === starts[k + 1] ? results + k : links + j + k);
    const ones = tabulate(productCount, (k) => link(k, starts[k]));
    this.blocks.push({
      count: productCount,
      inputs: [],
      outputs: [{ node: graph.number(1), to: "w", at: ones }],
    });
    if (count === 0) return;
    const owners = repeatEach(
      new Int32Array(productCount).map((_, k) => k),
      starts,
    );
    const inputs: Input[] = [
      { node: graph.leaf("input", 0), from: "w", at: tabulate(count, (j) => link(owners[j], j)) },
      { node: graph.leaf("input", 1), from: "w", at: consecutive(factors, count) },
    ];
    const node = graph.add("mul", inputs[0].node, inputs[1].node);
    this.blocks.push({
      count,
      inputs,
      outputs: [{ node, to: "w", at: tabulate(count, (j) => link(owners[j], j + 1)) }],
    });
  }

  private allocate(count: number): number {
    return (this.intermediateCount += count) - count;
  }
}
