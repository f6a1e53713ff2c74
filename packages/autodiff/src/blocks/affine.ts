import type { NodeId } from "@zeroset/expr";
import { indexAt } from "../machine/index-map.js";
import { varies, type Program } from "./program.js";

/** 1 for each equation that is certainly affine in the unknowns. */
export function affineRows(program: Program): Uint8Array {
  const { graph, blocks, equationCount, intermediateCount } = program;
  const affine = { f: new Uint8Array(equationCount).fill(1), w: new Uint8Array(intermediateCount).fill(1) };
  for (const { count, inputs, outputs } of blocks) {
    const degrees = new Map<NodeId, number>();
    for (const input of inputs) {
      let isAffine = true;
      for (let k = 0; k < count && input.from === "w"; k++) isAffine &&= affine.w[indexAt(input.at, k)] === 1;
      degrees.set(input.node, isAffine ? Number(varies(input)) : Infinity);
    }
    for (const node of graph.postorder(outputs.map((output) => output.node))) {
      const op = graph.op(node);
      const [a, b, c] = [0, 1, 2].map((which) => degrees.get(graph.operand(node, which)) ?? 0);
      const isLinear = op === "add" || op === "sub" || op === "neg" || (op === "div" && b === 0);
      if (graph.operator(node))
        degrees.set(node, isLinear ? Math.max(a, b) : op === "mul" ? a + b : 2 * (a + b + c));
    }
    for (const { node, to, at } of outputs) {
      for (let k = 0; k < count && (degrees.get(node) ?? 0) > 1; k++) affine[to][indexAt(at, k)] = 0;
    }
  }
  return affine.f;
}
