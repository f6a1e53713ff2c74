import type { BoundSystem } from "@zeroset/expr";
import { namesIn, type ModelOptions } from "./options.js";

/** The options without what they say of knowns, which `solve` would count among the unknowns. */
export function withoutKnowns(options: ModelOptions, { tree: { knowns } }: BoundSystem): ModelOptions {
  if (knowns.size === 0) return options;
  const { start, bounds, variables } = options;
  const others = <Named extends object>(named: Named | undefined): Named | undefined =>
    named && namesIn(named).some((name) => knowns.has(name))
      ? (Object.fromEntries(Object.entries(named).filter(([name]) => !knowns.has(name))) as Named)
      : named;
  return {
    ...options,
    start: others(start),
    bounds: others(bounds),
    variables: variables?.filter((name) => !knowns.has(name)),
  };
}

/** A known such as `A = 4` is held fixed, and so is not in x, but it stays in `values` as it does for `solve`. */
export function addKnowns(
  result: { readonly values: Record<string, number> },
  system: BoundSystem | undefined,
): void {
  for (const name of system?.tree.knowns.keys() ?? []) {
    const value = system?.paramValue(name);
    if (value !== undefined)
      Object.defineProperty(result.values, name, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }
}
