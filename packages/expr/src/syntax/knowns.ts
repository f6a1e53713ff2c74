// Knowns: statements such as `A = 4`, whose constant the caller may replace.
import { WORK_PER_NAME, checkpoint } from "../checkpoint.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { constantNamed } from "./constants.js";
import type { Names } from "./names.js";
import { valueSymbol, type Declaration, type Equation } from "./tree.js";

/** An equation with a lone name on its left: its number, and what follows any `±`. */
export interface Assignment {
  readonly row: number;
  readonly uncertainty: NodeId;
}

/** A larger formula is not looked into, so that a long chain of `let`s is not walked again for each equation. */
const LARGEST_CONSTANT = 200;

/** Finds the names that one statement alone sets to a constant, and makes that statement read the name's value. */
export function settleKnowns(
  names: Names,
  equations: Equation[],
  assignments: readonly Assignment[],
): Map<string, Declaration> {
  const { graph, declarations, source } = names;
  const nameOf = ({ row }: Assignment): string => graph.name(equations[row].left);
  const isClaimed = (constant: string): boolean =>
    names.isKnown(constant) || assignments.some((assignment) => nameOf(assignment) === constant);
  const claims = new Map<string, boolean>();
  const isConstant = (root: NodeId): boolean => {
    let room = LARGEST_CONSTANT;
    graph.postorder([root], (node) => {
      const op = graph.op(node);
      const name = op === "symbol" ? graph.name(node) : "";
      if (constantNamed(name) && !claims.has(name)) claims.set(name, isClaimed(name));
      if (op === "element" || op === "call" || (name !== "" && claims.get(name) !== false)) room = 0;
      return --room < 0 ? 0 : 7;
    });
    return room >= 0;
  };
  const stated = new Map<string, Assignment | undefined>();
  for (const assignment of assignments) {
    checkpoint(WORK_PER_NAME);
    const name = nameOf(assignment);
    if (declarations.get(name)?.kind === "param" || !isConstant(equations[assignment.row].right)) continue;
    stated.set(name, stated.has(name) ? undefined : assignment);
  }
  const knowns = new Map<string, Declaration>();
  for (const assignment of assignments) {
    checkpoint(WORK_PER_NAME);
    const { row, uncertainty } = assignment;
    const { left, right: value, position } = equations[row];
    const name = nameOf(assignment);
    if (stated.get(name) === assignment) {
      knowns.set(name, {
        kind: "known",
        name,
        position,
        ranges: [],
        value,
        uncertainty,
        lower: NONE,
        upper: NONE,
      });
      graph.position = position;
      const right = graph.add("alias", value, graph.symbol(valueSymbol(name)));
      equations[row] = {
        ranges: [],
        left,
        right,
        residual: graph.add("sub", left, right),
        position,
        known: name,
      };
    } else if (uncertainty !== NONE) {
      throw source.error(
        "syntax",
        `Only a constant takes ±, and "${name}" is not set to just one.`,
        position,
      );
    }
  }
  return knowns;
}
