import type { NodeId } from "../graph/graph.js";
import { inNaturalOrder } from "../natural-order.js";
import { likelyMeaning } from "../suggest.js";
import { suggestFunction } from "../syntax/unknown-functions.js";
import type { BoundSystem } from "./bound-system.js";
import { listNames } from "./points.js";

/** Each name that is looked into is compared with every other. */
const MOST_SUSPECTS = 100;

/** Too many unknowns are an error if some were neither declared nor given a start: they may be typing slips. */
export function requireDetermined(system: BoundSystem, given: readonly string[]): void {
  const { graph, table, options, tree, equationCount } = system;
  const count = table.count - (options.purpose === "root" ? 0 : system.freedCount);
  if (count <= equationCount || options.variables) return;
  const meant = new Set([...given, ...(options.given ?? []), ...(options.free ?? [])]);
  const unnamed = system.undeclared.filter((node) => !meant.has(graph.name(node)));
  const doubtful = unnamed.filter((node) => !tree.knowns.has(graph.name(node)));
  if (doubtful.length === 0) return;
  const called = doubtful.find((node) => {
    const use = tree.uses.get(graph.name(node));
    return use !== undefined && use.count === use.beforeBracket;
  });
  if (called !== undefined) {
    const name = graph.name(called);
    const advice =
      suggestFunction(name) ||
      ` Define it with \`let ${name}(x) = ...\`, or if it is a factor, give it a value.`;
    throw system.evaluator.error("unknown-function", `There is no function "${name}".${advice}`, called);
  }
  const slip = likeliestSlip(system, unnamed);
  const names = inNaturalOrder(doubtful.map((node) => graph.name(node)));
  const message =
    `There are ${count} unknowns but ${equationCount} equation${equationCount === 1 ? "" : "s"}. ` +
    `Neither declared nor given a start: ${listNames(names.length, (k) => names[k])}. ` +
    (slip
      ? `For "${graph.name(slip.node)}", did you mean ${slip.meaning}?`
      : "Give a constant its value with `param`, or declare each unknown with `var`.") +
    // A unit that was read as a name is the commonest cause, and no result will carry its warning.
    (system.warnings.length > 0 ? ` ${system.warnings[0]}` : "");
  const trustOf = trustIn(system);
  const loose = doubtful.findLast((node) => trustOf(node) === 0) ?? doubtful[doubtful.length - 1];
  throw system.evaluator.error("underdetermined", message, slip?.node ?? loose);
}

/** 0 for a name that stands once, 1 if it then is what an equation defines, as a result is; 2 if it recurs. */
function trustIn({ graph, tree }: BoundSystem): (node: NodeId) => number {
  const defined = new Set(tree.equations.map(({ left }) => left));
  return (node) => ((tree.uses.get(graph.name(node))?.count ?? 1) > 1 ? 2 : Number(defined.has(node)));
}

/** The least trusted name that is nearest to another: the same but for case, a product, or one letter away. */
function likeliestSlip(
  system: BoundSystem,
  doubtful: readonly NodeId[],
): { node: NodeId; meaning: string } | undefined {
  const { graph, table, tree, parameters } = system;
  const known = [
    ...table.declaredNames,
    ...tree.declarations.keys(),
    ...[...parameters.all.values()].map(({ name }) => name),
    "pi",
    "e",
  ];
  const trustOf = trustIn(system);
  const suspects = doubtful
    .map((node) => ({ node, trust: trustOf(node) }))
    .reverse()
    .sort((a, b) => a.trust - b.trust)
    .slice(0, MOST_SUSPECTS);
  const slips = suspects.flatMap(({ node, trust }) => {
    const name = graph.name(node);
    const meaning = likelyMeaning(name, known);
    if (meaning === undefined) return [];
    const distance = meaning.toLowerCase() === name.toLowerCase() ? 0 : meaning.includes("*") ? 1 : 2;
    return [{ node, meaning, trust, distance }];
  });
  const weight = ({ trust, distance }: (typeof slips)[number]): number =>
    (trust === 2 ? 6 : trust) + 2 * distance;
  return slips.sort((a, b) => weight(a) - weight(b)).at(0);
}
