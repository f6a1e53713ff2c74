import type { SystemTree } from "../syntax/tree.js";
import { Dependence } from "./dependence.js";
import { boundFormulas, type Formulas } from "./rewriting.js";
import { rolesIn, type BindOptions, type Role } from "./roles.js";

/** What can be said of a system before its parameters have values. */
export interface Analysis extends Formulas {
  readonly roleOf: (name: string) => Role;
  readonly dependence: Dependence;
}

/** A known that a range, a subscript or a filter reads, as in `n = 5; var x[1..n]`, is held as a parameter. */
export function analyse(tree: SystemTree, options: BindOptions, held?: ReadonlySet<string>): Analysis {
  const roleOf = rolesIn(tree, options, held);
  const { equations, lets } = boundFormulas(tree, options, roleOf);
  const dependence = new Dependence(tree, equations, roleOf);
  const varying =
    held || tree.knowns.size === 0 ? [] : dependence.indexing.filter((node) => !dependence.isStatic(node));
  if (varying.length > 0) return analyse(tree, options, dependence.namesUnder(varying));
  dependence.requireStaticIndexing();
  return { roleOf, equations, lets, dependence };
}
