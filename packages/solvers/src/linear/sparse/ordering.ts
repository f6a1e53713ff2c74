import type { SparsityPattern } from "@zeroset/autodiff";
import { callCompiled } from "../compiled/compiled.js";
import { identityPermutation } from "../permutation.js";
import { assemblyTree, type AssemblyTree } from "./assembly-tree.js";
import { dissect } from "./dissection.js";
import { factorLimit } from "./growth.js";
import { isThickMesh } from "./mesh-section.js";
import { nodeGraph, type Nodes } from "./node-graph.js";

/**
 * The multiplications for each entry of A, and in all, from which fill counts as bad. Measured: multigrid
 * overtakes LDLᵀ about there. Grids pass it from 20³ and 700² points.
 */
const BAD_WORK_PER_ENTRY = 3000;
const BAD_WORK = 3e8;
/** A mesh with s points in its section takes about 10 s³ multiplications (George). Less is assumed, to be safe. */
const SECTION_WORK = 2;

function badWork({ rows, rowStart }: SparsityPattern): number {
  return Math.max(BAD_WORK, BAD_WORK_PER_ENTRY * rowStart[rows]);
}

/** The minimum degree order, unless it fills badly. */
export function cheapOrder(pattern: SparsityPattern): AssemblyTree | undefined {
  const maxWork = badWork(pattern);
  if (isThickMesh(pattern, Math.cbrt(maxWork / SECTION_WORK))) return undefined;
  return order(pattern, singleNodes(pattern), maxWork);
}

/** Minimum degree, or where that fills badly, the better of it and nested dissection. */
export function bestOrder(pattern: SparsityPattern, nodes = singleNodes(pattern)): AssemblyTree {
  const plain = order(pattern, nodes, Infinity);
  if (plain && plain.work <= badWork(pattern)) return plain;
  const best = order(pattern, nodes, plain?.work ?? Infinity, dissect(nodeGraph(pattern, nodes))) ?? plain;
  if (!best) throw factorLimit();
  return best;
}

function singleNodes({ rows }: SparsityPattern): Nodes {
  return { count: rows, nodeOf: identityPermutation(rows) };
}

function order(
  pattern: SparsityPattern,
  nodes: Nodes,
  maxWork: number,
  rank: Uint8Array = new Uint8Array(nodes.count),
): AssemblyTree | undefined {
  const size = 3 * pattern.columnIndex.length + 16 * pattern.rows;
  return callCompiled("assemblyTree", assemblyTree, size, pattern, nodes, maxWork, rank);
}
