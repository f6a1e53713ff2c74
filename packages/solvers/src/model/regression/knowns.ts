import { bindSystem } from "@zeroset/autodiff";
import { isList, ParsedSystem, type BoundSystem } from "@zeroset/expr";
import type { ModelOptions } from "../options.js";
import type { Columns } from "./regression.js";

/**
 * The text and the options to fit with. A known such as `A = 4` is held fixed, whatever start or bounds it is given.
 * It has a place in x only if the caller counts it there, or there is nothing else: it is then a parameter between
 * equal bounds. `row` is the model with its columns as unknowns.
 */
export function holdKnowns(
  row: BoundSystem,
  columns: Columns,
  options: ModelOptions,
): { tree: BoundSystem["tree"]; options: ModelOptions } {
  const { tree } = row;
  const { params } = row.options;
  if (tree.knowns.size === 0 && params === options.params) return { tree, options };
  const { start, bounds } = options;
  const variables = options.variables ?? countedNames(start, row, columns);
  const placed = new Set(variables?.filter((name) => tree.knowns.has(name)));
  const held = [...placed].map((name): [string, [number, number]] => {
    const value = row.paramValue(name) ?? NaN;
    return [name, [value, value]];
  });
  return {
    tree: {
      ...tree,
      knowns: new Map([...tree.knowns].filter(([name]) => !placed.has(name))),
      equations: tree.equations.filter(({ known }) => known === undefined || !placed.has(known)),
    },
    options: {
      ...options,
      variables,
      params: params && without(params, placed),
      start: start && !isList(start) ? without(start, tree.knowns) : start,
      bounds:
        bounds || placed.size > 0
          ? { ...without(bounds ?? {}, tree.knowns), ...Object.fromEntries(held) }
          : undefined,
    },
  };
}

/** The parameters and the knowns in their usual order, if the parameters alone are too few. */
function countedNames(
  start: ModelOptions["start"],
  row: BoundSystem,
  columns: Columns,
): readonly string[] | undefined {
  const parameters = row.unknowns.count - Object.keys(columns).length;
  if (parameters >= (isList(start) ? start.length : 1)) return undefined;
  const { unknowns } = bindSystem(new ParsedSystem(row.tree), { ...row.options, holdKnowns: false });
  return unknowns.names.filter((name) => !Object.hasOwn(columns, name));
}

function without<Named extends object>(named: Named, names: Pick<Set<string>, "has">): Named {
  return Object.fromEntries(Object.entries(named).filter(([name]) => !names.has(name))) as Named;
}
