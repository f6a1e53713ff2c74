// New values for the parameters of a bound system, without binding it again.
import { readParam } from "../evaluate/param-values.js";
import type { Parameter, Parameters } from "../evaluate/parameters.js";
import type { NodeId } from "../graph/graph.js";
import { valueSymbol } from "../syntax/tree.js";
import type { Params } from "../types.js";
import type { BoundSystem } from "./bound-system.js";
import { defaultsOf } from "./inputs.js";
import { formulasOf, readStartAndBounds, startFreed } from "./starts.js";

/**
 * Gives the parameters new values, and returns the names whose values differ. It returns undefined if that would
 * change the system's shape, or which of its names are parameters: the old values then stay.
 * @internal
 */
export function setParams(system: BoundSystem, params: Params): ReadonlySet<string> | undefined {
  const { parameters, dependence, tree } = system;
  const isUndeclared = (name: string): boolean => !tree.declarations.has(name) && !tree.knowns.has(name);
  const old = parameters.overrides;
  const [before, after] = [old, params].map((given) => Object.keys(given).filter(isUndeclared));
  if (before.length !== after.length || !after.every((name) => Object.hasOwn(old, name))) return undefined;
  const states = new Map(
    [...parameters.all].map(([name, parameter]) => [name, stateOf(parameters, parameter)]),
  );
  let changed: Set<string> | undefined;
  try {
    parameters.assign(params);
    const differing = [...parameters.all].filter(
      ([name, now]) => !isSame(states.get(name), stateOf(parameters, now)),
    );
    if (differing.some(([name]) => dependence.shapes(name))) return undefined;
    if (differing.some(([, { list }]) => list)) system.refreshTables();
    for (const family of system.variables) {
      if (formulasOf(family).some((node) => dependence.usesParams(node))) readStartAndBounds(system, family);
    }
    startFreed(system);
    return (changed = new Set(differing.map(([name]) => name)));
  } finally {
    if (!changed) {
      parameters.assign(old);
      system.refreshTables();
    }
  }
}

function stateOf(parameters: Parameters, parameter: Parameter): ArrayLike<number> {
  return parameter.list?.data ?? [parameters.valueOf(parameter)];
}

function isSame(first: ArrayLike<number> | undefined, second: ArrayLike<number>): boolean {
  if (first?.length !== second.length) return false;
  for (let k = 0; first !== second && k < second.length; k++)
    if (!Object.is(first[k], second[k])) return false;
  return true;
}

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
  const targets = names
    .flatMap((name) => parameters.all.get(name) ?? [])
    .filter(({ given }) => given !== undefined);
  if (targets.length < names.length) return undefined;
  const moving = new Set([...names, ...names.map(valueSymbol)]);
  const followers = [...parameters.all.values()].filter(
    (parameter) =>
      [...dependence.namesUnder(defaultsOf(parameter))].some((name) => moving.has(name)) &&
      moving.add(parameter.name),
  );
  if ([...targets, ...followers].some(({ name, list }) => list !== undefined || dependence.shapes(name)))
    return undefined;
  const readers = dependence.readersOf(moving);
  const families = system.variables.filter((family) =>
    formulasOf(family).some((node) => !dependence.isStatic(node) || readers[node] === 1),
  );
  const isFixed = (node: NodeId): boolean => graph.freeIndices(node).length === 0;
  const roots = [
    ...followers.map(({ definition }) => definition),
    ...constants,
    ...families.flatMap(formulasOf).filter(isFixed),
  ];
  // A default or a start may read a known, whose symbol is that of an unknown.
  if (roots.some((node) => !dependence.isStatic(node))) return undefined;
  for (const root of roots) evaluator.result(root);
  const order = evaluator.eagerOrder(roots).filter((node) => readers[node] === 1);
  const ordered = new Set(order);
  const stale = [...readers.keys()].filter(
    (node) => readers[node] === 1 && dependence.isStatic(node) && !ordered.has(node),
  );
  const startsMove = names.some((name) => system.options.free?.includes(name));
  return startsMove
    ? undefined
    : {
        readers,
        set(values) {
          for (let k = 0; k < targets.length; k++) {
            if (!Number.isFinite(values[k])) readParam(names[k], values[k]);
            parameters.set(targets[k], values[k]);
          }
          evaluator.renew(stale, order);
          for (let k = 0; k < families.length; k++) readStartAndBounds(system, families[k]);
        },
      };
}
