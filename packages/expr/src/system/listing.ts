import { WORK_PER_NAME, checkpoint } from "../checkpoint.js";
import { LIMITS } from "../limits.js";
import { suggest } from "../suggest.js";
import type { BoundSystem } from "./bound-system.js";
import { Family } from "../evaluate/family.js";
import { inNaturalOrder } from "../natural-order.js";

/**
 * Fills the table of unknowns: the declared ones, the rest in natural order, then any freed parameters; or in
 * the order of `variables`. Returns the declared ones.
 */
export function listUnknowns(system: BoundSystem): Family[] {
  const declared: Family[] = [];
  const { table, graph, tree } = system;
  const { free = [] } = system.options;
  const isHeld = (name: string): boolean => tree.knowns.has(name) && system.roleOf(name) === "param";
  const variables = system.options.variables?.filter((name) => !isHeld(name));
  for (const declaration of tree.declarations.values()) {
    if (declaration.kind !== "var" || free.includes(declaration.name) || isHeld(declaration.name)) continue;
    const family = new Family(declaration, system.evaluator);
    table.add(declaration.name, declaration.ranges.length > 0 ? family : undefined);
    declared.push(family);
    if (table.count <= LIMITS.unknowns) continue;
    const message = `That makes ${table.count} unknowns; the limit is ${LIMITS.unknowns}.`;
    throw tree.source.error("limit", message, declaration.position);
  }
  const undeclared = system.undeclared.filter((node) => !free.includes(graph.name(node)));
  const listed = variables && new Set(variables);
  const stray = listed && undeclared.find((node) => !listed.has(graph.name(node)));
  if (stray !== undefined) {
    const name = graph.name(stray);
    const message = `"${name}" is neither a variable nor a parameter.${suggest(name, listed ?? [])}`;
    throw system.evaluator.error("unknown-name", message, stray);
  }
  const rest = variables ?? inNaturalOrder(undeclared.map((node) => graph.name(node)));
  for (const name of [...rest.filter((name) => !free.includes(name)), ...free]) {
    checkpoint(WORK_PER_NAME);
    const isElement = name.endsWith("]") && tree.declarations.has(name.slice(0, name.indexOf("[")));
    if (!isElement && !table.has(name) && system.roleOf(name) === "unknown")
      table.add(name, system.parameters.all.get(name)?.list?.family);
  }
  if (variables) table.reorder([...variables.filter((name) => !free.includes(name)), ...free]);
  return declared;
}
