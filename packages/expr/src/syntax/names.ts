import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { Expansion, type Macro } from "./expansion.js";
import type { Token } from "./lexer.js";
import { findOccurrences, type Occurrences } from "./occurrences.js";
import type { Reading } from "./reading.js";
import type { Source } from "./source.js";
import type { Declaration, Use } from "./tree.js";
import { WordMap } from "./words.js";

/**
 * The name of one element, such as `u[2,5]`.
 * @internal
 */
export function elementName(family: string, subscripts: readonly number[]): string {
  return `${family}[${subscripts.join(",")}]`;
}

/** What each name means at the point that the parser has reached. */
export class Names {
  readonly declarations = new Map<string, Declaration>();
  /** The functions that the text defines. One has no body while its own definition is read. */
  readonly functions = new Map<string, Macro & { position: number }>();
  readonly uses = new Map<string, Use>();
  readonly expansion: Expansion;
  /** The loop indices and function arguments in scope, innermost last. */
  private readonly indices: number[] = [];
  private readonly usesByWord = new WordMap<Use>();
  private occurrencesOf: ((name: string) => Occurrences) | undefined;

  constructor(
    readonly graph: Graph,
    readonly source: Source,
    readonly reading: Reading,
  ) {
    this.expansion = new Expansion(graph, source);
  }

  /** Whether the user has given this name a meaning. */
  isKnown(name: string): boolean {
    return this.declarations.has(name) || this.isIndex(name) || this.reading.supply(name) !== false;
  }

  isIndex(name: string): boolean {
    return this.indexNamed(name) !== undefined;
  }

  isFamily(name: string): boolean {
    return (this.declarations.get(name)?.ranges.length ?? 0) > 0 && !this.isIndex(name);
  }

  /** How the name stands in the whole text, the part still to be parsed included. */
  occurrences(name: string): Occurrences {
    return (this.occurrencesOf ??= findOccurrences(this.source))(name);
  }

  /** Brings a new loop index into scope. */
  openIndex(name: string): number {
    const index = this.graph.indexNames.push(name) - 1;
    this.indices.push(index);
    return index;
  }

  closeIndices(count: number): void {
    if (count > 0) this.indices.length -= count;
  }

  declare(declaration: Declaration): void {
    const { name, position, kind, ranges } = declaration;
    this.requireNew(name, position, kind === "let" || ranges.length > 0);
    this.declarations.set(name, declaration);
  }

  /** Refuses a second declaration, and one that comes too late for an earlier use. */
  requireNew(name: string, position: number, mustLead: boolean): void {
    const earlier = this.declarations.get(name) ?? this.functions.get(name);
    if (earlier) {
      const { line } = this.source.place(earlier.position);
      const isImplied = this.source.text.startsWith(name, earlier.position)
        ? "declared"
        : "taken for a length";
      throw this.source.error("declaration", `"${name}" is already ${isImplied} on line ${line}.`, position);
    }
    const use = this.uses.get(name);
    if (use && (use.subscripts > 0 || mustLead)) {
      const problem = use.position > position ? "in its own definition" : "before its declaration";
      throw this.source.error("declaration", `"${name}" is used ${problem}.`, use.position);
    }
  }

  /** The symbol of an undeclared name that has stood as a number before, or NONE. Long texts are made of these. */
  recurring({ word }: Token): NodeId {
    const use = this.indices.length === 0 ? this.usesByWord.get(word) : undefined;
    if (!use) return NONE;
    use.count++;
    return use.symbol;
  }

  plain({ text: name, start, word }: Token, isBeforeBracket: boolean): NodeId {
    const index = this.indexNamed(name);
    if (index !== undefined) return this.graph.leaf("index", index);
    const declaration = this.declarations.size > 0 ? this.declarations.get(name) : undefined;
    if (this.functions.size > 0 && this.functions.has(name))
      throw this.source.error("declaration", `"${name}" is a function: write ${name}(...).`, start);
    if (!declaration) {
      const use = this.use(name, start);
      use.beforeBracket += Number(isBeforeBracket);
      this.usesByWord.set(word, use);
      return (use.symbol = this.graph.symbol(name));
    }
    if (declaration.ranges.length > 0) {
      const message = `"${name}" is indexed: say which element, as in ${name}[i].`;
      throw this.source.error("declaration", message, start);
    }
    return declaration.kind === "let" ? declaration.value : this.graph.symbol(name);
  }

  element({ text: name, start }: Token, subscripts: readonly NodeId[]): NodeId {
    const { graph } = this;
    const declaration = this.declarations.get(name);
    if (!declaration) {
      this.use(name, start).subscripts = subscripts.length;
      // With no declaration, x[1] is only a name.
      const values = subscripts.map((node) => graph.literal(node) ?? NaN);
      if (values.every(Number.isInteger)) return graph.symbol(elementName(name, values));
    } else if (declaration.ranges.length !== subscripts.length) {
      const counts = `${declaration.ranges.length}, and is given ${subscripts.length}`;
      throw this.source.error("index", `The number of indices of "${name}" is ${counts}.`, start);
    }
    const list = subscripts.reduceRight((rest, node) => graph.add("subscript", node, rest), NONE);
    const element = graph.named("element", name, list);
    if (declaration?.kind !== "let") return element;
    const macro = { indices: declaration.ranges.map(({ index }) => index), body: declaration.value };
    return graph.add("alias", element, this.expansion.of(macro, subscripts, start));
  }

  private use(name: string, position: number): Use {
    let use = this.uses.get(name);
    if (!use)
      this.uses.set(name, (use = { position, count: 0, beforeBracket: 0, subscripts: 0, symbol: NONE }));
    use.count++;
    return use;
  }

  private indexNamed(name: string): number | undefined {
    const { indices, graph } = this;
    for (let k = indices.length - 1; k >= 0; k--)
      if (graph.indexNames[indices[k]] === name) return indices[k];
    return undefined;
  }
}
