// Reading a claim that is given as formulas, and refusing one with unknown names.
import {
  Expression,
  NONE,
  ZerosetError,
  bind,
  constantNamed,
  describeValue,
  fromLatex,
  suggest,
  toExpression,
} from "@zeroset/expr";
import type { BoundSystem } from "@zeroset/expr";
import { describeEntry, readRows, type Layout } from "./claims.js";

/** A system with each distinct formula of a claim as a further equation. */
export interface FormulaClaim {
  readonly extended: BoundSystem;
  /** The equation that stands for each entry, and its text. */
  readonly rowOfEntry: readonly number[];
  readonly texts: readonly string[];
  readonly warnings: readonly string[];
}

function attempt<Value>(step: () => Value): Value | ZerosetError {
  try {
    return step();
  } catch (error) {
    if (error instanceof ZerosetError) return error;
    throw error;
  }
}

function inEntry(layout: Layout, entry: number, { code, message, line, column }: ZerosetError): ZerosetError {
  const place = line === undefined || column === undefined ? undefined : { line, column };
  return new ZerosetError(
    code,
    `In the claimed ${layout.kind}, ${describeEntry(layout, entry)}: ${message}`,
    place,
  );
}

function textOf(item: unknown): string {
  if (typeof item === "string" && item.includes("\\")) return fromLatex(item);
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

/** The system with some formulas as further equations, in which they can use all that it defines. */
function extend(system: BoundSystem, formulas: readonly string[]): BoundSystem {
  const { tree, options, unknowns } = system;
  // A text of knowns alone holds none of them, and must not start to once it has other equations.
  const holdKnowns = options.holdKnowns && tree.knowns.size < tree.equations.length;
  const extended = bind([tree.source.text, ...formulas], {
    ...options,
    holdKnowns,
    variables: unknowns.names,
  });
  const added = extended.tree.equations.slice(tree.equations.length);
  const areFormulas = added.every(({ right, ranges }) => right === NONE && ranges.length === 0);
  if (
    areFormulas &&
    added.length === formulas.length &&
    extended.tree.declarations.size === tree.declarations.size
  )
    return extended;
  throw new ZerosetError("syntax", "An entry must be one formula.");
}

export function readFormulas(system: BoundSystem, claim: unknown, layout: Layout): FormulaClaim {
  const items = readRows(claim, layout, `The claimed ${layout.kind}`).flatMap((row) => Array.from(row));
  const texts = items.map((item, entry) => {
    const text = attempt(() => textOf(item));
    if (text instanceof ZerosetError) throw inEntry(layout, entry, text);
    return text;
  });
  const firstEntries = new Map<string, number>();
  texts.forEach((text, entry) => firstEntries.has(text) || firstEntries.set(text, entry));
  const formulas = Array.from(firstEntries, ([text, entry]) => ({
    text,
    entry,
    alone: attempt(() => screen(text, system)),
  }));
  // A formula that fails alone may yet call a function of the text, or read its lists.
  const extended = attempt(() => extend(system, [...firstEntries.keys()]));
  if (extended instanceof ZerosetError) {
    for (const { text, entry, alone } of formulas) {
      const inPlace = attempt(() => extend(system, [text]));
      if (!(inPlace instanceof ZerosetError)) continue;
      const isSame = alone instanceof ZerosetError && (inPlace.column ?? alone.column) === alone.column;
      throw inEntry(layout, entry, isSame ? alone : inPlace);
    }
    throw extended;
  }
  const rows = new Map(formulas.map(({ text }, k) => [text, system.equationCount + k]));
  const warnings = formulas.flatMap(({ entry, alone }) =>
    alone instanceof ZerosetError
      ? [undefined]
      : alone.map((warning) => `In ${describeEntry(layout, entry)}: ${warning}`),
  );
  return {
    extended,
    rowOfEntry: texts.map((text) => rows.get(text) ?? 0),
    texts,
    warnings: warnings.every((warning) => warning !== undefined)
      ? warnings
      : extended.warnings.filter((warning) => !system.warnings.includes(warning)),
  };
}
