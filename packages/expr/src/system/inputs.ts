import type { Parameter } from "../evaluate/parameters.js";
import { NONE, type NodeId } from "../graph/graph.js";
import type { BoundSystem } from "./bound-system.js";

/** A parameter or a known: what `params` may set. */
export interface SystemInput {
  readonly name: string;
  readonly kind: "param" | "known";
  /** Empty for a number; the length of a list; the rows and columns of a matrix. */
  readonly shape: readonly number[];
  /** A matrix is given row after row. */
  readonly value: number | Float64Array;
  /** The standard uncertainty that the text states after `±`. */
  readonly uncertainty?: number;
  /** Whether its value follows from other inputs. */
  readonly derived: boolean;
  /** Whether a range, a subscript, a `where` or a table reads it, so that it cannot be freed. */
  readonly structural: boolean;
}

/** The formulas that a parameter now takes its value from. */
export function defaultsOf({ declaration, given }: Parameter): readonly NodeId[] {
  if (!declaration || given !== undefined) return [];
  return declaration.items?.nodes ?? (declaration.value === NONE ? [] : [declaration.value]);
}

/** In the order of the text, with undeclared ones last. */
export function listInputs({ parameters, dependence, evaluator, tree }: BoundSystem): SystemInput[] {
  const all = [...new Set(parameters.all.values())];
  const structural = dependence.namesUnder(dependence.indexing);
  for (const call of dependence.calls) for (const name of dependence.namesAt(call)) structural.add(name);
  for (const parameter of all.toReversed()) {
    if (structural.has(parameter.name))
      for (const name of dependence.namesUnder(defaultsOf(parameter))) structural.add(name);
  }
  const placeOf = ({ declaration }: Parameter): number => declaration?.position ?? tree.source.text.length;
  return all
    .filter(({ name }) => !name.startsWith("len("))
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map((parameter): SystemInput => {
      const { name, declaration, given, list } = parameter;
      const defaults = defaultsOf(parameter);
      const isLength = given === undefined && defaults.length === 0 && structural.has(name);
      const spread = declaration?.uncertainty ?? NONE;
      return {
        name,
        kind: declaration?.kind === "known" ? "known" : "param",
        shape: [...(list?.family.lengths ?? [])],
        value: list?.data.slice() ?? parameters.valueOf(parameter),
        ...(spread === NONE ? {} : { uncertainty: evaluator.result(spread) }),
        derived: isLength || [...dependence.namesUnder(defaults)].some((other) => parameters.all.has(other)),
        structural: structural.has(name),
      };
    });
}

/** Refuses an uncertainty that is negative or not finite. */
export function checkUncertainties({ parameters, evaluator, tree }: BoundSystem): void {
  for (const { name, declaration } of parameters.all.values()) {
    if (!declaration || declaration.uncertainty === NONE) continue;
    const spread = evaluator.result(declaration.uncertainty);
    if (spread >= 0 && spread < Infinity) continue;
    throw tree.source.error(
      "argument",
      `The uncertainty of "${name}" comes to ${spread}.`,
      declaration.position,
    );
  }
}
