// The equations of a network or a reaction scheme differ in shape, but their terms are of only a few.
import { NONE, checkpoint, type NodeId } from "@zeroset/expr";
import type { Written } from "./block-writer.js";
import { INTERMEDIATE, NUMBER, OPERATOR, resolve, type Formulas } from "./formulas.js";
import type { Formula } from "./shapes.js";

/** The time to split off a term, in rough nanoseconds. */
const WORK_PER_TERM = 50;

function isSum({ graph, roles }: Formulas, node: NodeId): boolean {
  const op = graph.op(node);
  return (op === "add" || op === "sub") && roles[node] === OPERATOR;
}

/** The signed terms of some formulas. A sum that has been met before stays one term, so that none is repeated. */
export function splitTerms(formulas: Formulas, sums: readonly Formula[]): Formula[] {
  const { graph, roles } = formulas;
  const terms: Formula[] = [];
  const opened = new Uint8Array(roles.length);
  // A complemented node is subtracted.
  const stack: NodeId[] = [];
  for (let k = 0; k < sums.length; k++) {
    const { node: root, target } = sums[k];
    for (let signed: NodeId | undefined = root; signed !== undefined; signed = stack.pop()) {
      checkpoint(WORK_PER_TERM);
      const isNegated = signed < 0;
      const node = resolve(formulas, isNegated ? ~signed : signed);
      if (isSum(formulas, node) && opened[node] === 0) {
        opened[node] = 1;
        const a = graph.operand(node, 0);
        const b = graph.operand(node, 1);
        stack.push(isNegated === (graph.op(node) === "sub") ? b : ~b, isNegated ? ~a : a);
      } else terms.push({ node, target, isNegated });
    }
  }
  return terms;
}

/** A sum of fewer terms, such as a difference of angles, is better left in its formula. */
const FEWEST_HOISTED = 3;
/** Marks a node that holds a hoisted sum. */
const HOLDS_SUM = -1;

/** The roles, with those of the innermost sums inside products and calls changed to INTERMEDIATE. */
function withSumsMarked(formulas: Formulas): Uint8Array {
  const { graph, roles } = formulas;
  const marked = roles.slice();
  const termCounts = new Int8Array(roles.length).fill(1);
  for (let node = 0; node < graph.size; node++) {
    if (roles[node] >= NUMBER) continue;
    const adds = isSum(formulas, node);
    let count = adds ? 0 : 1;
    for (let which = 0; which < 3 && graph.operand(node, which) !== NONE; which++) {
      const operand = graph.operand(node, which);
      const inner = termCounts[operand];
      const isHoisted = !adds && inner >= FEWEST_HOISTED;
      if (isHoisted) marked[operand] = INTERMEDIATE;
      if (isHoisted || inner === HOLDS_SUM) count = HOLDS_SUM;
      else if (adds && count !== HOLDS_SUM) count = Math.min(count + inner, FEWEST_HOISTED);
    }
    termCounts[node] = count;
  }
  return marked;
}

/**
 * Reads the innermost sums within terms, as in v*(a + b + c) = p, as intermediates. Each is given a place by
 * `allocate`, and is listed in `sums`, when it is first read.
 */
export function hoistSums(
  { formulas, indexOf }: Written,
  allocate: () => number,
): { outer: Written; sums: Formula[] } {
  const roles = withSumsMarked(formulas);
  const sums: Formula[] = [];
  const targets = new Map<NodeId, number>();
  const indexOfAny = (node: NodeId): number => {
    if (roles[node] === formulas.roles[node]) return indexOf(node);
    let target = targets.get(node);
    if (target === undefined) {
      targets.set(node, (target = allocate()));
      sums.push({ node, target, isNegated: false });
    }
    return target;
  };
  return { outer: { formulas: { ...formulas, roles }, indexOf: indexOfAny }, sums };
}
