import { bindSystem, kernelsFor, type Kernels, type System } from "@zeroset/autodiff";
import { enter, keepWording, LIBRARY_TERMS, NONE, ParsedSystem, ZerosetError } from "@zeroset/expr";
import type { BindOptions, BoundSystem, Wording } from "@zeroset/expr";

/** The map G of equations x = G(x). */
export interface FixedPointMap {
  /** Their residuals are the right-hand sides, in the order written. */
  readonly kernels: Kernels;
  /** The unknown that each row defines. */
  readonly targets: Int32Array;
}

/** Whether unknown j is defined as itself, like an absorbing state. */
export function isIdentity({ kernels, targets }: FixedPointMap, j: number): boolean {
  const row = targets.indexOf(j);
  const family = kernels.system.equations.findLast(({ firstRow }) => firstRow <= row);
  return family !== undefined && family.equation.left === family.equation.right;
}

/** Reads `x = g(...)` equations in any order, or bare expressions, which define the unknowns in their order. */
export function readMap(equations: System, options: BindOptions): FixedPointMap {
  const system = bindSystem(equations, options);
  if (system.unknowns.count === 0) throw new ZerosetError("argument", "The equations have no unknown.");
  const targets = findTargets(system);
  const sides = system.tree.equations.map((equation) =>
    equation.right === NONE ? equation : { ...equation, residual: equation.right },
  );
  // Listing the unknowns keeps those that no right-hand side reads.
  const isListed = system.unknowns.count === countDeclared(system) && !system.options.variables;
  const variables = isListed ? undefined : system.unknowns.names;
  const kernels = kernelsFor(new ParsedSystem({ ...system.tree, equations: sides }), {
    ...system.options,
    variables,
  });
  return { kernels, targets };
}

function countDeclared({ tree, unknowns }: BoundSystem): number {
  const declared = [...tree.declarations.values()].filter(({ kind }) => kind === "var");
  return declared.reduce((count, { name }) => count + (unknowns.positionsOf(name)?.length ?? 0), 0);
}

function findTargets(system: BoundSystem): Int32Array {
  const { unknowns, equationCount, tree } = system;
  const targets = new Int32Array(equationCount);
  const definedBy = new Int32Array(unknowns.count).fill(-1);
  for (const { equation, domain, firstRow } of system.equations) {
    const refuse = (message: string): ZerosetError =>
      tree.source.error("argument", message, equation.position);
    const isBare = equation.right === NONE;
    if (!isBare && !isUnknown(system, equation.left)) {
      const advice: Wording = (terms) =>
        `A fixed-point equation needs a lone unknown on the left, as in x = cos(x). For other equations use ${terms.routine("solve")}.`;
      throw keepWording(refuse(advice(LIBRARY_TERMS)), (terms) => refuse(advice(terms)).message);
    }
    for (let row = firstRow; row < firstRow + domain.count; row++) {
      enter(system.evaluator, domain, row - firstRow);
      const target = isBare ? row : system.positionOf(equation.left);
      if (target >= unknowns.count)
        throw refuse(`There are ${equationCount} expressions for ${unknowns.count} unknowns.`);
      if (definedBy[target] >= 0) {
        const rows = `${system.describeEquation(definedBy[target])} and ${system.describeEquation(row)}`;
        throw refuse(`"${unknowns.nameOf(target)}" is defined twice, by ${rows}.`);
      }
      definedBy[target] = row;
      targets[row] = target;
    }
  }
  const missing = definedBy.indexOf(-1);
  if (missing < 0) return targets;
  system.requireDetermined(system.options.given);
  const name = unknowns.nameOf(missing);
  throw new ZerosetError(
    "underdetermined",
    `No equation defines "${name}". Add \`${name} = ...\`, or make it a param.`,
  );
}

function isUnknown({ graph, dependence }: BoundSystem, node: number): boolean {
  return (graph.op(node) === "symbol" || graph.op(node) === "element") && !dependence.isStatic(node);
}
