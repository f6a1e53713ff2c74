// New values for the parameters of a bound system, without binding it again.
import type { Parameter, Parameters } from "../evaluate/parameters.js";
import type { Params } from "../types.js";
import type { BoundSystem } from "./bound-system.js";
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
