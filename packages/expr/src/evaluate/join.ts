// A filter such as `from[k] == i` is met by looking k up, so that a loop over the nodes of a network, with a sum
// over its edges inside, costs the edges and not nodes times edges.
import { ZerosetError } from "../error.js";
import type { NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import type { Range } from "../syntax/tree.js";
import type { Evaluator } from "./evaluator.js";

/** The values of a range's index, ascending, that may pass its filter at the present values of the outer indices. */
export type Join = () => readonly number[];

/** Each operand of a longer `or` would need a table of its own. */
const DEEPEST_CONDITION = 8;

/** Undefined unless the filter equates something of the index alone with something of the outer indices. */
export function joinFor(evaluator: Evaluator, range: Range, condition: NodeId, depth = 0): Join | undefined {
  const { graph } = evaluator;
  const op = graph.op(condition);
  const [a, b] = [graph.operand(condition, 0), graph.operand(condition, 1)];
  if (op === "eq") return lookUp(evaluator, range, a, b) ?? lookUp(evaluator, range, b, a);
  if ((op !== "and" && op !== "or") || depth > DEEPEST_CONDITION) return undefined;
  const first = joinFor(evaluator, range, a, depth + 1);
  if (op === "and") return first ?? joinFor(evaluator, range, b, depth + 1);
  const second = first && joinFor(evaluator, range, b, depth + 1);
  return second && (() => [...new Set([...first(), ...second()])].sort((j, k) => j - k));
}

function lookUp(
  evaluator: Evaluator,
  { index, from, to }: Range,
  key: NodeId,
  wanted: NodeId,
): Join | undefined {
  const { graph } = evaluator;
  const isFixed = (node: NodeId): boolean => graph.freeIndices(node).length === 0;
  const isOfIndex = graph.freeIndices(key).join() === `${index}`;
  if (!isOfIndex || isFixed(wanted) || graph.freeIndices(wanted).includes(index)) return undefined;
  if (!isFixed(from) || !isFixed(to)) return undefined;
  const [first, last] = [evaluator.integer(from), evaluator.integer(to)];
  if (last - first >= LIMITS.unknowns) return undefined;
  const count = Math.max(last - first + 1, 0);
  const keys = unlessOutOfRange(() => evaluator.valuesAlong(key, index, first, count));
  if (!keys?.every(Number.isInteger)) return undefined;
  const valuesByKey = new Map<number, number[]>();
  for (let k = 0; k < count; k++)
    if (!valuesByKey.get(keys[k])?.push(first + k)) valuesByKey.set(keys[k], [first + k]);
  const isIndex = graph.op(wanted) === "index";
  const evaluateWanted = (): number => evaluator.result(wanted);
  return () => {
    const found = isIndex
      ? evaluator.indices[graph.payload(wanted)]
      : (unlessOutOfRange(evaluateWanted) ?? NaN);
    return Number.isInteger(found) ? (valuesByKey.get(found) ?? []) : Array.from(keys, (_, k) => first + k);
  };
}

/** Another part of the filter may be there to keep a subscript in range, as in `k > 1 and c[k - 1] == i`. */
function unlessOutOfRange<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof ZerosetError && error.code === "index") return undefined;
    throw error;
  }
}
