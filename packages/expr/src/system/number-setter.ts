import { readParam } from "../evaluate/param-values.js";
import type { Parameter } from "../evaluate/parameters.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { valueSymbol } from "../syntax/tree.js";
import type { BoundSystem } from "./bound-system.js";
import { defaultsOf } from "./inputs.js";
import { formulasOf, readStartAndBounds } from "./starts.js";

/**
 * Sets some numbers that the caller has given, and computes again only what follows them, with no allocation.
 * @internal
 */
export interface NumberSetter {
  /** 1 for each node whose value may change. */
  readonly readers: Uint8Array;
  /** It serves until the next `setParams`. */
  set(values: Float64Array): void;
}

/**
 * `constants` are the nodes whose values are wanted after each change. Undefined if the system's shape, or a list,
 * follows one of the names.
 * @internal
 */
export function numberSetter(
  system: BoundSystem,
  names: readonly string[],
  constants: readonly NodeId[],
): NumberSetter | undefined {
  const { parameters, dependence, evaluator, graph } = system;
  const targets = names.flatMap((name) => parameters.all.get(name) ?? []);
  const moving = new Set([...names, ...names.map(valueSymbol)]);
  const follows = (parameter: Parameter): boolean =>
    [...dependence.namesUnder(defaultsOf(parameter))].some((name) => moving.has(name));
  const followers = [...parameters.all.values()].filter(
    (parameter) => follows(parameter) && moving.add(parameter.name),
  );
  const readers = dependence.readersOf(moving);
  const families = system.variables.filter((family) =>
    formulasOf(family).some((node) => readers[node] === 1),
  );
  const defaults = followers.map(({ definition }) => definition);
  const isPlain = ({ name, list }: Parameter): boolean =>
    !list && !dependence.shapes(name) && !system.options.free?.includes(name);
  const canSet =
    targets.filter(({ given }) => typeof given === "number").length === names.length &&
    [...targets, ...followers].every(isPlain) &&
    // A default or a start may read a known, whose symbol is that of an unknown.
    [...defaults, ...system.variables.flatMap(formulasOf)].every((node) => dependence.isStatic(node));
  if (!canSet) return undefined;

  const isFixed = (node: NodeId): boolean => graph.freeIndices(node).length === 0;
  const roots = [...defaults, ...constants, ...families.flatMap(formulasOf).filter(isFixed)];
  for (const root of roots) evaluator.result(root);
  const needed = evaluator.eagerOrder(roots).filter((node) => readers[node] === 1);
  const symbols = targets.map(({ name, declaration }) => {
    const symbol = declaration?.kind === "known" ? valueSymbol(name) : name;
    return needed.find((node) => graph.op(node) === "symbol" && graph.name(node) === symbol) ?? NONE;
  });
  const order = needed.filter((node) => !symbols.includes(node));
  const renewed = new Set(needed);
  const stale = [...readers.keys()].filter(
    (node) => readers[node] === 1 && dependence.isStatic(node) && !renewed.has(node),
  );
  return {
    readers,
    set(values) {
      for (let k = 0; k < targets.length; k++) {
        if (!Number.isFinite(values[k])) readParam(names[k], values[k]);
        parameters.set(targets[k], values[k]);
        if (symbols[k] !== NONE) evaluator.results[symbols[k]] = values[k];
      }
      evaluator.renew(stale, order);
      for (let k = 0; k < families.length; k++) readStartAndBounds(system, families[k]);
    },
  };
}
