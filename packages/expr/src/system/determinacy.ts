import { likelyMeaning } from "../suggest.js";
import type { BoundSystem } from "./bound-system.js";
import { inNaturalOrder } from "../natural-order.js";
import { listNames } from "./points.js";

/** Too many unknowns are an error if some were neither declared nor given a start: they may be typing slips. */
export function requireDetermined(system: BoundSystem, given: readonly string[]): void {
  const { graph, table, options } = system;
  const count = table.count - (options.free?.length ?? 0);
  if (count <= system.equationCount || options.variables) return;
  const meant = new Set([...given, ...(options.free ?? [])]);
  const doubtful = system.undeclared.filter((node) => !meant.has(graph.name(node)));
  if (doubtful.length === 0) return;
  const known = [
    ...table.declaredNames,
    ...system.tree.declarations.keys(),
    ...system.parameters.names,
    "pi",
    "e",
  ];
  const slip = doubtful
    .slice(0, 100)
    .findLast((node) => likelyMeaning(graph.name(node), known) !== undefined);
  const names = inNaturalOrder(doubtful.map((node) => graph.name(node)));
  const equations = `${system.equationCount} equation${system.equationCount === 1 ? "" : "s"}`;
  const message =
    `There are ${count} unknowns but ${equations}. Neither declared nor given a start: ` +
    `${listNames(names.length, (k) => names[k])}. ` +
    (slip === undefined
      ? "Give a constant its value with `param`, or declare each unknown with `var`."
      : `For "${graph.name(slip)}", did you mean ${likelyMeaning(graph.name(slip), known) ?? ""}?`);
  throw system.tree.source.error(
    "underdetermined",
    message,
    graph.positionOf(slip ?? doubtful[doubtful.length - 1]),
  );
}
