// Which of two readings a text gets, where a name before a bracket may be a function or a factor.
import { ZerosetError } from "../error.js";
import { NONE, type NodeId } from "../graph/graph.js";
import { readTree, type SystemText } from "../syntax/parse.js";
import { looksLikeFactor, type Doubt } from "../syntax/reading.js";
import { BoundSystem } from "./bound-system.js";
import { checkOptionTypes, suppliedBy, type BindOptions } from "./roles.js";

/**
 * Parses a system if need be, and settles what each of its names is. Where `gamma(x - b)` or `f(x) = ...` makes a
 * well-posed problem as a product, it is one.
 * @internal
 */
export function bind(system: SystemText, options: BindOptions = {}): BoundSystem {
  checkOptionTypes(options);
  const supplied = suppliedBy(options);
  const read = (isFactor: (doubt: Doubt) => boolean): BoundSystem | ZerosetError => {
    try {
      return new BoundSystem(readTree(system, { supplied, isFactor }), options);
    } catch (error) {
      if (error instanceof ZerosetError && error.code !== "limit") return error;
      throw error;
    }
  };
  const doubts: Doubt[] = [];
  const asFunctions = read((doubt) => doubts.push(doubt) < 0);
  const chosen = (doubts.length > 0 && readAsProducts(asFunctions, doubts, options, read)) || asFunctions;
  if (chosen instanceof ZerosetError) throw chosen;
  return chosen;
}

/**
 * Whether a bound system would read the same with these names given, and for this purpose.
 * @internal
 */
export function keepsReading(system: BoundSystem, { given = [], purpose = "root" }: BindOptions): boolean {
  const { reading } = system.tree;
  const claimsConstant = (name: string): boolean =>
    system.roleOf(name) === "constant" && system.dependence.symbols.has(name);
  const keepsDoubts = reading.doubts.size === 0 || purpose === (system.options.purpose ?? "root");
  return (
    keepsDoubts && !given.some(claimsConstant) && reading.holdsUnder({ supplied: suppliedBy({ given }) })
  );
}

/** The system with doubtful names as factors, if that is the reading to take. */
function readAsProducts(
  asFunctions: BoundSystem | ZerosetError,
  doubts: readonly Doubt[],
  { columns, purpose = columns ? "fit" : "root" }: BindOptions,
  read: (isFactor: (doubt: Doubt) => boolean) => BoundSystem | ZerosetError,
): BoundSystem | undefined {
  const attempt = (isFactor: (doubt: Doubt) => boolean): BoundSystem | undefined => {
    const system = asFunctions instanceof ZerosetError || doubts.some(isFactor) ? read(isFactor) : undefined;
    return system instanceof BoundSystem ? system : undefined;
  };
  if (purpose === "fit") {
    const isQuantity = (doubt: Doubt): boolean => !doubt.isDefinition && doubt.isSymbolLike;
    const system = attempt(isQuantity);
    return system && !doubts.some(({ name }) => isConfounded(system, name)) ? system : undefined;
  }
  if (purpose === "formula") return attempt(looksLikeFactor);
  const surplusOf = ({ unknowns, equationCount, freedCount }: BoundSystem): number =>
    unknowns.count - equationCount - (purpose === "curve" ? freedCount : 0);
  const surplus = asFunctions instanceof BoundSystem ? surplusOf(asFunctions) : NaN;
  // A factor is one more unknown. In `f(x) = x^2; f(x) = 4` both readings give the same x.
  if (surplus === 0 && doubts.every(({ isDefinition, argument }) => !isDefinition || argument !== undefined))
    return undefined;
  const system = attempt(() => true);
  if (system && surplusOf(system) <= 0) return system;
  return surplus > 0 ? attempt(looksLikeFactor) : undefined;
}

/** Whether a fitted factor only ever multiplies another that stands nowhere else, so that no data tell them apart. */
function isConfounded({ graph, equations, dependence }: BoundSystem, name: string): boolean {
  const order = graph.postorder(equations.map(({ equation }) => equation.residual));
  const users = new Map<NodeId, NodeId[]>();
  for (const node of order) {
    for (const operand of [0, 1, 2].map((k) => graph.operand(node, k))) {
      if (operand !== NONE && !users.get(operand)?.push(node)) users.set(operand, [node]);
    }
  }
  const productAround = (symbol: NodeId): NodeId => {
    let node = symbol;
    for (
      let up = users.get(node);
      up?.length === 1 && /^(mul|div|neg)$/.test(graph.op(up[0]));
      up = users.get(node)
    )
      node = up[0];
    return node;
  };
  const fitted = order.filter((node) => graph.op(node) === "symbol" && !dependence.isStatic(node));
  const factor = fitted.find((node) => graph.name(node) === name);
  return (
    factor !== undefined &&
    fitted.some((node) => node !== factor && productAround(node) === productAround(factor))
  );
}
