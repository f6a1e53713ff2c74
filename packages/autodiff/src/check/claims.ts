// Reading a claim, and refusing one of the wrong shape or with unknown names.
import {
  isList,
  Expression,
  ZerosetError,
  bind,
  constantNamed,
  describeValue,
  suggest,
  toExpression,
} from "@zeroset/expr";
import type { BoundSystem } from "@zeroset/expr";

/** What was claimed: a gradient is a list, where a Jacobian is a list of rows. */
export interface Layout {
  readonly kind: "Jacobian" | "gradient";
  readonly rows: number;
  readonly variables: readonly string[];
}

const NAMES_SHOWN = 8;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** An entry, by its place in row-major order, as messages name it. */
export function describeEntry({ kind, variables }: Layout, entry: number): string {
  const variable = variables[entry % variables.length];
  const row = Math.floor(entry / variables.length) + 1;
  return kind === "gradient" ? `the entry for ${variable}` : `the entry for equation ${row} and ${variable}`;
}

/** The rows of a claim, once its shape proves right. `subject` names it in errors. */
export function readRows(claim: unknown, layout: Layout, subject: string): ArrayLike<unknown>[] {
  const { kind, rows, variables } = layout;
  const names = variables.slice(0, NAMES_SHOWN).join(", ") + (variables.length > NAMES_SHOWN ? ", ..." : "");
  const perVariable = `${counted(variables.length, "entry", "entries")}, one for each variable (${names})`;
  const given = kind === "gradient" ? [claim] : claim;
  if (!isList(claim) || !isList(given)) {
    const wanted = kind === "gradient" ? perVariable : counted(rows, "row");
    throw new ZerosetError("shape", `${subject} must be a list of ${wanted}, not ${describeValue(claim)}.`);
  }
  if (given.length !== rows) {
    const isTransposed = given.length === variables.length && isList(given[0]) && given[0].length === rows;
    const advice = isTransposed ? " It looks transposed: row i is the gradient of equation i." : "";
    const counts = `${counted(given.length, "row")}, but the system has ${counted(rows, "equation")}`;
    throw new ZerosetError("shape", `${subject} has ${counts}.${advice}`);
  }
  return Array.from(given, (row, i) => {
    if (isList(row) && row.length === variables.length) return row;
    const place = kind === "gradient" ? subject : `${subject}, in row ${i + 1},`;
    const found = isList(row) ? `has ${row.length}` : `is ${describeValue(row)}`;
    throw new ZerosetError("shape", `${place} needs ${perVariable}, but ${found}.`);
  });
}

/** Runs a step on one entry, and names the entry in any error. */
function inEntry<Value>(layout: Layout, entry: number, step: () => Value): Value {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ZerosetError)) throw error;
    const { code, message, line, column } = error;
    const place = line === undefined || column === undefined ? undefined : { line, column };
    throw new ZerosetError(
      code,
      `In the claimed ${layout.kind}, ${describeEntry(layout, entry)}: ${message}`,
      place,
    );
  }
}

function textOf(item: unknown): string {
  if (typeof item === "string" || item instanceof Expression || Number.isFinite(item)) return String(item);
  throw new ZerosetError("argument", `It must be a formula or a finite number, not ${describeValue(item)}.`);
}

/** Parses an entry alone, so that errors point into it. Returns its warnings. */
function screen(text: string, system: BoundSystem): readonly string[] {
  const { unknowns, tree } = system;
  const isFamily = (name: string): boolean => (tree.declarations.get(name)?.ranges.length ?? 0) > 0;
  const isPlain = (name: string): boolean =>
    !isFamily(name) &&
    (tree.declarations.has(name) ||
      system.paramValue(name) !== undefined ||
      unknowns.positionsOf(name) !== undefined);
  const { graph, root, source, warnings } = toExpression(text, isPlain);
  for (const node of graph.postorder([root])) {
    if (graph.op(node) !== "symbol" && graph.op(node) !== "element") continue;
    const name = graph.name(node);
    const [family] = name.split("[");
    const isLet = tree.declarations.get(family)?.kind === "let";
    const isElement = graph.op(node) === "element" || (isLet && family !== name);
    if (isElement ? isFamily(family) : isPlain(name) || constantNamed(name)) continue;
    const known = [
      ...unknowns.names,
      ...tree.declarations.keys(),
      ...Object.keys(system.options.params ?? {}),
    ];
    const message = isFamily(name)
      ? `"${name}" is indexed: say which element.`
      : `"${name}" is not a variable or a parameter of the system.${suggest(name, known)}`;
    throw (
      source?.error("unknown-name", message, graph.positionOf(node)) ??
      new ZerosetError("unknown-name", message)
    );
  }
  return warnings;
}

/**
 * The system with each distinct formula of the claim as a further equation, so that the formulas can use its
 * parameters, `let`s and elements. `rowOfEntry` gives the equation that stands for each entry.
 */
export function appendClaim(
  system: BoundSystem,
  claim: unknown,
  layout: Layout,
): { extended: BoundSystem; rowOfEntry: number[]; warnings: string[] } {
  const rowOfText = new Map<string, number>();
  const warnings: string[] = [];
  const items = readRows(claim, layout, `The claimed ${layout.kind}`).flatMap((row) => Array.from(row));
  const rowOfEntry = items.map((item, entry) =>
    inEntry(layout, entry, () => {
      const text = textOf(item);
      const row = rowOfText.get(text) ?? layout.rows + rowOfText.size;
      if (rowOfText.has(text)) return row;
      for (const warning of screen(text, system))
        warnings.push(`In ${describeEntry(layout, entry)}: ${warning}`);
      rowOfText.set(text, row);
      return row;
    }),
  );
  const options = { ...system.options, variables: layout.variables };
  return { extended: bind([system.tree.source.text, ...rowOfText.keys()], options), rowOfEntry, warnings };
}
