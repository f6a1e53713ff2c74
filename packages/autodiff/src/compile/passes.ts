import type { NodeId } from "@zeroset/expr";
import { varies, type Block, type Input, type Output, type Program } from "../blocks/program.js";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { createKernel, type Urgency } from "../machine/kernel.js";
import type { Access, Kernel, Store } from "../machine/loop.js";
import { buildTape } from "../machine/tape.js";
import type { LocalPartials } from "./local-partials.js";

// The arguments of every kernel: x, F, a vector that a derivative reads, and the one that it writes.
const X = 0;
const F = 1;
const SEED = 2;
const RESULT = 3;

/** Beyond this many nodes, blocks with few instances wait to be hot before code is generated for them. */
const SMALL_PROGRAM = 400;

type Write = Store & { readonly node: NodeId };

/** Maps what leaves carry (tangents, sizes, errors) to what the roots carry. */
export type Propagation = (
  m: Algebra,
  roots: readonly NodeId[],
  seeds: ReadonlyMap<NodeId, NodeId>,
) => NodeId[];

/** Builds kernels that each make one pass over a program's blocks. */
export class Passes {
  readonly algebra: Algebra;
  private readonly intermediates: Float64Array;
  /** The tangent, adjoint, size or error of each intermediate. */
  private readonly companions: Float64Array;
  private readonly urgency: Urgency;

  constructor(
    private readonly program: Program,
    urgency: Urgency,
    /** 1 if the residuals are themselves first derivatives, else 0. */
    private readonly order: number,
  ) {
    this.urgency = urgency === "now" && program.graph.size > SMALL_PROGRAM ? "when-hot" : urgency;
    this.algebra = new Algebra(program.graph, "guarded");
    this.intermediates = new Float64Array(program.intermediateCount);
    this.companions = new Float64Array(program.intermediateCount);
  }

  /** Writes F. */
  values(): Kernel {
    return this.sequence(this.program.blocks.map((block) => this.loop(block, this.valueWrites(block, true))));
  }

  /** Writes the local partials to the result, and F too if asked. */
  partials({ entries, overlaps }: LocalPartials, withResiduals: boolean): Kernel {
    const loops = this.program.blocks.map((block, k) => {
      const writes = entries[k].map(({ node, at }) => ({
        node,
        array: RESULT,
        at,
        adds: overlaps,
        derivative: this.order + 1,
      }));
      return this.loop(block, [...this.valueWrites(block, withResiduals), ...writes]);
    });
    const clear: Kernel = (_x, _f, _seed, result) => result.fill(0);
    return this.sequence(overlaps ? [clear, ...loops] : loops);
  }

  /** Carries a second quantity up beside the values, into the result. It adds across the terms of a sum. */
  upward(propagate: Propagation, seeded: "from-unknowns" | "unseeded"): Kernel {
    const loops = this.program.blocks.map((block) => {
      const sources = block.inputs.filter(seeded === "from-unknowns" ? varies : ({ from }) => from === "w");
      const loads = new Map(
        sources.map((input, k) => [this.extraLeaf(k), this.companionOf(input.from, input, SEED)]),
      );
      const seeds = new Map(sources.map(({ node }, k) => [node, this.extraLeaf(k)]));
      const carried = propagate(
        this.algebra,
        block.outputs.map(({ node }) => node),
        seeds,
      );
      const writes = block.outputs.map((output, k) => ({
        ...this.companionOf(output.to, output, RESULT),
        node: carried[k],
        adds: output.adds ?? output.to === "w",
        derivative: seeded === "from-unknowns" ? this.order + 1 : 0,
      }));
      return this.loop(block, [...this.valueWrites(block, false), ...writes], { loads, urgency: "when-hot" });
    });
    return this.sequence(loops);
  }

  /** Writes Jᵀ·seed to the result: a pass for the intermediates, then one reverse sweep. */
  adjoints(): Kernel {
    const { blocks } = this.program;
    const ahead = blocks.filter(({ outputs }) => outputs[0].to === "w");
    const back = blocks.toReversed().map((block) => {
      const { inputs, outputs } = block;
      const loads = new Map(
        outputs.map((output, k) => [this.extraLeaf(k), this.companionOf(output.to, output, SEED)]),
      );
      const variables = new Set(inputs.filter(varies).map(({ node }) => node));
      const roots = outputs.map(({ node }) => node);
      const adjoints = reverse(this.algebra, roots, [...loads.keys()], (leaf) => variables.has(leaf));
      const writes = inputs.flatMap((input) => {
        const node = adjoints.get(input.node);
        return node === undefined
          ? []
          : [
              {
                ...this.companionOf(input.from, input, RESULT),
                node,
                adds: true,
                derivative: this.order + 1,
              },
            ];
      });
      return this.loop(block, writes, { loads, backward: true });
    });
    const clear: Kernel = (_x, _f, _seed, result) => result.fill(0);
    return this.sequence([
      clear,
      ...ahead.map((block) => this.loop(block, this.valueWrites(block, false))),
      ...back,
    ]);
  }

  /** A leaf that no template uses. */
  private extraLeaf(k: number): NodeId {
    return this.program.graph.leaf("input", -1 - k);
  }

  private companionOf(space: Input["from"] | Output["to"], { at }: Input | Output, argument: number): Access {
    return { array: space === "w" ? this.companions : argument, at };
  }

  private valueWrites({ outputs }: Block, withResiduals: boolean): Write[] {
    return outputs
      .filter(({ to }) => withResiduals || to === "w")
      .map(({ node, to, at, adds }) => ({
        node,
        array: to === "w" ? this.intermediates : F,
        at,
        adds: adds ?? to === "w",
        derivative: this.order,
      }));
  }

  private loop(
    { count, inputs }: Block,
    stores: readonly Write[],
    { loads = new Map<NodeId, Access>(), backward = false, urgency = this.urgency } = {},
  ): Kernel {
    const arrays = { x: X, w: this.intermediates, shared: this.program.shared };
    for (const { node, from, at } of inputs)
      loads.set(node, { array: typeof from === "string" ? arrays[from] : from, at });
    const tape = buildTape(
      this.program.graph,
      stores.map(({ node }) => node),
    );
    const used = tape.inputs.flatMap(({ leaf }) => loads.get(leaf) ?? []);
    return createKernel(
      { tape, count, loads: used, stores, backward },
      this.urgency === "never" ? "never" : urgency,
    );
  }

  private sequence(loops: readonly Kernel[]): Kernel {
    const { intermediates, companions } = this;
    if (loops.length === 1 && intermediates.length === 0) return loops[0];
    return (x, f, seed, result) => {
      if (intermediates.length > 0) {
        intermediates.fill(0);
        companions.fill(0);
      }
      for (const loop of loops) loop(x, f, seed, result);
    };
  }
}
