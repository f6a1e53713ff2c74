import type { BoundSystem } from "@zeroset/expr";

/** A known such as `A = 4` is held fixed. Even where it is not in x, it stays in `values` as it does for `solve`. */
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
