import { NONE, type BoundSystem } from "@zeroset/expr";

/** How an equation is written, which is all that tells whether it is a rate of change. */
export interface EquationForm {
  readonly firstRow: number;
  readonly count: number;
  /** How many indices its `for` has. */
  readonly dimensions: number;
  /**
   * "zero": `f(x) = 0`, or `f(x)` alone. "given": one side is something else that holds no unknown. "definition": the left is a name or an element alone,
   * as in `Q = k*T` and `u[0] = u[1]`. "balance": any other.
   */
  readonly sides: "zero" | "given" | "definition" | "balance";
  /** −1 for `0 = f(x)`, whose residual is −f. */
  readonly sign: 1 | -1;
  /** The unknown that a definition names, unless it is an element. */
  readonly defines?: number;
}

export function equationForms(system: BoundSystem): EquationForm[] {
  const { graph, dependence, options, unknowns } = system;
  const isGiven = (node: number): boolean =>
    node === NONE ||
    graph.postorder([node]).every((part) => {
      const isName = graph.op(part) === "symbol" || graph.op(part) === "element";
      return !isName || dependence.isStatic(part) || options.free?.includes(graph.name(part));
    });
  return system.equations.map(({ equation: { left, right, ranges }, firstRow, domain }) => {
    const op = graph.op(left);
    const isLone = right !== NONE && (op === "symbol" || op === "element") && !isGiven(left);
    const isZero = right === NONE || graph.literal(left) === 0 || graph.literal(right) === 0;
    return {
      firstRow,
      count: domain.count,
      dimensions: ranges.length,
      sides: isLone ? "definition" : isZero ? "zero" : isGiven(left) || isGiven(right) ? "given" : "balance",
      sign: right !== NONE && graph.literal(left) === 0 ? -1 : 1,
      defines: isLone && op === "symbol" ? unknowns.positionsOf(graph.name(left))?.[0] : undefined,
    };
  });
}

/** Whether the text or the caller has put the unknown at this position in its place, and not the alphabet. */
export function isPlacedByUser({ options, tree, unknowns }: BoundSystem, position: number): boolean {
  const name = unknowns.nameOf(position);
  return options.variables !== undefined || name.endsWith("]") || tree.declarations.has(name);
}

/** The positions of some unknowns, in the order in which the text first has them. */
export function inOrderOfText(
  { dependence, graph, unknowns }: BoundSystem,
  positions: readonly number[],
): number[] {
  const names = dependence.unknownSymbols.map((node) => graph.name(node));
  const place = (position: number): number => names.indexOf(unknowns.nameOf(position));
  return positions.toSorted((a, b) => place(a) - place(b));
}

/** The names that the equations read. */
export function namesUsed({ dependence, equations, graph }: BoundSystem): string[] {
  return dependence
    .namesIn(equations.map(({ equation }) => equation.residual))
    .map((node) => graph.name(node));
}
