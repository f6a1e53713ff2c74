import { NONE, type Graph, type NodeId } from "../graph/graph.js";
import { LIMITS } from "../limits.js";
import type { Token } from "./lexer.js";
import type { Source } from "./source.js";
import type { Declaration } from "./tree.js";

/** Tells the names that the caller gives values for: these are never taken for misspelt functions. */
export type Supplied = (name: string) => boolean;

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
  /** The loop indices in scope, innermost last. */
  private readonly indices: number[] = [];
  /** Names met before any declaration: how they were used, and where. */
  private readonly undeclared = new Map<string, { indexed: boolean; position: number }>();
  private substitutedNodes = 0;

  constructor(
    private readonly graph: Graph,
    private readonly source: Source,
    private readonly supplied: Supplied | undefined,
  ) {}

  /** Whether the user has given this name a meaning. */
  isKnown(name: string): boolean {
    return (
      this.declarations.has(name) || this.indexNamed(name) !== undefined || this.supplied?.(name) === true
    );
  }

  isFamily(name: string): boolean {
    return (this.declarations.get(name)?.ranges.length ?? 0) > 0 && this.indexNamed(name) === undefined;
  }

  /** Brings a new loop index into scope. */
  openIndex(name: string): number {
    const index = this.graph.indexNames.push(name) - 1;
    this.indices.push(index);
    return index;
  }

  closeIndices(count: number): void {
    this.indices.length -= count;
  }

  declare(declaration: Declaration): void {
    const { name, position, kind, ranges } = declaration;
    const earlier = this.declarations.get(name);
    if (earlier) {
      const { line } = this.source.place(earlier.position);
      throw this.source.error("declaration", `"${name}" is already declared on line ${line}.`, position);
    }
    const use = this.undeclared.get(name);
    if (use && (use.indexed || kind === "let" || ranges.length > 0)) {
      const problem = use.position > position ? "in its own definition" : "before its declaration";
      throw this.source.error("declaration", `"${name}" is used ${problem}.`, use.position);
    }
    this.declarations.set(name, declaration);
  }

  plain({ text: name, start }: Token): NodeId {
    const index = this.indexNamed(name);
    if (index !== undefined) return this.graph.leaf("index", index);
    const declaration = this.declarations.get(name);
    if (!declaration && !this.undeclared.has(name))
      this.undeclared.set(name, { indexed: false, position: start });
    if (declaration && declaration.ranges.length > 0) {
      throw this.source.error(
        "declaration",
        `"${name}" is indexed: say which element, as in ${name}[i].`,
        start,
      );
    }
    return declaration?.kind === "let" ? declaration.value : this.graph.symbol(name);
  }

  element({ text: name, start }: Token, subscripts: readonly NodeId[]): NodeId {
    const { graph } = this;
    const declaration = this.declarations.get(name);
    if (!declaration) {
      this.undeclared.set(name, { indexed: true, position: this.undeclared.get(name)?.position ?? start });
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
    return graph.add("alias", element, this.instantiate(declaration, subscripts, start));
  }

  /** The body of an indexed `let` at these subscripts. */
  private instantiate(declaration: Declaration, subscripts: readonly NodeId[], position: number): NodeId {
    const { graph } = this;
    const sizeBefore = graph.size;
    const replaced = new Map(
      declaration.ranges.map(({ index }, k) => [graph.leaf("index", index), subscripts[k]]),
    );
    // In p[p[i]] a sum of p would come to lie inside itself, so the outer one takes a new index.
    for (const node of graph.postorder(subscripts).filter((part) => graph.isReduction(part))) {
      const index = graph.payload(node);
      const renamed = graph.indexNames.push(graph.indexNames[index]) - 1;
      replaced.set(graph.leaf("index", index), graph.leaf("index", renamed));
    }
    const body = graph.substitute(declaration.value, replaced, (node) => graph.freeIndices(node).length > 0);
    this.substitutedNodes += graph.size - sizeBefore;
    if (this.substitutedNodes > LIMITS.writtenOut / 16 + position) {
      const message =
        "The indexed `let`s grow too large when put into one another. Make one of them a `var`.";
      throw this.source.error("limit", message, position);
    }
    return body;
  }

  private indexNamed(name: string): number | undefined {
    return this.indices.findLast((index) => this.graph.indexNames[index] === name);
  }
}
