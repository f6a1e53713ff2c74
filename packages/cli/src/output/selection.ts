// The names that `--show` picks.
import { ZerosetError, suggest } from "@zeroset/expr";
import type { Result } from "@zeroset/solvers";
import type { Flags } from "../arguments/flags.js";
import { readNames } from "../arguments/values.js";

/** Where a name stands among others. That of an indexed one covers all its elements. */
export function positionsNamed(names: readonly string[], name: string): number[] {
  const exact = names.indexOf(name);
  return exact >= 0 ? [exact] : [...names.keys()].filter((k) => names[k].startsWith(`${name}[`));
}

/** The positions of the names that `--show` lists, in its order; without it, all. */
export function shownPositions(names: readonly string[], { show }: Flags): number[] {
  const positions = readNames(show)?.flatMap((name) => {
    const found = positionsNamed(names, name);
    if (found.length > 0) return found;
    throw new ZerosetError(
      "unknown-name",
      `--show names "${name}", which is not among the results.${suggest(name, names)}`,
    );
  });
  return [...(positions ? new Set(positions) : names.keys())];
}

/** The unknowns and then the `let`s, or those that `--show` lists. The first `unknowns` of them stand together. */
export function shownResults(
  { variables, x, outputs }: Pick<Result, "variables" | "x" | "outputs">,
  flags: Flags,
): { names: string[]; values: number[]; unknowns: number } {
  const [names, values] = [
    variables.concat(Object.keys(outputs)),
    Array.from(x).concat(Object.values(outputs)),
  ];
  if (!flags.show) return { names, values, unknowns: variables.length };
  const positions = shownPositions(names, flags);
  return { names: pick(names, positions), values: pick(values, positions), unknowns: positions.length };
}

export function pick<Item>(items: ArrayLike<Item>, positions: readonly number[]): Item[] {
  return positions.map((k) => items[k]);
}
