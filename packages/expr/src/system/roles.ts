import { requireNames, requireRecord } from "../arguments.js";
import { ZerosetError } from "../error.js";
import { supplyOf } from "../evaluate/param-values.js";
import type { Functions } from "../special/callables.js";
import { suggest } from "../suggest.js";
import { constantNamed } from "../syntax/constants.js";
import type { Supplied } from "../syntax/reading.js";
import type { SystemTree } from "../syntax/tree.js";
import type { Params } from "../types.js";

/**
 * What the caller says about the names of a system.
 * @internal
 */
export interface BindOptions {
  /** All the unknowns, in order. */
  readonly variables?: readonly string[];
  readonly params?: Params;
  readonly functions?: Functions;
  /** Names that the caller gave a start or bounds for: `e` or `pi` among them is an unknown. */
  readonly given?: readonly string[];
  /** Parameters and knowns to treat as unknowns, placed after all the others. A known loses its equation. */
  readonly free?: readonly string[];
  /** Makes the knowns plain parameters, with no equation. A fit does so anyway. */
  readonly holdKnowns?: boolean;
  /** Data, all of one length. Each equation is repeated for every row. */
  readonly columns?: Readonly<Record<string, Float64Array>>;
  /**
   * What is wanted, which tells whether a name such as `gamma` before a bracket is a function: a root (the default),
   * a root for each value of the freed names, a fit, or a formula.
   */
  readonly purpose?: "root" | "curve" | "fit" | "formula";
}

/** @internal */
export type Role = "unknown" | "param" | "constant" | "column";

/**
 * Gives the role of each name. The user's names always win: a name is a constant only if nothing else claims it.
 * A known among the `held` is a parameter.
 */
export function rolesIn(
  { declarations, knowns, equations }: SystemTree,
  options: BindOptions,
  held?: ReadonlySet<string>,
): (name: string) => Role {
  const { params, variables, given, columns } = options;
  const free = options.free && new Set(options.free);
  const holds = options.holdKnowns ?? (columns !== undefined || options.purpose === "fit");
  const holdsAll = holds && knowns.size < equations.length;
  let listed: Set<string> | undefined;
  const isListed = (name: string): boolean =>
    variables !== undefined && (listed ??= new Set(variables)).has(name);
  return (name) => {
    if (free?.has(name)) return "unknown";
    const declared = declarations.size > 0 ? declarations.get(name)?.kind : undefined;
    const isSet = params !== undefined && Object.hasOwn(params, name);
    if (!declared && !isSet && columns && Object.hasOwn(columns, name)) return "column";
    if (knowns.size > 0) {
      if (knowns.has(name))
        return holdsAll || held?.has(name) || (isSet && variables && !isListed(name)) ? "param" : "unknown";
      if (name.endsWith("=")) return "param";
    }
    if (declared === "var") return "unknown";
    if (declared === "param" || isSet) return "param";
    return constantNamed(name) && !isListed(name) && !given?.includes(name) ? "constant" : "unknown";
  };
}

/** Tells the parser which names the caller has claimed. */
export function suppliedBy({ params, functions, variables, given, free, columns }: BindOptions): Supplied {
  let names: Set<string> | undefined;
  return (name) => {
    if (params && Object.hasOwn(params, name)) return supplyOf(params[name]);
    if (functions && Object.hasOwn(functions, name)) return "function";
    if (columns && Object.hasOwn(columns, name)) return "number";
    if (!variables && !given?.length && !free) return false;
    return (names ??= new Set([...(variables ?? []), ...(given ?? []), ...(free ?? [])])).has(name);
  };
}

/** @internal */
export function checkOptionTypes({ params, functions, variables, given, free }: BindOptions): void {
  if (params !== undefined) requireRecord(params, "params");
  if (functions !== undefined) requireRecord(functions, "functions");
  if (variables !== undefined) requireNames(variables, "variables");
  if (given !== undefined) requireNames(given, "given");
  if (free !== undefined) requireNames(free, "free");
}

/** Refuses a parameter that the text has no place for: it is most likely misspelt. */
export function checkParamNames(
  tree: SystemTree,
  used: ReadonlySet<string>,
  { params, free }: BindOptions,
): void {
  for (const name of [...Object.keys(params ?? {}), ...(free ?? [])]) {
    const kind = (tree.knowns.get(name) ?? tree.declarations.get(name))?.kind;
    if (kind === "let" || (kind === "var" && !free?.includes(name))) {
      const message = `"${name}" is declared with \`${kind}\`, so it cannot be set. Use \`param\`.`;
      throw new ZerosetError("declaration", message);
    }
    if (kind === undefined && !used.has(name)) {
      const names = [...tree.declarations.keys(), ...used].filter((other) => !other.endsWith("="));
      const advice = tree.declarations.has(name.split("[")[0])
        ? " Give the whole list."
        : suggest(name, names) || gluedAdvice(name, names);
      throw new ZerosetError("unknown-name", `The system has no parameter "${name}".${advice}`);
    }
  }
}

/** For the `a` of `ax^2 + bx`. */
function gluedAdvice(name: string, names: readonly string[]): string {
  const glued = names.find((other) => other.startsWith(name) && /^[xyzt]$/.test(other.slice(name.length)));
  return glued ? ` "${glued}" is one name: write ${name}*${glued.slice(name.length)}.` : "";
}
