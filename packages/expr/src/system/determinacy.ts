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
  const count = table.count - (options.purpose === "curve" ? system.freedCount : 0);
  if (count <= equationCount || options.variables) return;
  const meant = new Set([...given, ...(options.given ?? []), ...(options.free ?? []), ...tree.knowns.keys()]);
  const doubtful = system.undeclared.filter((node) => !meant.has(graph.name(node)));
  if (doubtful.length === 0) return;
  const called = doubtful.find((node) => {
    const use = tree.uses.get(graph.name(node));
    return use !== undefined && use.count === use.beforeBracket;
  });
  if (called !== undefined) {
    const name = graph.name(called);
    const advice = suggestFunction(name) || ` Define it with \`let ${name}(x) = ...\`, or if it is a factor, give it a value.`;
    throw system.evaluator.error("unknown-function", `There is no function "${name}".${advice}`, called);
  }
  const slip = likeliestSlip(system, doubtful);
  const names = inNaturalOrder(doubtful.map((node) => graph.name(node)));
  const message =
    `There are ${count} unknowns but ${equationCount} equation${equationCount === 1 ? "" : "s"}. ` +
    `Neither declared nor given a start: ${listNames(names.length, (k) => names[k])}. ` +
    (slip
      ? `For "${graph.name(slip.node)}", did you mean ${slip.meaning}?`
      : "Give a constant its value with `param`, or declare each unknown with `var`.");
  const loose = doubtful.findLast((node) => trustIn(system, node) === 0) ?? doubtful[doubtful.length - 1];
  throw system.evaluator.error("underdetermined", message, slip?.node ?? loose);
}

/** 0 for a name that stands once, 1 if it then is what an equation defines, as a result is; 2 if it recurs. */
function trustIn({ graph, tree }: BoundSystem, node: NodeId): number {
  const { count = 1, position = -1 } = tree.uses.get(graph.name(node)) ?? {};
  const line = tree.source.text.slice(Math.max(position - 1, 0), position + graph.name(node).length + 4);
  return count > 1 ? 2 : Number(/^[\s;]?[^\s;=*/+-]+\s*=/.test(line) && !/^[*/+-]/.test(line));
}

/** The least trusted name that is nearest to another: the same but for case, a product, or one letter away. */
function likeliestSlip(system: BoundSystem, doubtful: readonly NodeId[]): { node: NodeId; meaning: string } | undefined {
  const { graph, table, tree, parameters } = system;
  const known = [...table.declaredNames, ...tree.declarations.keys(), ...[...parameters.all.values()].map(({ name }) => name), "pi", "e"];
  const suspects = doubtful
    .map((node) => ({ node, trust: trustIn(system, node) }))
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
  const weight = ({ trust, distance }: (typeof slips)[number]): number => (trust === 2 ? 6 : trust) + 2 * distance;
  return slips.sort((a, b) => weight(a) - weight(b)).at(0);
}
