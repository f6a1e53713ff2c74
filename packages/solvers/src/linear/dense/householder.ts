import { isSafeSquare, norm } from "../vector.js";
import type { DenseKernels } from "./kernels.js";

/** Dividing by a smaller norm could overflow. */
const NEGLIGIBLE = 1e-305;

// A reflector is H = I − tau v vᵀ with v = (1, tail). The vectors that it acts on are given as a head
// element and a tail, which need not be adjacent in the heap.

/** The Euclidean norm of `length` numbers at x. */
export function heapNorm(kernels: DenseKernels, length: number, x: number): number {
  const square = kernels.dot(length, x, x);
  return isSafeSquare(square) ? Math.sqrt(square) : norm(kernels.heap, x, x + length);
}

/** Finds the H that takes (head, tail) to (beta, 0). Stores beta and the tail of v in place; returns tau. */
export function makeReflector(kernels: DenseKernels, length: number, head: number, tail: number): number {
  const { heap } = kernels;
  const tailNorm = heapNorm(kernels, length, tail);
  if (tailNorm < NEGLIGIBLE) return 0;
  const alpha = heap[head];
  const square = alpha * alpha + tailNorm * tailNorm;
  const size = isSafeSquare(square) ? Math.sqrt(square) : Math.hypot(alpha, tailNorm);
  const beta = alpha > 0 ? -size : size;
  kernels.scale(length, 1 / (alpha - beta), tail);
  heap[head] = beta;
  return (beta - alpha) / beta;
}

/** Applies the reflector whose tail is at v to the vector (head, tail). */
export function reflect(
  kernels: DenseKernels,
  length: number,
  tau: number,
  v: number,
  head: number,
  tail: number,
): void {
  const weight = tau * (kernels.heap[head] + kernels.dot(length, v, tail));
  kernels.heap[head] -= weight;
  kernels.axpy(length, -weight, v, tail);
}
