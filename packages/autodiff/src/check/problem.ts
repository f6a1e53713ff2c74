import {
  checkKeys,
  ZerosetError,
  describeValue,
  flattenSystem,
  readBounds,
  requireRecord,
} from "@zeroset/expr";
import type { BoundSystem, Graph, NodeId } from "@zeroset/expr";
import { Algebra } from "../calculus/algebra.js";
import { reverse } from "../calculus/reverse.js";
import { bindSystem, type System } from "../compile/compile.js";
import { appendClaim, type Layout } from "./claims.js";
import type { CheckOptions } from "./types.js";

const OPTIONS = ["variables", "params", "bounds", "seed"];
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
  readonly residuals: readonly NodeId[];
  readonly exact: readonly NodeId[];
  /** Empty if the claim is a function. */
  readonly claimed: readonly NodeId[];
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

function layoutOf({ equationCount: rows, unknowns }: BoundSystem, kind: Layout["kind"]): Layout {
  if (kind === "gradient" && rows !== 1) {
    throw new ZerosetError("shape", `A gradient is of one expression, not ${rows}. Use checkJacobian.`);
  }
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

/** Validates the arguments of a check, and differentiates the system by reverse mode. */
export function readProblem(
  kind: Layout["kind"],
  text: System,
  claim: unknown,
  options: CheckOptions,
): CheckProblem {
  checkOptions(options);
  const { variables, params, bounds = {}, seed = 1 } = options;
  const system = bindSystem(text, { variables, params, given: Object.keys(bounds) });
  const layout = layoutOf(system, kind);
  const formulas = typeof claim === "function" ? undefined : appendClaim(system, claim, layout);
  const { graph, unknowns, equations } = flattenSystem(formulas?.extended ?? system, "symbolic");
  const algebra = new Algebra(graph, "guarded");
  const positions = new Map(unknowns.map((symbol, position) => [symbol, position]));
  const residuals = equations.slice(0, layout.rows).map(({ residual }) => residual);
  const exact = residuals.flatMap((residual) => {
    const adjoints = reverse(algebra, [residual], [algebra.one], (leaf) => positions.has(leaf));
    return unknowns.map((symbol) => adjoints.get(symbol) ?? algebra.zero);
  });
  return {
    ...layout,
    ...boundsOf(system, options),
    graph,
    algebra,
    unknowns,
    positions,
    paramValue: (name) => system.paramValue(name) ?? NaN,
    residuals,
    exact,
    claimed: formulas?.rowOfEntry.map((row) => equations[row].residual) ?? [],
    start: system.start,
    seed,
    warnings: [...system.warnings, ...(formulas?.warnings ?? [])],
  };
}
