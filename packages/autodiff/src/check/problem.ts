import {
  checkKeys,
  ZerosetError,
  describeValue,
  flattenSystem,
  isList,
  readBounds,
  readPoint,
  requireRecord,
} from "@zeroset/expr";
import type { BoundSystem, Graph, NodeId, Point } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { bindSystem, type System } from "../compile/compile.js";
import type { Layout } from "./claims.js";
import { roundingOf } from "./digits.js";
import { readFormulas } from "./formula-claim.js";
import type { CheckOptions } from "./types.js";

const OPTIONS = ["variables", "params", "functions", "bounds", "seed", "at"];
const MAX_ENTRIES = 1_000_000;

/** A system, its derivatives and any claimed formulas, in one flat graph. Entries are in row-major order. */
export interface CheckProblem extends Layout {
  readonly graph: Graph;
  readonly algebra: Algebra;
  /** The symbol of each variable. */
  readonly unknowns: readonly NodeId[];
  /** The position in x of a variable's symbol. */
  readonly positions: ReadonlyMap<NodeId, number>;
  readonly paramValue: (name: string) => number;
  /** As the text has them. */
  readonly equations: readonly NodeId[];
  /** The function that each row is the gradient of: an equation, or for a Hessian a first derivative. */
  readonly residuals: readonly NodeId[];
  readonly exact: readonly NodeId[];
  /** Empty if the claim is a function. */
  readonly claimed: readonly NodeId[];
  /** The only point to check at, if the caller gave one. */
  readonly at: Float64Array | undefined;
  /** How far the digits of each entry may be off. Empty unless the claim is written down for one point. */
  readonly rounding: readonly number[];
  readonly start: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly seed: number;
  readonly warnings: readonly string[];
}

function checkOptions(options: CheckOptions): void {
  checkKeys("the checker", options, OPTIONS);
  if (options.bounds !== undefined) requireRecord(options.bounds, "bounds");
  if (options.seed !== undefined && !Number.isSafeInteger(options.seed)) {
    throw new ZerosetError(
      "argument",
      `Option "seed" must be a whole number, not ${describeValue(options.seed)}.`,
    );
  }
}

function layoutOf({ equationCount, unknowns }: BoundSystem, kind: Layout["kind"]): Layout {
  if (kind !== "Jacobian" && equationCount !== 1) {
    throw new ZerosetError(
      "shape",
      (terms) =>
        `A ${kind} is of one expression, not ${equationCount}. Use ${terms.routine("checkJacobian")}.`,
    );
  }
  const rows = kind === "Hessian" ? unknowns.count : equationCount;
  if (rows * unknowns.count > MAX_ENTRIES) {
    const size = `${rows} by ${unknowns.count}`;
    throw new ZerosetError(
      "limit",
      `A ${size} ${kind} is too large to check: the limit is ${MAX_ENTRIES} entries.`,
    );
  }
  return { kind, rows, variables: unknowns.names };
}

/** The declared bounds, with the caller's in their place where given. */
function boundsOf(system: BoundSystem, { bounds = {} }: CheckOptions): Pick<CheckProblem, "lower" | "upper"> {
  const lower = system.lower?.slice() ?? new Float64Array(system.unknowns.count).fill(-Infinity);
  const upper = system.upper?.slice() ?? new Float64Array(system.unknowns.count).fill(Infinity);
  readBounds(bounds, system.unknowns, lower, upper, "bounds");
  return { lower, upper };
}

function pointOf(system: BoundSystem, at: Point): Float64Array {
  const { unknowns } = system;
  // A known need not be given again.
  const x = Float64Array.from(unknowns.names, (name) => system.paramValue(name) ?? NaN);
  readPoint(at, unknowns, x, "at");
  const missing = x.findIndex(Number.isNaN);
  if (missing < 0) return x;
  throw new ZerosetError(
    "unknown-name",
    (terms) => `${terms.option("at")} has no value for "${unknowns.nameOf(missing)}".`,
  );
}

/** Validates the arguments of a check, and differentiates the system by reverse mode. */
export function readProblem(
  kind: Layout["kind"],
  text: System,
  claim: unknown,
  options: CheckOptions,
): CheckProblem {
  checkOptions(options);
  const { variables, params, functions, bounds = {}, seed = 1, at } = options;
  const given = Object.keys({ ...bounds, ...(isList(at) ? {} : at) });
  const system = bindSystem(text, {
    variables,
    params,
    functions,
    given,
    purpose: "formula",
    holdKnowns: kind !== "Jacobian",
  });
  const layout = layoutOf(system, kind);
  const formulas = typeof claim === "function" ? undefined : readFormulas(system, claim, layout);
  const { graph, unknowns, equations: rows } = flattenSystem(formulas?.extended ?? system, "symbolic");
  const algebra = new Algebra(graph, "guarded");
  const positions = new Map(unknowns.map((symbol, position) => [symbol, position]));
  const gradientOf = (root: NodeId): NodeId[] => {
    const adjoints = reverse(algebra, [root], [algebra.one], (leaf) => positions.has(leaf));
    return unknowns.map((symbol) => adjoints.get(symbol) ?? algebra.zero);
  };
  const equations = rows.slice(0, system.equationCount).map(({ residual }) => residual);
  const residuals = kind === "Hessian" ? gradientOf(equations[0]) : equations;
  return {
    ...layout,
    ...boundsOf(system, options),
    graph,
    algebra,
    unknowns,
    positions,
    paramValue: (name) => system.paramValue(name) ?? NaN,
    equations,
    residuals,
    exact: residuals.flatMap(gradientOf),
    at: at === undefined ? undefined : pointOf(system, at),
    rounding: at === undefined ? [] : roundingOf(formulas?.texts ?? []),
    claimed: formulas?.rowOfEntry.map((row) => rows[row].residual) ?? [],
    start: system.start,
    seed,
    warnings: [...system.warnings, ...(formulas?.warnings ?? [])],
  };
}
